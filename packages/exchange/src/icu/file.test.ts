import { expect, test } from 'vitest';
import { icuPrinter, mf2Printer } from '../test-support/output.js';
import { projectWith, rulesOf } from '../test-support/project.js';

async function exportOf(source) {
  const project = projectWith({ en: { a: source } });
  const rules = rulesOf(await project.export('icu'));
  return { rules, text: JSON.parse(project.read('out/en.json')).a.defaultMessage };
}

async function importOf(source, returned, options) {
  const project = projectWith({ en: { a: source }, pl: {} });
  project.write('out/pl.json', { a: returned });
  const { diagnostics } = await project.import(options);
  return project.messages('pl').a ?? `${diagnostics[0].message} ${diagnostics[0].suggestion}`;
}

const FILES = '.input {$n :number} .match $n one {{A file}} * {{{$n} files}}';

test.for([
  [FILES, '{n, plural, one {A file} other {# files}}'],
  [
    '.input {$n :number} .local $m = {$n :offset subtract=1} .match $n $m 0 * {{No one}} 1 * {{You}} * one {{You and {$m} other}} * * {{You and {$m} others}}',
    '{n, plural, offset:1 =0 {No one} =1 {You} one {You and # other} other {You and # others}}',
  ],
  [
    '.input {$n :number select=ordinal} .match $n one {{{$n}st}} two {{{$n}nd}} few {{{$n}rd}} * {{{$n}th}}',
    '{n, selectordinal, one {#st} two {#nd} few {#rd} other {#th}}',
  ],
  [
    '.input {$a :string} .input {$b :string} .match $a $b x x {{both}} * y {{y}} * * {{none}}',
    '{a, select, x {{b, select, x {both} y {y} other {none}}} other {{b, select, x {none} y {y} other {none}}}}',
  ],
  ["Don't type \\{ or <b>, l'{$app}{#br /}", "Don't type '{' or '<'b>, l''{app}<br></br>"],
])('%s goes out as ICU', async ([source, text]) => {
  expect(await exportOf(source)).toEqual({ rules: [], text });
});

test.for([
  ':integer',
  ':percent',
  ':percent maximumFractionDigits=1',
  ':number minimumFractionDigits=2',
  ':number maximumFractionDigits=0 roundingMode=floor',
  ':number maximumSignificantDigits=2 signDisplay=exceptZero',
  ':number useGrouping=never minimumIntegerDigits=3',
  ':number intl:compact=long',
  ':currency currency=JPY currencyDisplay=name',
  ':currency currency=USD fractionDigits=0 currencySign=accounting',
  ':unit unit=liter unitDisplay=long',
  ':date',
  ':date length=short',
  ':date fields=year-month-day-weekday length=long',
  ':time',
  ':time precision=second hour12=false',
  ':datetime',
])('intl-messageformat prints %s as we do', async (call) => {
  const source = `{$x ${call}}`;
  const { rules, text } = await exportOf(source);
  expect(rules).toEqual([]);
  for (const x of [7, -1.456, 98_765.4321, 1_741_100_966_000])
    expect(icuPrinter('en', text)({ x })).toBe(mf2Printer('en', source)({ x }));
});

test.for([
  ['{$x :intl:list}', '{x}'],
  ['{$x :currency}', '{x}'],
  ['{$x :date timeZone=UTC}', '{x}'],
  ['{$user.name}', '{user_name}'],
  ['{Acme} {#b}', '{Acme} {b}'],
  ['.input {$x :string} .match $x a-b {{1}} * {{2}}', '{x, select, a_x2D_b {1} other {2}}'],
])('what ICU cannot say is reported, and comes back: %s', async ([source, text]) => {
  const { rules, text: found } = await exportOf(source);
  expect([[...new Set(rules)], found]).toEqual([['warning inexact a'], text]);
  expect(await importOf(source, text)).toBe(source);
});

