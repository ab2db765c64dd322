// A fast path of `fromUnits`, for a message with no selector whose one unit came back reviewed and
// with the source text that it left with.
import type { RebuildOptions } from '../format.js';
import type { Incoming } from '../message/incoming.js';
import { toSentence } from '../message/pieces.js';
import { attempt } from '../message/read.js';
import { hasBreak } from './damage.js';
import type { NamedUnit } from './from-units.js';
import { unitPieces } from './to-units.js';
import { isBlank, samePieces } from './unit.js';

export function readSingle(
  units: NamedUnit[],
  { master, home }: RebuildOptions,
): Incoming | undefined {
  const { selectors, unit } = units[0]!;
  const { source, target, state } = unit;
  if (units.length > 1 || selectors.length > 0 || unit.problem) return undefined;
  if (master.table.selectors.length > 0 || home?.selectors.length) return undefined;
  if ((state !== 'done' && state !== 'unstated') || isBlank(target) || hasBreak(target))
    return undefined;
  const original = master.table.rows[0]!.sentence;
  if (original.length === 0 || !samePieces(source, unitPieces(original, master))) return undefined;
  const sentence = attempt(() => toSentence(target, master));
  if (!Array.isArray(sentence)) return undefined;
  return {
    translation: { selectors: [], rows: [{ keys: [], sentence }], declared: [] },
    hasCurrentSource: true,
    isConfirmed: state === 'done',
  };
}
