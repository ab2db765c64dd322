// How much the declarations of 5,000 messages add to a run of tsc. Build first; then:
//   node packages/compiler/bench/types.mjs [messages] [runs]
import { execFileSync } from 'node:child_process';
import * as fs from 'node:fs';
import { tmpdir } from 'node:os';
import { join } from 'node:path';
import { fileURLToPath } from 'node:url';
import { compile } from '@mf2kit/compiler';

const [COUNT = 5000, RUNS = 9] = process.argv.slice(2).map(Number);
const modules = fileURLToPath(new URL('../../../node_modules', import.meta.url));
const tsc = join(modules, 'typescript/bin/tsc');

/** A message, and the values of a call to it. The names differ, so that no two types are alike. */
const KINDS = [
  (n) => [`Plain text number ${n}`, '{}'],
  (n) => [`Hello {$name${n}}`, `{ name${n}: 'Ada' }`],
  (n) => [`.input {$n${n} :number} .match $n${n} one {{one}} * {{{$n${n}} files}}`, `{ n${n}: 2 }`],
  (n) => [`{$who :string} is due {$at${n} :date}`, `{ who: 'Ada', at${n}: new Date() }`],
];
const messages = Array.from({ length: COUNT }, (_, n) => {
  const [source, values] = KINDS[n % KINDS.length](n);
  return { id: `section${n % 50}.message${n}`, source, values };
});

const callsOf = (print) => messages.map(({ id, values }) => print(id, values)).join('\n');
const catalogApp = (typeArgument) => `import { createCatalog } from '@mf2kit/catalog';
${typeArgument && "import type { Messages } from './out/index.js';"}
const t = createCatalog${typeArgument}({ locales: {} }).get('en');
${callsOf((id, values) => `t.format('${id}', ${values});`)}`;

const translatorApp = (isTyped) => `import { createTranslator } from '@mf2kit/packed';
${isTyped ? "import type { Messages } from './packed/index.js';" : ''}
const t = createTranslator${isTyped ? '<Messages>' : ''}([], {});
${callsOf((id, values) => `t('${id}', ${values});`)}`;

// Each app calls every message once, so the first differs from the others only in its types.
const apps = {
  'An untyped catalogue': catalogApp(''),
  'An untyped `t`': translatorApp(false),
  'A typed `t`': translatorApp(true),
  '`createCatalog<Messages>`': catalogApp('<Messages>'),
  'Messages as functions': `import * as m from './out/en.js';
${callsOf((id, values) => `m['${id}'](${values});`)}`,
};

/** The processor time of a run of tsc in milliseconds, as the shell's `times` gives it for its children. */
function timeTsc(args, cwd) {
  const command = ['-c', '"$@" >&2 && times', 'sh', process.execPath, tsc, ...args];
  const output = execFileSync('bash', command, {
    cwd,
    encoding: 'utf8',
    env: { ...process.env, LC_ALL: 'C' },
  });
  const [, , user, system] = [...output.matchAll(/(\d+)m([\d.]+)s/g)].map(
    ([, minutes, seconds]) => minutes * 60 + +seconds,
  );
  return (user + system) * 1000;
}

const cwd = fs.mkdtempSync(join(tmpdir(), 'mf2-types-'));
try {
  fs.symlinkSync(modules, join(cwd, 'node_modules'), 'junction');
  fs.writeFileSync(join(cwd, 'package.json'), '{ "type": "module" }');
  fs.mkdirSync(join(cwd, 'locales'));
  const sources = Object.fromEntries(messages.map(({ id, source }) => [id, source]));
  fs.writeFileSync(join(cwd, 'locales/en.json'), JSON.stringify(sources));
  await compile({ cwd, catalog: 'locales', out: 'out' });
  await compile({ cwd, catalog: 'locales', out: 'packed', optimize: true });

  const flags = ['--strict', '--noEmit', '--skipLibCheck', '--module', 'nodenext'];
  const times = Object.values(apps).map((code, index) => {
    fs.writeFileSync(join(cwd, `app${index}.ts`), code);
    return [];
  });
  // In turns, so that a busy moment costs each app alike.
  for (let run = 0; run < RUNS; run++) {
    times.forEach((own, index) => own.push(timeTsc([...flags, `app${index}.ts`], cwd)));
  }

  const medians = times.map((own) => own.toSorted((a, b) => a - b)[own.length >> 1]);
  const version = execFileSync(process.execPath, [tsc, '--version'], { encoding: 'utf8' }).trim();
  console.log(`tsc ${version}, ${COUNT} messages, each called once; median of ${RUNS} runs`);
  console.log('\n| Types | ms | ratio |\n| --- | ---: | ---: |');
  Object.keys(apps).forEach((name, index) => {
    const ratio = (medians[index] / medians[0]).toFixed(2);
    console.log(`| ${name} | ${Math.round(medians[index]).toLocaleString('en')} | ${ratio}× |`);
  });
} finally {
  fs.rmSync(cwd, { recursive: true, force: true });
}
