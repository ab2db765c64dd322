import fc from 'fast-check';
import { translatedMessage } from './arbitraries.js';

/** Each `%` gets a text. Whether the last has forms for `$m` depends on its texts. */
const FRAMES = [
  '%{$n}%',
  '%{#b}%{$n :number}{/b}%',
  '.input {$n :number} .match $n 1 {{%}} * {{%{$n}%}}',
  '.input {$n :number} .match $n one {{%}} * {{{$n}%}}',
  '.input {$n :integer} .match $n 0 {{%}} one {{{$n}%}} few {{%}} * {{{$n}%}}',
  '.input {$n :number} .input {$m :number} .match $n $m 0 one {{%}} 0 * {{%}} * * {{{$m}%}}',
];
const TEXTS = ['', 'a', 'a', ' files', ' of', '.', ' .', ': ', '\n', '\uffff', '\\{'];

const message = fc
  .tuple(fc.constantFrom(...FRAMES), fc.infiniteStream(fc.constantFrom(...TEXTS)))
  .map(([frame, texts]) => frame.replaceAll('%', () => texts.next().value))
  .filter((source) => !/^ ?\.[{]/.test(source));

const reworded = (source) => source.replace(/\\[{}\\]/g, '').replaceAll('word', ' word');

/** Sources with translations, of which many differ only in their text. */
export const rewordings = (count) => [
  ...fc.sample(fc.record({ source: message, translation: message }), count),
  ...fc.sample(translatedMessage, Math.ceil(count / 150)).flatMap((pair) => {
    const [source, translation] = [reworded(pair.source), reworded(pair.translation)];
    return [
      pair,
      { source, translation },
      { source, translation: translation.replaceAll('😀', ' abc') },
    ];
  }),
];
