import fc from 'fast-check';

const pick = fc.constantFrom;

export const locales = pick(
  ...'en de fr pl ru ar ar-EG he fa hi bn ja cy lv lt is mk sl es pt-PT de-CH en-IN sv tlh th-u-ca-buddhist en-u-nu-adlm'.split(
    ' ',
  ),
);

export const settings = fc.record({
  bidiIsolation: pick(undefined, 'default', 'none'),
  timeZone: pick(
    undefined,
    'UTC',
    'Asia/Tokyo',
    'America/St_Johns',
    '+05:30',
    '-03:00',
    '+00:00',
    '-00:30',
    'Mars/Olympus',
    '',
  ),
});

const NAMES = ['a', 'b', 'c', 'user.name', 'é', 'okKey', '__proto__', 'toString'];

const optionsOf = (choices: Record<string, (string | number)[]>, most = 2) =>
  fc
    .uniqueArray(
      pick(...Object.keys(choices)).chain((name) =>
        pick(...choices[name]).map((value) => `${name}=|${value}|`),
      ),
      { maxLength: most, selector: (option) => option.split('=')[0] },
    )
    .map((options) => options.join(' '));

const DIGITS = {
  signDisplay: ['always', 'never', 'exceptZero', 'negative'],
  useGrouping: ['never', 'always', 'min2'],
  minimumIntegerDigits: [2, 9],
  minimumFractionDigits: [0, 1, 2, 6],
  maximumFractionDigits: [0, 1, 7, 20],
  maximumSignificantDigits: [2],
  roundingMode: ['floor', 'ceil', 'halfEven'],
  roundingIncrement: [5],
  trailingZeroDisplay: ['stripIfInteger'],
};
const SELECT = { select: ['ordinal', 'exact', 'plural'] };
const UNICODE = { 'u:dir': ['ltr', 'rtl', 'auto', 'inherit'], 'u:id': ['x'] };
const ZONES = {
  timeZone: ['UTC', 'Europe/Warsaw', '+01:00', '-09:30'],
  calendar: ['japanese', 'iso8601'],
};
const FIELDS = ['weekday', 'month-day', 'year-month-day-weekday'];
const LENGTHS = ['long', 'short'];

const call = (name: string, choices = {}, always = pick('')) =>
  fc
    .tuple(
      always,
      fc.oneof(pick(''), optionsOf(choices)),
      fc.oneof({ weight: 9, arbitrary: pick('') }, { weight: 1, arbitrary: optionsOf(UNICODE) }),
    )
    .map((options) => `:${name} ${options.join(' ')}`);

const numberCall = fc.oneof(
  call('number', { ...DIGITS, ...SELECT }),
  call('number', SELECT),
  call('integer', { signDisplay: DIGITS.signDisplay, useGrouping: DIGITS.useGrouping, ...SELECT }),
  call('offset', { unknown: [1] }, pick('add=1', 'subtract=1', 'subtract=2')),
);
const stringCall = call('string', { unknown: [1] });
const listCall = call('intl:list', { type: ['disjunction', 'unit'], style: ['narrow'] });

const anyCall = fc.oneof(
  { weight: 4, arbitrary: pick('') },
  { weight: 3, arbitrary: numberCall },
  { weight: 2, arbitrary: stringCall },
  listCall,
  call('number', { 'intl:compact': ['short', 'long'] }),
  call('percent', DIGITS),
  call(
    'currency',
    {
      currencyDisplay: ['code', 'name', 'narrowSymbol'],
      fractionDigits: [0, 'auto'],
      currencySign: ['accounting'],
    },
    pick('', 'currency=EUR', 'currency=jpy'),
  ),
  call('unit', { unitDisplay: ['long', 'narrow'], ...DIGITS }, pick('', 'unit=meter')),
  call('date', { fields: FIELDS, length: LENGTHS, ...ZONES }),
  call('time', {
    precision: ['hour', 'second'],
    hour12: ['true', 'false'],
    timeZoneStyle: ['short', 'long'],
    ...ZONES,
  }),
  call('datetime', {
    dateFields: FIELDS,
    dateLength: LENGTHS,
    timePrecision: ['second'],
    ...ZONES,
  }),
);

const literal = pick('|1|', '|1.50|', '|a\\|b|', '||', '|2024-02-29|');
const operandOf = (names: string[]) =>
  fc.oneof(
    { weight: 9, arbitrary: pick(...names).map((name) => `$${name}`) },
    { weight: 1, arbitrary: literal },
  );

const patternOf = (names: string[]) =>
  fc
    .array(
      fc.oneof(
        pick(' and ', 'x'),
        { weight: 2, arbitrary: pick(...names).map((name) => `{$${name}}`) },
        {
          weight: 2,
          arbitrary: fc
            .tuple(operandOf(names), anyCall)
            .map(([operand, called]) => `{${operand} ${called}}`),
        },
        pick('{#b}', '{/b}', '{#img alt=|a b| u:id=i/}'),
      ),
      { maxLength: 4 },
    )
    .map((parts) => `{{${parts.join('')}}}`);

const NUMBER_KEYS = [
  '0',
  '1',
  '2',
  '-1',
  '1.5',
  '1000',
  'zero',
  'one',
  'two',
  'few',
  'many',
  'other',
  '*',
];
const STRING_KEYS = ['x', 'one', '1', '||', 'é', 'true', '*'];

