// Reads a file that is being typed, whose last edit has left a string or a bracket open.
import { readModule, type ReadOptions } from './read-module.js';
import type { Module } from './terms.js';

export interface Repaired {
  module: Module;
  /** Where an offset of the module's text is in the text that was given. */
  originalOffset(offset: number): number;
}

const CLOSERS: Record<string, string> = { '(': ')', '[': ']', '{': '}' };

/** The lines before the error that are tried, since a parser often fails only at the next token. */
const LINES_BACK = 3;
const MAX_CLOSERS = 4;

/** Tries to close what one line leaves open. There is no result if that does not help. */
export function repair(broken: Module, options: ReadOptions): Repaired | undefined {
  const { path, text, failure } = broken;
  for (const [at, added] of insertionsFor(text, failure!.start)) {
    const module = readModule(path, text.slice(0, at) + added + text.slice(at), options);
    if (module.failure) continue;
    const originalOffset = (offset: number): number =>
      offset > at ? Math.max(at, offset - added.length) : offset;
    return { module, originalOffset };
  }
  return undefined;
}

function* insertionsFor(text: string, errorAt: number): Generator<[number, string]> {
  const lines = Array.from(text.matchAll(/^.*\S.*$/gm)).filter(({ index }) => index <= errorAt);
  for (const { 0: line, index } of lines.slice(-LINES_BACK).reverse()) {
    const { quoteAt, closers } = openIn(line);
    const quote = line[quoteAt] ?? '';
    const ends = [line.trimEnd().length];
    // Some brackets may be closed already, as in `{t('cart.|}`.
    if (quote) ends.unshift(quoteAt + 1 + line.slice(quoteAt + 1).search(/[\s)\]},;<>/]|$/));
    for (const end of new Set(ends)) {
      for (let count = 0; count <= Math.min(closers.length, MAX_CLOSERS); count++) {
        const added = quote + closers.slice(0, count).join('');
        if (added) yield [index + end, added];
        if (/<[A-Za-z][^>]*$/.test(line)) yield [index + end, `${added} />`];
      }
    }
  }
}

/** The string that a line leaves open, and the closing brackets that it lacks, innermost first. */
function openIn(line: string): { quoteAt: number; closers: string[] } {
  const closers: string[] = [];
  let quoteAt = -1;
  for (let at = 0; at < line.length; at++) {
    const char = line[at]!;
    if (quoteAt >= 0) {
      if (char === '\\') at++;
      else if (char === line[quoteAt]) quoteAt = -1;
    } else if ('\'"`'.includes(char)) {
      // An apostrophe in a word of JSX text starts no string.
      if (!/\p{L}/u.test(line[at - 1] ?? '')) quoteAt = at;
    } else if (CLOSERS[char]) closers.unshift(CLOSERS[char]);
    else if (char === closers[0]) closers.shift();
  }
  return { quoteAt, closers };
}
