import * as fs from 'node:fs';
import { join } from 'node:path';
import { expect, onTestFinished } from 'vitest';
import { root, writeFiles } from '../../../test/packaging/workspace.js';

/** The copy is inside the repository, since Turbopack follows no link out of its root. */
export function copyApp(files = {}) {
  fs.mkdirSync(join(root, '.tmp'), { recursive: true });
  const folder = fs.mkdtempSync(join(root, '.tmp/react-intl-'));
  onTestFinished(() => fs.rmSync(folder, { recursive: true, force: true }));
  const filter = (path) => !/[\\/](node_modules|dist|test)$/.test(path);
  fs.cpSync(join(root, 'examples/react-intl'), folder, { recursive: true, filter });
  writeFiles(folder, files);
  return folder;
}

export async function visit(browser, address) {
  const page = await browser.newPage();
  onTestFinished(() => page.close());
  page.setDefaultTimeout(120_000);
  const complaints = [];
  page.on('console', (log) => /warn|error/.test(log.type()) && complaints.push(log.text()));
  page.on('pageerror', (error) => complaints.push(error.message));
  await page.goto(address);
  const text = (selector) => expect.poll(() => page.textContent(selector), { timeout: 60_000 });
  return { page, complaints, text };
}

/** Goes through the three languages. */
export async function drive({ page, complaints, text }) {
  await text('#loans').toBe('You have 1 book, due in 14 days.');
  await text('#shelves').toBe('Since 3/2/26 we lend books in French and Japanese.');
  await page.click('#borrow');
  await page.click('button[lang=de]');
  await text('#loans').toBe('Du hast 2 Bücher, fällig in 14 Tagen.');
  await text('#shelves a').toBe('Bücher auf Französisch und Japanisch');
  // The German one is empty.
  await text('#fee').toBe('Each late day costs €0.50.');
  await page.click('button[lang=ar]');
  await text('#loans strong').toBe('كتابان');
  expect(await page.getAttribute('html', 'dir')).toBe('rtl');
  expect(complaints).toEqual([]);
}

/** The scripts in a folder, at any depth. */
export const scriptsIn = (folder) =>
  fs
    .readdirSync(folder, { recursive: true })
    .filter((name) => name.endsWith('.js'))
    .map((name) => fs.readFileSync(join(folder, name), 'utf8'))
    .join('\n');

/** An error of FormatJS's parser, which the real react-intl would bring. */
export const MF1_PARSER = 'MISSING_OTHER_CLAUSE';
