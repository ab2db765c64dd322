// What an app does with mf2kit, to run on other hosts. Each check gives text that a test compares.
import {
  createCatalog,
  describe,
  firstOf,
  isMessageError,
  MessageFormat,
  MessageSyntaxError,
  parseMessage,
  recoverFrom,
  stringifyMessage,
} from 'mf2kit';
import { partsToHtml } from 'mf2kit/markup';

const FILES =
  '.input {$n :number} .match $n 0 {{brak}} one {{{$n} plik}} few {{{$n} pliki}} many {{{$n} plików}} * {{{$n} pliku}}';

type Functions = NonNullable<Parameters<typeof createCatalog>[0]['functions']>;
type Check = (functions: Functions) => unknown;

/** The text, followed by the message of each error. */
const formatted =
  (locale: string, source: string, ...values: object[]): Check =>
  (functions) => {
    const errors: string[] = [];
    const message = new MessageFormat(locale, source, {
      functions,
      bidiIsolation: 'none',
      timeZone: 'UTC',
    });
    const texts = values.map((each) => message.format(each, (error) => errors.push(error.message)));
    return [...texts, ...errors].join(' | ').replace(/\s/g, ' ');
  };

const locales = {
  en: { hi: 'Hello, {$name}!', only: 'English', bold: '{#b}Hi{/b} {$name}' },
  'en-XA': { hi: 'Ĥéļļö' },
  'en-GB': {},
  de: { hi: 'Hallo, {$Name}!' },
  he: { hi: 'שלום {$name}' },
  nb: {},
  pl: async () => ({ hi: 'Cześć, {$name}!', files: FILES }),
  'zh-Hans': {},
  'zh-Hant': {},
};
const catalog = (functions: Functions, onError: (error: { type: string }) => void = () => {}) =>
  createCatalog({ locales, functions, onError, bidiIsolation: 'none', fallbackOnError: true });

const checks: Record<string, Check> = {
  text: formatted('en_us', 'Hello, {$name} {|ü|}{$żółć}!', { name: 'Ada', żółć: '😀' }),
  strings: formatted(
    'en',
    '.input {$g :string} .match $g f {{her}} * {{their}}',
    { g: 'f' },
    { g: 'x' },
  ),
  fallback: formatted('en', 'Hi {$nmae}', { name: 'Ada' }),
  isolates: () => new MessageFormat('ar', '{$a}').format({ a: 'x' }),
  printing: () => stringifyMessage(parseMessage('{  $a   :string }')),
  'syntax error'() {
    try {
      return new MessageFormat('en', 'a\n{$b');
    } catch (error) {
      if (!isMessageError(error)) throw error;
      const { type, position } = describe(error);
      return [error instanceof MessageSyntaxError, error.name, type, position?.line].join(' ');
    }
  },
  negotiation: (functions) =>
    ['zh-TW', 'zh_CN', 'en-AU', 'nn', 'iw-IL', 'fr,pl;q=0.5', '']
      .map(catalog(functions).negotiate)
      .join(' '),
  direction: (functions) =>
    ['he', 'en'].map((locale) => catalog(functions).get(locale).dir).join(' '),
  async catalogue(functions) {
    const errors: string[] = [];
    const { load, get } = catalog(functions, (error) => errors.push(error.type));
    const { format } = await load('pl-PL');
    const values = { name: 'Ada' };
    return [format('hi', values), format('only'), get('de').format('hi', values), ...errors].join(
      ' | ',
    );
  },
  recovery(functions) {
    const fail = (): never => {
      throw new Error('no', { cause: 1 });
    };
    const options = {
      functions: { ...functions, 'app:fail': firstOf(fail, fail) },
      recover: [recoverFrom('function-error', () => '?')],
      bidiIsolation: 'none' as const,
    };
    const errors: string[] = [];
    const source = '{:app:fail}';
    new MessageFormat('en', source, { ...options, recover: [] }).format({}, (error) =>
      errors.push(error.message),
    );
    return [new MessageFormat('en', source, options).format(), ...errors].join(' | ');
  },
  markup: (functions) =>
    partsToHtml(catalog(functions).get('en').formatToParts('bold', { name: '<' }), {
      markup: { b: 'b' },
    }),

  numbers: formatted(
    'pl',
    '{$n} {$n :number maximumFractionDigits=1} {$n :integer}',
    { n: 12345.25 },
    { n: -2 },
  ),
  money: formatted('pl', '{$n :currency currency=PLN} {$n :percent}', { n: 0.5 }),
  'number parts'(functions) {
    const [part] = new MessageFormat('pl', '{1.5 :number}', { functions }).formatToParts(
      {},
      () => {},
    );
    return (part as { parts?: { value: string }[] }).parts?.map(({ value }) => value).join('');
  },
  plurals: formatted('pl', FILES, { n: 0 }, { n: 1 }, { n: 2 }, { n: 5 }, { n: 1.5 }),
  dates: formatted('en', '{$d :date} {$d :time timeZone=|Asia/Tokyo|} {|2026-01-02| :date}', {
    d: new Date(Date.UTC(2026, 2, 4, 15)),
  }),
};

/** Gives the result of each check by name, or what it threw. */
export async function runChecks(functions: Functions = {}): Promise<Record<string, unknown>> {
  const results: Record<string, unknown> = {};
  for (const [name, check] of Object.entries(checks)) {
    try {
      results[name] = await check(functions);
    } catch (error) {
      results[name] = `threw ${(error as Error).stack}`;
    }
  }
  return results;
}
