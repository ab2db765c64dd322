// Times the whole of `mf2 check` on catalogues of ten locales, with the peak memory of its process.
// Usage: node packages/check/bench/scale.mjs [messages...], after `npm run build`.
// Set MF2 to the bin/mf2.js of another build to time that one.
import { spawnSync } from 'node:child_process';
import { mkdtempSync, rmSync, writeFileSync } from 'node:fs';
import { tmpdir } from 'node:os';
import { join } from 'node:path';
import { fileURLToPath } from 'node:url';
import { locales, messagesFor } from './messages.mjs';

const MF2 = process.env.MF2 ?? fileURLToPath(new URL('../../../bin/mf2.js', import.meta.url));
const REPORT_PEAK = `data:text/javascript,process.on('exit', () => console.error(process.resourceUsage().maxRSS))`;
const sizes = process.argv.length > 2 ? process.argv.slice(2).map(Number) : [100_000, 1_000_000];

function measure(size, folder) {
  for (const locale of locales) {
    const messages = messagesFor(locale, size / locales.length);
    // One fault at the very end shows that all was read.
    if (locale === 'ru') messages[Object.keys(messages).at(-1)] += '{horse :number}';
    writeFileSync(join(folder, `${locale}.json`), JSON.stringify(messages, null, 2));
  }
  const start = performance.now();
  const { stdout, stderr } = spawnSync(
    process.execPath,
    ['--import', REPORT_PEAK, MF2, 'check', folder],
    { encoding: 'utf8' },
  );
  const seconds = (performance.now() - start) / 1000;
  if (!stdout.startsWith('1 error, 0 warnings'))
    throw new Error(`${stdout}${stderr.slice(0, 2000)}`);
  return {
    messages: size,
    seconds: Number(seconds.toFixed(2)),
    'µs a message': Math.round((seconds * 1e6) / size),
    'peak MB': Math.round(Number(stderr.trim().split('\n').at(-1)) / 1024),
  };
}

console.table(
  sizes.map((size) => {
    const folder = mkdtempSync(join(tmpdir(), 'mf2-bench-'));
    try {
      return measure(size, folder);
    } finally {
      rmSync(folder, { recursive: true });
    }
  }),
);
