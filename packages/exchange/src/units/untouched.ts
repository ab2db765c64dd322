// A fast path of `fromUnits`, for the units that most files are made of: those that say just what
// an export would say today.
import type { RebuildOptions } from '../format.js';
import { gridOf } from '../message/compare.js';
import type { Incoming } from '../message/incoming.js';
import type { NamedUnit } from './from-units.js';
import { selectorNames, unitPieces } from './to-units.js';
import { sameItems, samePieces } from './unit.js';

export function readUntouched(units: NamedUnit[], options: RebuildOptions): Incoming | undefined {
  const { home, master } = options;
  if (!home) return undefined;
  const grid = gridOf(options, home);
  const forms = grid.reached;
  if (forms.length !== units.length) return undefined;
  const names = selectorNames(grid, master);
  const isUntouched = forms.every((form, at) => {
    const { selectors, keys, unit } = units[at]!;
    return (
      unit.state === 'done' &&
      !unit.problem &&
      sameItems(selectors, names) &&
      sameItems(keys, form.keys) &&
      samePieces(unit.target, unitPieces(grid.rowOf(home, form)!.sentence, master)) &&
      samePieces(unit.source, unitPieces(grid.sourceOf(form), master))
    );
  });
  return isUntouched ? { translation: home, hasCurrentSource: true, isConfirmed: true } : undefined;
}
