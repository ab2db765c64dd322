// Source messages with translations that may have selectors and options of their own.
import fc from 'fast-check';

export const LOCALES = ['pl', 'ar', 'ja', 'fr', 'cy', 'ru'];

const AWKWARD = [
  ...`ab é字ب😀'"#<>&|.@$%:\n\r\t\x07\u00a0\u200f\u2028\ud800\uffff`,
  '\\{',
  '\\}',
  '\\\\',
  '  ',
  "''",
  '<b>',
  '</b>',
  '<br/>',
  '&amp;',
  ']]>',
  '\\{n\\}',
  '\n  ',
  'word',
];

const text = fc.array(fc.constantFrom(...AWKWARD), { maxLength: 4 }).map((parts) => parts.join(''));

const NUMBER_KEYS = ['0', '1', '2', '11', 'zero', 'one', 'two', 'few', 'many', 'other'];

/** Each is a selector's name, its declarations, and the keys that it may have. */
const SELECTORS = [
  ['n', [], NUMBER_KEYS],
  ['others', ['.local $others = {$n :offset subtract=1}'], NUMBER_KEYS],
  ['nth', ['.local $nth = {$n :number select=ordinal}'], NUMBER_KEYS],
  ['exactly', ['.local $exactly = {$n :number select=exact}'], ['0', '1', '-1']],
  ['m', [], [...NUMBER_KEYS, '1.5']],
  ['share', ['.local $share = {$m :percent}'], ['100', 'one', 'few']],
  [
    'kind',
    [],
    ['female', 'male', 'other', 'one', '|a b|', '||', 'non-binary', '|a::b.c|', '__proto__'],
  ],
];

const NUMBER_CALLS = [':number', ':number', ':integer', ':number minimumFractionDigits=1'];

/** Each slot is a thing to show, in the ways that a message may show it. */
const SLOTS = [
  [
    '{$n}',
    '{$n :string}',
    '{$n :integer}',
    '{$n :number signDisplay=always}',
    '{$n :offset subtract=1}',
  ],
  ['{$m}', '{$m :number maximumFractionDigits=$digits}', '{$m :percent}'],
  ['{$name}', '{$name :string}', '{$name :string u:dir=rtl @translate=no}'],
  ['{$user.name}', '{$user.name :string}'],
  [
    '{$when :date}',
    '{$when :date length=long}',
    '{$when :time} {$when :date}',
    '{$when :datetime timeZone=|Asia/Tokyo|}',
  ],
  [
    '{$price :currency currency=EUR}',
    '{$price :currency currency=USD fractionDigits=0}',
    '{$price :unit unit=meter}',
  ],
  ['{|Acme & {Co}|}'],
  ['{#b}x{/b}', '{#b}{#i}x{/i}{/b}{#i}{/i}'],
  ['{#link href=$url}x{/link}', '{#link href=|/a b|}x{/link} {#link href=$url}y{/link}'],
  ['{#br /}', '{#br /}{#br /}'],
  ['{#em}', '{#em}{#u}{/em}{/u}'],
];

const EVERY_INPUT = '.input {$digits}\n.input {$url}\n';

function message(slots, isSource, { allSelectors, numberCalls }) {
  const shown = fc.tuple(...slots.map((ways) => fc.constantFrom(...ways)));
  const pattern = (placeholders) =>
    fc
      .tuple(
        fc.shuffledSubarray(placeholders, { minLength: placeholders.length }),
        fc.infiniteStream(text),
      )
      .map(([parts, texts]) => [...parts, ''].map((part) => texts.next().value + part).join(''));
  const calls = fc.tuple(fc.constantFrom(...numberCalls), fc.constantFrom(...numberCalls));
  const selectors = fc.shuffledSubarray(allSelectors, { maxLength: 3 });
  return fc.tuple(shown, calls, selectors).chain(([placeholders, [n, m], chosen]) => {
    const keys = fc.tuple(...chosen.map(([, , some]) => fc.constantFrom('*', '*', '*', ...some)));
    const lists = fc.array(keys, { maxLength: chosen.length > 0 ? 6 : 0 });
    return fc.tuple(lists, fc.infiniteStream(pattern(placeholders))).map(([rows, patterns]) => {
      const head = [
        `${isSource ? EVERY_INPUT : ''}.input {$n ${n}}`,
        `.input {$m ${m}}`,
        '.input {$kind :string}',
        ...chosen.flatMap(([, declarations]) => declarations),
      ];
      if (chosen.length === 0) return `${head.join('\n')}\n{{${patterns.next().value}}}`;
      const written = new Set([...rows, chosen.map(() => '*')].map((row) => row.join(' ')));
      const variants = Array.from(written, (row) => `${row} {{${patterns.next().value}}}`);
      return [...head, `.match ${chosen.map(([name]) => `$${name}`).join(' ')}`, ...variants].join(
        '\n',
      );
    });
  });
}

const pairOf = (allSlots, parts) =>
  fc
    .subarray(allSlots, { maxLength: 4 })
    .chain((slots) =>
      fc.record({ source: message(slots, true, parts), translation: message(slots, false, parts) }),
    );

export const translatedMessage = pairOf(SLOTS, {
  allSelectors: SELECTORS,
  numberCalls: NUMBER_CALLS,
});

const BEYOND_ICU = /user|digits|u:dir|timeZone|Acme|#em|share|1\.5|\||non-|proto|^other$/;
const withinIcu = (list) => list.filter((each) => !BEYOND_ICU.test(each));

/** Mostly of parts that ICU can say. */
export const icuLikeMessage = pairOf(
  SLOTS.map(withinIcu).filter(({ length }) => length > 0),
  {
    allSelectors: SELECTORS.filter(([name]) => name !== 'share').map(
      ([name, declarations, keys]) => [name, declarations, withinIcu(keys)],
    ),
    numberCalls: [':number'],
  },
);

export const awkwardId = fc
  .array(fc.constantFrom(...AWKWARD, '::', '_x41_', '../', 'other'), { maxLength: 4 })
  .map((parts) => parts.join(''));

const NUMBERS = [
  0, 1, 2, 3, 4, 5, 6, 7, 11, 12, 21, 22, 23, 100, 101, 1000, 1e6, -1, 1.5, 0.5, 0.01,
];

export const anyValues = fc.record({
  n: fc.constantFrom(...NUMBERS),
  m: fc.constantFrom(...NUMBERS),
  kind: fc.constantFrom('female', 'male', 'other', 'one', 'a b', '', 'non-binary', 'a::b.c', 'x'),
  name: fc.constant('Ana'),
  'user.name': fc.constant('Bo'),
  when: fc.constant(new Date('2025-03-04T15:09:26Z')),
  price: fc.constant(1234.5),
  digits: fc.constant(1),
  url: fc.constant('/help'),
});