test.for([
  [
    'a plural inside the sentence',
    FILES,
    'Masz {n, plural, =0 {nic} one {plik} few {# pliki} many {# plików} other {# pliku}}.',
    '.input {$n :number} .match $n 0 {{Masz nic.}} one {{Masz plik.}} few {{Masz {$n} pliki.}} many {{Masz {$n} plików.}} * {{Masz {$n} pliku.}}',
  ],
  [
    'a select that the source only declares',
    '.input {$gender :string} {{You left}}',
    '{gender, select, female {Wyszłaś} other {Wyszedłeś}}',
    '.input {$gender :string} .match $gender female {{Wyszłaś}} * {{Wyszedłeś}}',
  ],
  [
    "# for the source's integer",
    '.input {$n :integer} .match $n one {{A file}} * {{{$n} files}}',
    '{n, plural, one {Plik} few {# pliki} other {# plików}}',
    '.input {$n :integer} .match $n one {{Plik}} few {{{$n} pliki}} * {{{$n} plików}}',
  ],
  ['a style of its own', '{$d :date}', '{d,date,::yMMMMd} r.', '{$d :date length=long} r.'],
  ['a message object', 'Hi', { message: 'Hej', description: 'x' }, 'Hej'],
])('it reads %s', async ([, source, returned, expected]) => {
  expect(await importOf(source, returned)).toBe(expected);
});

test.for([
  [
    '{n, plural, jeden {Plik} other {# plików}}',
    '"jeden" is no plural category. keep the keys in English',
  ],
  ['{n, plural, one {Plik}}', 'A choice has no "other" case'],
  ['{liczba, plural, other {# plików}}', 'The source has no {liczba}. it has {n}'],
  ['{n, plural, one {Plik} other {# plików}', 'An argument is not closed'],
  [`${'<b>'.repeat(5000)}${'</b>'.repeat(5000)}`, 'nested more than 100 deep'],
])('it leaves out broken ICU: %#', async ([returned, reason]) => {
  expect(await importOf(FILES, returned)).toContain(reason);
});

test('it reads nested ids', async () => {
  const project = projectWith({ en: { 'mail.title': 'Mail' }, pl: {} });
  project.write('out/pl.json', { mail: { title: 'Poczta' } });
  await project.import();
  expect(project.messages('pl')).toEqual({ 'mail.title': 'Poczta' });
});

test('source texts that a platform filled in are no translations', async () => {
  const en = { a: 'One', b: 'Two', c: 'Three', d: 'Four', e: 'Five', f: 'Six', g: 'Seven' };
  const project = projectWith({ en, pl: { g: 'Siedem' } });
  await project.export('icu');
  project.write('out/pl.json', { ...en, a: 'Jeden' });
  expect(rulesOf(await project.import())).toEqual(
    [...'bcdefg'].map((id) => `warning unreviewed ${id}`),
  );
  expect(project.messages('pl')).toEqual({ a: 'Jeden', g: 'Siedem' });
});

test('a word that the languages share goes in, with a warning', async () => {
  const project = projectWith({ en: { ok: 'OK' }, pl: {} });
  project.write('out/pl.json', { ok: 'OK' });
  expect(rulesOf(await project.import())).toEqual(['warning same-as-source ok']);
  expect(project.messages('pl')).toEqual({ ok: 'OK' });
});

test.for([
  ['an empty text left out', { a: { defaultMessage: 'Jeden' }, b: { description: 'A number' } }],
  [
    'fields as dotted keys',
    { 'a.defaultMessage': 'Jeden', 'a.description': 'A number', 'b.defaultMessage': '' },
  ],
])('it reads a file with %s', async ([, returned]) => {
  const project = projectWith({ en: { a: 'One', b: 'Two' }, pl: {} });
  project.write('out/pl.json', returned);
  expect(rulesOf(await project.import())).toEqual([]);
  expect(project.messages('pl')).toEqual({ a: 'Jeden' });
});

test('a message whose own id ends in .description is a message', async () => {
  const project = projectWith({ en: { a: 'One', 'a.description': 'A number' }, pl: {} });
  project.write('out/pl.json', { a: 'Jeden', 'a.description': 'Liczba' });
  expect(rulesOf(await project.import())).toEqual([]);
  expect(project.messages('pl')).toEqual({ a: 'Jeden', 'a.description': 'Liczba' });
});
