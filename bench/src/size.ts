import { spawnSync } from 'node:child_process';
import { join } from 'node:path';
import { paraglideMessages, reactApp, singleMessages } from './apps.js';
import { bundle, gzipped, here, type Chunks } from './bundle.js';
import { hasRealLocale, realLocale } from './real-locale.js';
import { markdownTable, rounded } from './table.js';

/** A budget is a required size, or else lies just above the size, so that growth is a decision. */
type Row = [name: string, make: () => Promise<Chunks>, budget?: number];

const THREE = 'hello, files, shared';
const MAX_LOCALE_RATIO = 1.1;

const exportsOf = (from: string, names: string) => (): Promise<Chunks> =>
  bundle(`export { ${names} } from '${from}';`);

const TABLES: Record<string, Row[]> = {
  'A string, a plural and a select': [
    ['mf2kit, packed', () => singleMessages(THREE, true), 2000],
    ['mf2kit, without `--optimize`', () => singleMessages(THREE, false), 10_200],
    ['Paraglide', () => paraglideMessages(THREE)],
  ],
  'Plain text': [['mf2kit, packed or not', () => singleMessages('saved', true), 90]],
  "A React app's i18n code": [
    ['mf2kit, packed', () => reactApp(true), 3300],
    ['mf2kit, without `--optimize`', () => reactApp(false)],
    [
      'Lingui',
      () =>
        bundle(`export { setupI18n } from '@lingui/core';
                export { I18nProvider, Trans, useLingui } from '@lingui/react';`),
    ],
    ['use-intl', exportsOf('use-intl', 'IntlProvider, useTranslations')],
    ['react-intl', exportsOf('react-intl', 'IntlProvider, FormattedMessage, useIntl')],
  ],
  'A parser and a runtime': [
    ["mf2kit's `MessageFormat`", exportsOf('mf2kit', 'MessageFormat'), 16_500],
    ['`messageformat`', exportsOf('messageformat', 'MessageFormat')],
    ['`intl-messageformat`', exportsOf('intl-messageformat', 'IntlMessageFormat')],
    ['`@messageformat/core`', exportsOf('@messageformat/core', 'default')],
    ['`@fluent/bundle`', exportsOf('@fluent/bundle', 'FluentBundle, FluentResource')],
  ],
};

const rows = [['What ships', 'With', 'Bytes', 'Budget']];
const overruns: string[] = [];

function addRow(what: string, name: string, bytes: number, budget?: number): void {
  const isFirst = !rows.some(([each]) => each === what);
  rows.push([isFirst ? what : '', name, rounded(bytes), budget ? rounded(budget) : '']);
  if (budget && bytes > budget)
    overruns.push(`${what}, with ${name}, is ${bytes - budget} bytes over its budget.`);
}

for (const [what, table] of Object.entries(TABLES)) {
  for (const [name, make, budget] of table)
    addRow(what, name, gzipped((await make()).code), budget);
}
if (hasRealLocale) {
  const what = "A whole locale: Overseerr's German";
  const { json, module } = await realLocale(true);
  const source = gzipped(json);
  const add = (name: string, code: string, budget?: number): void =>
    addRow(what, `${name} (${(gzipped(code) / source).toFixed(2)}×)`, gzipped(code), budget);
  add('mf2kit, packed', module, Math.floor(source * MAX_LOCALE_RATIO));
  add('mf2kit, without `--optimize`', (await realLocale(false)).module);
  add('Its MF1 JSON', json);
}

console.log(markdownTable(rows, 2));
if (!hasRealLocale) console.log('There is no ../shared, so the whole locale is left out.');
for (const overrun of overruns) console.error(overrun);
// It prints a table of its own, and has a budget of its own.
const { status } = spawnSync(process.execPath, [join(here, 'react-intl.js'), '--size'], {
  stdio: 'inherit',
});
process.exitCode = overruns.length > 0 || status !== 0 ? 1 : 0;
