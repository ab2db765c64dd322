// Takes docs/playground.png. The packages must be built, and Chromium on the PATH or in CHROMIUM.
import { writeFileSync } from 'node:fs';
import UPNG from 'upng-js';
import { runnerImport } from 'vite';
import { serveSite } from './site.mjs';

const MAX_BYTES = 200_000;
const COLOURS = 256;

// Node 20 cannot import TypeScript by itself.
const { module } = await runnerImport(`${import.meta.dirname}/../../test/chromium.ts`);
const [site, browser] = await Promise.all([serveSite(), module.launchChromium()]);
try {
  const page = await browser.newPage({
    viewport: { width: 1280, height: 732 },
    deviceScaleFactor: 2,
  });
  await page.goto(site.url);
  await page.waitForSelector('.variants');
  await page.evaluate(() => document.fonts.ready);
  const image = UPNG.decode(await page.screenshot({ animations: 'disabled' }));
  const png = Buffer.from(UPNG.encode(UPNG.toRGBA8(image), image.width, image.height, COLOURS));
  if (png.length > MAX_BYTES) throw new Error(`The screenshot has ${png.length} bytes: too many.`);
  writeFileSync(new URL('../../docs/playground.png', import.meta.url), png);
  console.log(`Wrote docs/playground.png (${Math.round(png.length / 1000)} KB).`);
} finally {
  await Promise.all([site.close(), browser.close()]);
}
