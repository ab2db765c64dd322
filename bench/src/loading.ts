// From the text of a real locale to its `t`, against `JSON.parse` of the MF1 that it was made from.
import { setFlagsFromString } from 'node:v8';
import { Script } from 'node:vm';
import * as packed from 'mf2kit/packed';
import { cpuMilliseconds, median } from './clock.js';
import { realLocale } from './real-locale.js';
import { markdownTable } from './table.js';

const ROUNDS = 21;
const LOADS = 10;

const { json, module } = await realLocale(true);
// A module can be evaluated only once, so it runs as a script whose value is its default export.
// The block keeps its variable out of the global object, as a module does.
const script = module.replace(/^var (.*)export\{([\w$]+) as default\};\s*$/s, '{let $1$2}');
// An app loads a locale once. Here the engine would optimise the loop anew after each collection.
setFlagsFromString('--no-opt');
const evaluate = (text: string): packed.PackedLocale => new Script(text).runInThisContext();
const packedJson = JSON.stringify(evaluate(script));
const translator = (locale: packed.PackedLocale) =>
  packed.createTranslator(locale, packed as unknown as packed.Formatters);

const singleQuoted = (text: string): string => `'${text.replace(/[\\']/g, '\\$&')}'`;

const WAYS: [name: string, text: string, load: (text: string) => unknown][] = [
  ['`JSON.parse` of its MF1', json, JSON.parse],
  ['Packed, as JSON', packedJson, (text) => translator(JSON.parse(text))],
  ['Its MF1 as a module', `JSON.parse(${singleQuoted(json)})`, evaluate],
  ['Packed, as a module', script, (text) => translator(evaluate(text))],
];

let copies = 0;
/** No two texts are the same, so that the engine's cache of compiled code is of no use. */
const copyOf = (text: string): string =>
  Buffer.from(text + (copies++).toString(2).replaceAll('0', ' ').replaceAll('1', '\n')).toString();

const rounds = Array.from({ length: ROUNDS }, () =>
  WAYS.map(([, text, load]) => {
    const texts = Array.from({ length: LOADS }, () => copyOf(text));
    gc!();
    const start = cpuMilliseconds();
    for (const each of texts) load(each);
    return (cpuMilliseconds() - start) / LOADS;
  }),
);
const times = WAYS.map((_, index) => median(rounds.map((round) => round[index]!)));
console.log(
  markdownTable([
    ["Loading Overseerr's German", 'ms', 'ratio'],
    ...WAYS.map(([name], index) => [
      name,
      times[index]!.toFixed(2),
      `${(times[index]! / times[0]!).toFixed(1)}×`,
    ]),
  ]),
);
