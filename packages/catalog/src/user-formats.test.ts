import { createCatalog } from 'mf2kit/create-catalog';
import { expect, test } from 'vitest';

const messages = { n: '{$n}', day: '{|2026-03-04| :date length=short}', at: '{$at :time}' };
const values = { n: 1234.5, at: new Date('2026-03-04T15:00Z') };

function catalogOf(names, options) {
  const locales = Object.fromEntries(names.split(' ').map((name) => [name, messages]));
  const sourceLocale = names.split(' ')[0];
  return createCatalog({
    locales,
    sourceLocale,
    bidiIsolation: 'none',
    timeZone: 'UTC',
    ...options,
  });
}

test.for([
  ['ar-EG', 'ar-EG-u-nu-latn', false, 'ar-EG', 'ar-EG-u-nu-latn'],
  ['ar-EG', 'ar-EG', false, 'ar-EG', 'ar-EG'],
  ['en', 'en-US-u-hc-h23', false, 'en', 'en-u-hc-h23'],
  ['en', 'fr-u-nu-thai,en-u-hc-h23-x-u-nu-arab;q=0.5', false, 'en', 'en-u-hc-h23'],
  ['en', 'th-u-nu-thai', false, 'en', 'en'],
  ['th-u-nu-thai', 'th-u-hc-h12', false, 'th-u-nu-thai', 'th-u-hc-h12-nu-thai'],
  ['en', 'en-GB', false, 'en', 'en'],
  ['en', 'en-GB', true, 'en', 'en-GB'],
  ['en', 'en-GB-u-hc-h12', true, 'en', 'en-GB-u-hc-h12'],
  ['en es', 'es-MX,es;q=0.9', true, 'es', 'es-MX'],
  ['en-GB', 'en', true, 'en-GB', 'en-GB'],
  ['en', 'de-CH', true, 'en', 'en'],
  ['en', 'en-XB', true, 'en', 'en'],
  ['en nb', 'nn-NO', true, 'nb', 'nb'],
])(
  '%s for %s, regional %s, speaks %s and formats as %s',
  ([names, requested, regionalFormats, locale, formatLocale]) => {
    const catalog = catalogOf(names, { regionalFormats });
    // Another user comes first, and must leave no trace.
    for (const id in messages) catalog.get(locale).format(id, values);
    const t = catalog.get(requested);
    const date = (options) =>
      new Intl.DateTimeFormat(formatLocale, { timeZone: 'UTC', ...options }).format(values.at);
    expect([t.locale, t.formatLocale]).toEqual([locale, formatLocale]);
    expect(Object.keys(messages).map((id) => t.format(id, values))).toEqual([
      new Intl.NumberFormat(formatLocale).format(values.n),
      date({ year: 'numeric', month: 'numeric', day: 'numeric' }),
      date({ hour: 'numeric', minute: 'numeric' }),
    ]);
  },
);

test("a message from another language keeps its region, but follows the user's extension", () => {
  const catalog = createCatalog({
    locales: { en: messages, de: {} },
    regionalFormats: true,
    timeZone: 'UTC',
    bidiIsolation: 'none',
    onError() {},
  });
  const { format } = catalog.get('de-CH-u-hc-h23');
  expect([format('n', values), format('at', values)]).toEqual(['1,234.5', '15:00']);
});
