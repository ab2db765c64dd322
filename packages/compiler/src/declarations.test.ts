import { spawnSync } from 'node:child_process';
import { join } from 'node:path';
import { expect, test } from 'vitest';
import { Session } from './bundler/session.js';
import { compile } from './compile.js';
import { AWKWARD_IDS, AWKWARD_TEXT, createApp, PLURAL, repository } from './test-support/app.js';
import { hover } from './test-support/hover.js';

const en = {
  ...Object.fromEntries(AWKWARD_IDS.map((id) => [id, AWKWARD_TEXT])),
  hello: 'Hello',
  'cart.items': PLURAL,
  due: 'Due {$at :date}',
  greet: 'Hi {$name}',
  bare: '{$count} files',
  role: '.input {$role :string} .match $role admin {{A}} * {{B}}',
  price: '{$price :currency}',
  digits: '{$n :number maximumFractionDigits=$most}',
  user: '{$user.name :string} {$user.age :integer} {$n :number}',
  range: '{$span :intl:range}',
  took: '{$d :temporal:duration}',
  tags: '.input {$xs @type=|string vector[*]|} {{{$xs :intl:list}}}',
  local: '.local $x = {1 :number} {{{$x}}}',
};

const ACCEPTED = [
  'm.hello()',
  "m.hello({}, { timeZone: 'UTC', bidiIsolation: 'none', onError: (error) => error.type })",
  "m['cart.items']({ count: 1 }).length",
  "m['cart.items']({ count: 1n })",
  'm.due({ at: new Date() })',
  "m.due({ at: '2026-01-01' })",
  "m.price({ price: { value: '19.99', currency: 'EUR' } })",
  "m.greet({ name: { an: 'element' } })",
  'm.bare({ count: 1 })',
  "m.role({ role: 'admin' }), m.role({ role: 'other' }), m.role({ role: true })",
  "m.price({ price: { value: 1, currency: 'EUR' } })",
  'm.digits({ n: 1, most: 2 })',
  "m.user({ n: 1, user: { name: 'A', age: 3 } })",
  "m.user({ n: 1, 'user.name': 'A', 'user.age': 3 })",
  'm.range({ span: [1, 2] }), m.range({ span: [new Date(), new Date()] })',
  "m.took({ d: 'PT1H' }), m.took({ d: { milliseconds: 1 } })",
  "m.tags({ xs: ['a'] })",
  'm.local()',
  "m.default.then(), m.default.default(), m.default['</script>'](), m['a.b'](), m.a_b()",
  "formatToParts(m['cart.items'], { count: 1 }), formatToParts(m.hello)",
  '(await loaders.pl()).default.due({ at: new Date() })',
  "catalog.get('pl').format('cart.items', { count: 1 })",
];

const REJECTED = [
  'm.helo()',
  'm.then()',
  "m['cart.items']()",
  "m['cart.items']({})",
  "m['cart.items']({ count: 'three' })",
  "m['cart.items']({ count: 1, cuont: 1 })",
  'm.greet({ name: undefined })',
  "m.bare({ count: 'three' })",
  'm.price({ price: 1 })',
  'm.digits({ n: 1 })',
  "m.user({ n: 1, user: { name: 'A' } })",
  'm.range({ span: [1, 2, 3] })',
  "m.took({ d: 'long' })",
  'm.tags({ xs: [1] })',
  "formatToParts(m['cart.items'])",
  'loaders.de()',
  "catalog.get('pl').format('cart.item', { count: 1 })",
  "catalog.get('pl').format('due', { at: 'today' })",
];

const compilerOptions = {
  strict: true,
  noEmit: true,
  module: 'nodenext',
  target: 'es2022',
  types: [],
};

function createTypedApp(index, locale, lines) {
  const imports = [
    "import { createCatalog } from 'mf2kit/catalog';",
    "import { formatToParts } from 'mf2kit/compiled';",
    `import { loaders, sourceLocale, type Messages } from '${index}';`,
    `import * as m from '${locale}';`,
    'const catalog = createCatalog<Messages>({ sourceLocale, locales: loaders });',
  ];
  return createApp({
    'locales/en.json': en,
    'locales/pl.json': { bare: '{$count :number} plików' },
    'tsconfig.json': { compilerOptions },
    'main.ts': [imports.join(' '), ...lines].join(';\n'),
  });
}

const compileFolder = (app) => compile({ cwd: app.cwd, catalog: 'locales', out: 'out' });
const writeAmbient = ({ cwd }) =>
  new Session({ cwd, catalog: 'locales', types: 'mf2.d.ts' }).refresh();

test.for([
  ['an output folder', './out/index.js', './out/pl.js', compileFolder],
  ["a bundler's modules", 'virtual:mf2', 'virtual:mf2/pl', writeAmbient],
])('tsc rejects the wrong calls and no other, with %s', async ([, index, locale, generate]) => {
  const lines = [...ACCEPTED, ...REJECTED];
  const app = createTypedApp(index, locale, lines);
  await generate(app);
  const tsc = join(repository, 'node_modules/typescript/bin/tsc');
  const { stdout } = spawnSync(process.execPath, [tsc, '--pretty', 'false'], {
    cwd: app.cwd,
    encoding: 'utf8',
  });
  const faults = stdout.split('\n').filter((line) => /^\S/.test(line));
  const blamed = faults.map((fault) => lines[/^main\.ts\((\d+)/.exec(fault)?.[1] - 2] ?? fault);
  expect([...new Set(blamed)]).toEqual(REJECTED);
});

test('hovering shows the source text', async () => {
  const lines = ['m.due', "m['cart.items']", 'm.default.greet', 'm.a_b'];
  const app = createTypedApp('./out/index.js', './out/pl.js', lines);
  await compileFolder(app);
  const positions = lines.map((text, index) => ({ line: index + 1, character: text.length - 2 }));
  const [due, items, greet, awkward] = await hover(app, 'main.ts', positions);
  expect(due).toContain(en.due);
  expect(items).toContain(PLURAL);
  expect(greet).toContain(en.greet);
  expect(awkward.replaceAll('\u2060', '')).toMatch(/\*\/[^]*@deprecated ```\n\$x/);
});
