// Times `mf2 export` and `mf2 import` beside `mf2 check`, on catalogues of ten locales.
// Usage: node packages/exchange/bench/scale.mjs [messages...] [formats...] [--distinct], after `npm run build`.
// With --distinct, each message has variable names of its own, so no two of a locale have one shape.
import { spawnSync } from 'node:child_process';
import { mkdirSync, mkdtempSync, readdirSync, readFileSync, rmSync, writeFileSync } from 'node:fs';
import { tmpdir } from 'node:os';
import { join } from 'node:path';
import { fileURLToPath } from 'node:url';
import { locales, messagesFor } from '../../check/bench/messages.mjs';

const MF2 = fileURLToPath(new URL('../../../bin/mf2.js', import.meta.url));

// CPU time varies less with the machine's other work than the clock does.
const PRINT_CPU_TIME = `data:text/javascript,process.on('exit', () => {
  const { user, system } = process.cpuUsage();
  console.log('cpu=' + (user + system) / 1e6);
})`;

const isDistinct = process.argv.includes('--distinct');
const given = process.argv.slice(2).filter((each) => each !== '--distinct');
const or = (list, usual) => (list.length > 0 ? list : usual);
const sizes = or(given.map(Number).filter(Boolean), [100_000, 200_000]);
const formats = or(
  given.filter((each) => !Number(each)),
  ['icu', 'xliff12', 'xliff20', 'po'],
);

function catalogueFor(locale, count) {
  const messages = messagesFor(locale, count);
  if (!isDistinct) return messages;
  const rename = ([id, source], at) => [id, source.replace(/\$\w+/g, `$&_${at}`)];
  return Object.fromEntries(Object.entries(messages).map(rename));
}

function measure(size, cwd) {
  /** The seconds of CPU that a command takes. It must print what shows that it did all of its work. */
  function time(args, expected) {
    const { stdout, stderr } = spawnSync(
      process.execPath,
      ['--import', PRINT_CPU_TIME, MF2, ...args],
      {
        cwd,
        encoding: 'utf8',
        maxBuffer: 2 ** 28,
      },
    );
    if (!stdout.includes(expected)) throw new Error(`${stdout}${stderr.slice(0, 2000)}`);
    return Number(/^cpu=(.+)$/m.exec(stdout)[1]);
  }

  const count = size / locales.length;
  const each = count.toLocaleString('en');
  const pathOf = (locale) => join(cwd, 'locales', `${locale}.json`);
  function reset() {
    for (const folder of ['locales', 'out'])
      rmSync(join(cwd, folder), { recursive: true, force: true });
    mkdirSync(join(cwd, 'locales'));
    for (const locale of locales)
      writeFileSync(pathOf(locale), JSON.stringify(catalogueFor(locale, count), null, 2));
  }

  writeFileSync(join(cwd, 'mf2.config.json'), '{ "catalog": "locales" }');
  return formats.map((format) => {
    reset();
    // There is no record yet, so check has no stale translations to look for, and is at its quickest.
    const check = time(['check'], '0 errors');
    const row = { messages: size, format, check: `${check.toFixed(2)} s` };
    const add = (name, seconds) =>
      (row[name] = `${seconds.toFixed(2)} s, ${(seconds / check).toFixed(1)}×`);
    add('export', time(['export', '--format', format, '--out', 'out'], `${each} messages`));
    add('check, with record', time(['check'], '0 errors'));
    add('import, none new', time(['import', 'out'], `ru: ${each} unchanged`));
    const exported = readFileSync(join(cwd, 'locales', 'mf2.lock'));
    const files = readdirSync(join(cwd, 'out')).map((name) => join(cwd, 'out', name));
    const texts = files.map((path) => readFileSync(path, 'utf8'));
    // This puts a dash after the number in each text that is not English.
    files.forEach((path, at) =>
      writeFileSync(path, texts[at].replace(/(?<=\d) (?!file\b)(?=(\p{L}+) \1)/gu, ' – ')),
    );
    add('import, all changed', time(['import', 'out'], `ru: ${each} changed`));
    files.forEach((path, at) => writeFileSync(path, texts[at]));
    writeFileSync(join(cwd, 'locales', 'mf2.lock'), exported);
    for (const locale of locales.slice(1)) rmSync(pathOf(locale));
    add('import, all new', time(['import', 'out'], `ru: ${each} added`));
    if (Object.keys(JSON.parse(readFileSync(pathOf('ar'), 'utf8'))).length !== count)
      throw new Error('Messages were lost');
    return row;
  });
}

console.table(
  sizes.flatMap((size) => {
    const folder = mkdtempSync(join(tmpdir(), 'mf2-bench-'));
    try {
      return measure(size, folder);
    } finally {
      rmSync(folder, { recursive: true });
    }
  }),
);
