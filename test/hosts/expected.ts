/** Entries that run the checks of `app.ts`, and pass the results as JSON to the host's `print`. */
export const entries = {
  plain: `
    import { runChecks } from './app.js';
    runChecks().then((results) => print(JSON.stringify(results)));`,
  formatjs: `
    import { runChecks } from './app.js';
    import { formatjsFunctions } from 'mf2kit/formatjs';
    import '@formatjs/intl-numberformat/locale-data/pl.js';
    import '@formatjs/intl-pluralrules/locale-data/pl.js';
    runChecks(formatjsFunctions).then((results) => print(JSON.stringify(results)));`,
};

/** What every host gives, whatever its `Intl` lacks. */
export const withNoIntl = {
  text: 'Hello, Ada ü😀!',
  strings: 'her | their',
  fallback: 'Hi {$nmae} | $nmae has no value; did you mean $name?',
  isolates: '\u2068x\u2069',
  printing: '{$a :string}',
  'syntax error': 'true MessageSyntaxError syntax-error 2',
  negotiation: 'zh-Hant zh-Hans en-GB nb he pl en',
  direction: 'rtl ltr',
  catalogue: 'Cześć, Ada! | English | Hello, Ada! | missing-message | unresolved-variable',
  recovery: '? | no.',
  markup: '<b>Hi</b> &lt;',
};

export const numbers = {
  numbers: '12 345,25 12 345,3 12 345 | -2 -2 -2',
  money: '0,50 zł 50%',
  'number parts': '1,5',
};

export const plurals = 'brak | 1 plik | 2 pliki | 5 plików | 1,5 pliku';
export const dates = 'Mar 4, 2026 12:00 AM Jan 2, 2026';