/** A declaration of each of two selectors, directly or through another variable. */
const selectorOf = (input: string, local: string) =>
  fc
    .tuple(
      fc.oneof(
        { weight: 4, arbitrary: numberCall },
        { weight: 2, arbitrary: stringCall },
        listCall,
      ),
      numberCall,
      fc.nat(4),
    )
    .map(([called, second, way]) => ({
      name: way < 2 ? input : local,
      keys: called.startsWith(':string') && way !== 4 ? STRING_KEYS : NUMBER_KEYS,
      declarations: [
        `.input {$${input} ${called}}`,
        `.input {$${input} ${called}}`,
        `.local $${local} = {$${input} ${called}}`,
        `.input {$${input} ${called}} .local $${local} = {$${input}}`,
        `.input {$${input} ${called}} .local $${local} = {$${input} ${second}}`,
      ][way],
    }));

const selection = fc
  .tuple(selectorOf('a', 'x'), selectorOf('b', 'y'), fc.boolean())
  .map(([first, second, hasTwo]) => (hasTwo ? [first, second] : [first]))
  .chain((selectors) => {
    const names = ['a', 'c', ...selectors.map(({ name }) => name)];
    const keys = fc
      .tuple(...selectors.map((each) => pick(...each.keys)))
      .map((row) => row.join(' '));
    const catchAll = selectors.map(() => '*').join(' ');
    return fc
      .tuple(fc.uniqueArray(keys, { minLength: 3, maxLength: 9 }), patternOf(names))
      .map(([rows, pattern]) =>
        [
          ...selectors.map(({ declarations }) => declarations),
          `.match ${selectors.map(({ name }) => `$${name}`).join(' ')}`,
          ...[...new Set([...rows, catchAll])].map(
            (row, index) => `${row} {{${index}${pattern.slice(2)}`,
          ),
        ].join('\n'),
      );
  });

const declared = fc
  .tuple(anyCall, operandOf(NAMES), anyCall, patternOf([...NAMES, 'a', 'x', 'x']))
  .map(
    ([input, operand, called, pattern]) =>
      `.input {$a ${input}} .local $x = {${operand} ${called}} ${pattern}`,
  );

export const messages = fc.oneof(patternOf(NAMES), declared, selection);

const fail = () => {
  throw new Error('on purpose');
};

const numbers = fc.oneof(
  fc.integer({ min: -3, max: 125 }),
  fc.integer({ min: 0, max: 2_000_000 }),
  fc.integer({ min: -5000, max: 5000 }).map((n) => n / 1000),
  fc.maxSafeInteger(),
  fc.double(),
  fc.bigInt({ min: -(10n ** 25n), max: 10n ** 25n }),
  pick(
    0,
    -0,
    1,
    1n,
    1.5,
    2.5,
    -0.4,
    -0.5,
    0.9995,
    1e6,
    1e21,
    1e-7,
    10n ** 400n,
    NaN,
    Infinity,
    -Infinity,
  ),
  pick(
    '1',
    '1.0',
    '1.50',
    '-0',
    '1e3',
    '1e999',
    '1e-999',
    '01',
    ' 1',
    '0x1',
    '1.0000000000000000001',
    '12345678901234567890.50',
    '100000000000000000000000',
  ),
);

const dates = fc.oneof(
  fc.date(),
  fc.date({ min: new Date('1850-01-01'), max: new Date('2100-01-01') }),
  pick(
    '2024-02-29',
    '2023-02-29',
    '0000-01-01',
    '2024-13-01',
    '20240229',
    '2024-02-29T',
    '2024-02-29Z',
  ),
  fc
    .tuple(
      pick('T', ' '),
      pick('10:00', '23:59:59.9999', '24:00', '10:60'),
      pick('', 'Z', '+05:30', '-0800', '+01', '+25:00'),
    )
    .map((pieces) => `2024-03-10${pieces.join('')}`),
);

const others = pick(
  'x',
  'one',
  '',
  'e\u0301',
  true,
  false,
  null,
  undefined,
  Symbol('s'),
  fail,
  {},
  Object.create(null),
  { $$typeof: Symbol.for('react.element') },
  new Map(),
  Object(5),
  Object('x'),

  { toString: () => 'x' },
  { valueOf: () => 2 },
  { valueOf: () => undefined },
  { toString: fail },
  { valueOf: fail },
  { getTime: () => 0 },

  { value: 3, currency: 'usd' },
  { value: 3, currency: 'EUR' },
  { value: '1.5', currency: 7 },
  { value: 'x', currency: 'EUR' },
  { value: 2 },

  { value: 3, unit: 'liter' },
  { value: 3, unit: 'parsec' },
  { value: Object(3), unit: 'A' },
);

const scalar = fc.oneof({ weight: 3, arbitrary: numbers }, dates, { weight: 2, arbitrary: others });
const value = fc.oneof(
  { weight: 8, arbitrary: scalar },
  fc.array(scalar, { maxLength: 3 }),
  pick(new Set(['x', 2])),
);

class WithGetters {
  constructor(readonly inner) {}
  get a() {
    return this.inner;
  }
  get b() {
    return fail();
  }
  c() {}
}

export const values = fc.oneof(
  { weight: 12, arbitrary: fc.record({ a: value, b: value, c: value }) },
  value.map((each) => ({ user: { name: each }, 'e\u0301': each, 'ok\u212aey': each, a: each })),
  value.map((each) => ({ 'user.name': each, é: each, okKey: each, ['__proto__']: each })),
  value.map((each) => new WithGetters(each)),
  value.map((each) => Object.create({ a: each })),
  pick(undefined, null, 'text', {}),
);
