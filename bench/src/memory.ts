// A million calls whose locales, currencies and option values keep changing: the caches must not grow.
import { MessageFormat } from 'mf2kit';
import { seeded } from './cases.js';
import { markdownTable, rounded } from './table.js';

const SOURCE =
  '.input {$n :number maximumFractionDigits=$digits} .match $n one {{{$n}}} * {{{$n :currency currency=$currency}}}';
const CALLS = 1_000_000;
const random = seeded(7);
const letters = (length: number): string =>
  Array.from({ length }, () => String.fromCharCode(97 + Math.floor(random() * 26))).join('');
const strict = (error: Error): never => {
  throw error;
};

const rows = [['calls', 'heap, MB', 'resident, MB']];
let message!: MessageFormat;
let values!: object;
for (let call = 0; call < CALLS; call++) {
  if (call % 20 === 0) message = new MessageFormat(`${letters(2)}-${letters(2)}`, SOURCE);
  values = { n: random() * 1e4, digits: Math.floor(random() * 21), currency: letters(3) };
  message.format(values, strict);
  if ((call + 1) % (CALLS / 5) === 0) {
    gc!();
    const { heapUsed, rss } = process.memoryUsage();
    rows.push([call + 1, heapUsed / 1e6, rss / 1e6].map(rounded));
  }
}
console.log(markdownTable(rows));
