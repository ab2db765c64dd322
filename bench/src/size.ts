import { parseArgs } from 'node:util';
import { bundle, bundleCompiled, gzipped, type Bundle } from './bundle.js';
import { profileOf } from './size-profile.js';
import { markdownTable, rounded } from './table.js';

const FRONT_DOOR = "export { MessageFormat } from 'mf2kit';";

/** Each of ours has a budget just above its size, so that growth is a decision and not a drift. */
const BUNDLES: [name: string, make: () => Promise<Bundle>, budget?: number][] = [
  ['`mf2kit`: `MessageFormat`', () => bundle(FRONT_DOOR), 16_500],
  ['`mf2kit`, compiled: a plural and a select', () => bundleCompiled('files, shared'), 9400],
  ['`mf2kit`, compiled: plain text', () => bundleCompiled('saved'), 90],
  ['`messageformat`', () => bundle("export { MessageFormat } from 'messageformat';")],
  ['`intl-messageformat`', () => bundle("export { IntlMessageFormat } from 'intl-messageformat';")],
  ['`@messageformat/core`', () => bundle("export { default } from '@messageformat/core';")],
  [
    '`@fluent/bundle`',
    () => bundle("export { FluentBundle, FluentResource } from '@fluent/bundle';"),
  ],
  ['`@lingui/core`, no parser', () => bundle("export { setupI18n } from '@lingui/core';")],
  ['`icu-minify`, no parser', () => bundle("export { default } from 'icu-minify/format';")],
];

const { values: flags } = parseArgs({ options: { profile: { type: 'boolean' } } });
const rows = [['Minified and gzipped', 'bytes', 'budget']];
const overruns: string[] = [];
for (const [name, make, budget] of BUNDLES) {
  const bytes = gzipped((await make()).code);
  rows.push([name, rounded(bytes), budget ? rounded(budget) : '']);
  if (budget && bytes > budget)
    overruns.push(`${name} is ${bytes - budget} bytes over its budget.`);
}
console.log(markdownTable(rows));

if (flags.profile) {
  console.log(
    await profileOf({
      '`MessageFormat`': (options) => bundle(FRONT_DOOR, options),
      compiled: (options) => bundleCompiled('files, shared', options),
    }),
  );
}
for (const overrun of overruns) console.error(overrun);
process.exitCode = overruns.length > 0 ? 1 : 0;
