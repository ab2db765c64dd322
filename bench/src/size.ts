import { reactApp, singleMessages } from './apps.js';
import { bundle, gzipped, type Chunks } from './bundle.js';
import { markdownTable, rounded } from './table.js';

const THREE = 'hello, files, shared';

/** A budget is a required size, or else lies just above the size, so that growth is a decision. */
const BUNDLES: [name: string, make: () => Promise<Chunks>, budget?: number][] = [
  ['Packed: a string, a plural and a select', () => singleMessages(THREE, true), 2000],
  ['Packed: a React app', () => reactApp(true), 3300],
  ['`MessageFormat`', () => bundle("export { MessageFormat } from 'mf2kit';"), 16_500],
];

const rows = [['Minified and gzipped', 'bytes', 'budget']];
const overruns: string[] = [];
for (const [name, make, budget] of BUNDLES) {
  const bytes = gzipped((await make()).code);
  rows.push([name, rounded(bytes), budget ? rounded(budget) : '']);
  if (budget && bytes > budget)
    overruns.push(`${name} is ${bytes - budget} bytes over its budget.`);
}
console.log(markdownTable(rows));
for (const overrun of overruns) console.error(overrun);
process.exitCode = overruns.length > 0 ? 1 : 0;
