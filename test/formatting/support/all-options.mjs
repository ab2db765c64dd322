// Prints, as JSON, what each option of each function gives on this Node, alone and in pairs.
import '@formatjs/intl-numberformat/locale-data/en.js';
import '@formatjs/intl-pluralrules/locale-data/en.js';
import { intlFunctions, MessageFormat } from 'mf2kit';
import { formatjsFunctions } from 'mf2kit/formatjs';
import { intlExtras } from 'mf2kit/intl';
import { temporalFunctions } from 'mf2kit/temporal';

const NUMBERS = [0, -1, 1.005, 12, 1234567.891, '12345678901234567890.5'];
const DATES = ['2024-03-10T02:30:05', '2024-01-02T00:04:05+05:45', new Date(1714557600000)];

/** The operands of each function, and the options that it cannot do without. */
const USES = {
  string: [[['a', 1]]],
  number: [[NUMBERS]],
  integer: [[NUMBERS]],
  percent: [[NUMBERS]],
  offset: [
    [NUMBERS, { add: 1 }],
    [NUMBERS, { subtract: 1 }],
  ],
  currency: [[NUMBERS, { currency: 'USD' }]],
  unit: [[NUMBERS, { unit: 'meter' }]],
  date: [[DATES]],
  time: [[DATES]],
  datetime: [[DATES]],
  'intl:list': [[[['a'], ['a', 'b'], ['a', 2, 'c']]]],
  'intl:name': [[['US', 'pt-BR', 'Cyrl', 'EUR'], { type: 'region' }]],
  'intl:range': [
    [
      [
        [1, 1.005],
        [-1, 1234567],
        ['2024-01-02T03:04Z', '2024-03-04T15:00Z'],
      ],
    ],
  ],
  'temporal:duration': [[['PT0S', 'PT90M1.5S', '-P1Y2M3W4DT5H', 90.5]]],
  'temporal:relative': [[[...DATES, 'P1D'], { now: '2024-03-01T12:00Z' }]],
};

/** For the options whose type does not list its values. */
const SAMPLES = {
  add: [0, 99],
  subtract: [0, 99],
  minimumIntegerDigits: [1, 3, 21],
  minimumFractionDigits: [0, 2, 20],
  maximumFractionDigits: [0, 2, 20],
  minimumSignificantDigits: [1, 3, 21],
  maximumSignificantDigits: [1, 3, 21],
  fractionDigits: ['auto', 0, 3],
  currency: ['JPY', 'KWD'],
  unit: ['kilometer-per-hour', 'centimeter', 'furlong'],
  usage: ['road', 'person-height'],
  timeZone: ['input', 'UTC', 'America/Los_Angeles', '+00:00', '+09:00', '-03:30', '+0530', 'X/Y'],
  calendar: ['gregory', 'iso8601', 'hebrew', 'japanese', 'buddhist', 'martian'],
  now: ['2024-03-10', '2024-01-01T00:00Z'],
  relativeTo: ['2024-01-31', '2024-03-09T12:00[America/Los_Angeles]'],
};

function valuesOf(name, spec) {
  const values = Array.isArray(spec) ? spec : (SAMPLES[name] ?? spec.values);
  if (!values) throw new Error(`The option ${name} needs samples.`);
  return values;
}

/** No option, each value of each option, and each pair of values of two options. */
function* combinations(options) {
  const singles = Object.entries(options).flatMap(([name, spec]) =>
    valuesOf(name, spec).map((value) => [name, value]),
  );
  yield {};
  for (const [index, one] of singles.entries()) {
    yield Object.fromEntries([one]);
    for (const other of singles.slice(index + 1))
      if (one[0] !== other[0]) yield Object.fromEntries([one, other]);
  }
}

function outcome(message, x) {
  const types = [];
  const text = message.format({ x }, ({ type }) => types.push(` !${type}`));
  return text + types.join('');
}

const [locale, ...wanted] = process.argv.slice(2);
const packages = { intlFunctions, intlExtras, temporalFunctions, formatjsFunctions };
const results = {};
for (const packageName of wanted) {
  const functions = packages[packageName];
  for (const [name, { signature }] of Object.entries(functions)) {
    for (const [operands, needed] of USES[name]) {
      for (const options of combinations(signature.options ?? {})) {
        const written = Object.entries({ ...needed, ...options }).map(
          ([key, value]) => ` ${key}=|${value}|`,
        );
        const call = `:${name}${written.join('')}`;
        const keys = Array.isArray(signature.keys) ? signature.keys : signature.keys?.values;
        const variants = Array.isArray(keys) ? keys.map((key) => `${key} {{${key} {$x}}}`) : [];
        const source =
          variants.length && name !== 'intl:range'
            ? `.input {$x ${call}} .match $x ${variants.join(' ')} * {{{$x}}}`
            : `{$x ${call}}`;
        const message = new MessageFormat(locale, source, {
          functions,
          timeZone: 'Asia/Tokyo',
          bidiIsolation: 'none',
        });
        results[`${packageName} ${call}`] = operands.map((x) => outcome(message, x));
      }
    }
  }
}
process.stdout.write(JSON.stringify(results));
