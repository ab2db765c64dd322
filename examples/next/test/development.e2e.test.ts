import * as fs from 'node:fs';
import { join } from 'node:path';
import { expect, onTestFinished, test } from 'vitest';
import { launchChromium } from '../../../test/chromium.js';
import { copyApp, edit, serve, visit } from './app.js';

test('the dev server follows the catalogue, through an error too', async () => {
  const folder = copyApp();
  onTestFinished(() => fs.rmSync(folder, { recursive: true, force: true }));
  const server = await serve(folder, 'dev');
  onTestFinished(server.stop);
  const browser = await launchChromium();
  onTestFinished(() => browser.close());
  const { page, complaints, text, hydrated } = await visit(browser, server.origin, 'pl');
  const file = join(folder, 'locales/pl.yaml');

  await hydrated('.row button:last-child');
  await page.click('.row button:last-child');
  edit(file, 'Z Wiednia do Wenecji', 'Nocą do Wenecji');
  await text('h1').toBe('Nocą do Wenecji');
  edit(file, '{$count} kuszetki{/strong}', '{$count} miejsca{/strong}');
  await text('.berths strong').toBe('2 miejsca');
  expect(complaints).toEqual([]);

  const mend = edit(file, '{$share :percent}', '{$share :percent');
  await page
    .getByText(/locales\/pl\.yaml:\d+/)
    .first()
    .waitFor();
  expect(server.output).toMatch(/mf2kit: The catalogue has 1 error/);
  mend();
  edit(file, 'Nocą do Wenecji', 'Do Wenecji');
  await text('h1').toBe('Do Wenecji');

  fs.writeFileSync(join(folder, 'locales/de.yaml'), 'trip:\n  title: Nach Venedig\n');
  await text('nav [lang=de]').toBe('Deutsch');
  await page.goto(`${server.origin}/de`);
  await text('h1').toBe('Nach Venedig');
  expect(fs.readFileSync(join(folder, '.mf2/messages/index.d.ts'), 'utf8')).toContain('"de"');
});
