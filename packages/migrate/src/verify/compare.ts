import type { Markup } from '@mf2kit/model';
import { parseMessage } from '@mf2kit/parser';
import { MessageFormat, type Functions, type MessagePart } from '@mf2kit/runtime';
import { toText } from '@mf2kit/runtime/internal';
import type { Samples } from './samples.js';

export type Values = Record<string, unknown>;

export interface Verification {
  /** How many sets of values were tried. */
  count: number;
  /** The trials in which the two messages print different texts. Markup shows as `⟦b⟧…⟦/b⟧`. */
  differences: { values: Values; before: string; after: string }[];
  /** False if the message has too many paths to try them all. */
  isComplete: boolean;
}

export interface VerifyOptions {
  locale: string;
  functions: Functions;
}

export interface Comparison {
  samples: Map<string, Samples>;
  /** The next variable that the old message needs to choose a text, given the values so far. */
  nextNeeded(values: ReadonlyMap<string, unknown>): string | undefined;
  /** `undefined` if the old message has no text for these values. */
  before(values: Values): string | undefined;
  after(values: Values): string;
}

const MAX_PATHS = 20_000;

export const showTag = (name: string, kind: Markup['kind']): string =>
  `⟦${kind === 'close' ? '/' : ''}${name}${kind === 'standalone' ? '/' : ''}⟧`;

/** A fallback shows without its source, which each syntax spells in its own way. */
export function showParts(parts: readonly MessagePart[]): string {
  return parts
    .map((part) => {
      if ('kind' in part) {
        const options = Object.entries(part.options ?? {}).map(
          ([key, value]) => ` ${key}=${toText(value)}`,
        );
        return showTag(part.name + options.join(''), part.kind);
      }
      if ('source' in part) return '{\ufffd}';
      return ('parts' in part && part.parts ? part.parts : [part])
        .map(({ value }) => toText(value))
        .join('');
    })
    .join('');
}

/** Formats the new message from its text, so that printing it is checked too. */
export function formatterOf(
  text: string,
  { locale, functions }: VerifyOptions,
): (values: Values) => string {
  const message = new MessageFormat(locale, parseMessage(text), {
    functions,
    bidiIsolation: 'none',
  });
  return (values) => showParts(message.formatToParts(values, () => {}));
}

/** Takes each path through the old message's choices, with each sample that leads down it. */
export function compare({ samples, nextNeeded, before, after }: Comparison): Verification {
  const result: Verification = { count: 0, differences: [], isComplete: true };
  const pending = [new Map<string, unknown[]>()];
  for (let paths = 0, chosen; (chosen = pending.pop());) {
    const needed = nextNeeded(new Map([...chosen].map(([name, group]) => [name, group[0]])));
    if (needed !== undefined) {
      for (const group of samples.get(needed)!.toReversed())
        pending.push(new Map(chosen).set(needed, group));
      continue;
    }
    if (++paths > MAX_PATHS) return { ...result, isComplete: false };
    // Variables that the old message ignores on this path are varied too, to show that the new one ignores them.
    const lists = [...samples].map(([name, groups]) => {
      const group = chosen!.get(name);
      return [
        name,
        group ?? (groups.length > 1 ? groups.map(([first]) => first) : groups[0]!),
      ] as const;
    });
    const rounds = lists.reduce((most, [, list]) => Math.max(most, Math.min(list.length, 8)), 1);
    for (let round = 0; round < rounds; round++) {
      const values = Object.fromEntries(
        lists.map(([name, list]) => [name, list[(round + paths - 1) % list.length]]),
      );
      const old = before(values);
      if (old === undefined) continue;
      const texts = { before: old, after: after(values) };
      result.count++;
      if (texts.before !== texts.after) result.differences.push({ values, ...texts });
    }
  }
  return result;
}
