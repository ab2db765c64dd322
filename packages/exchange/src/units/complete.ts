// A fast path of `fromUnits`, for a message whose units came back in order, all translated and
// reviewed, and with the source text that they left with.
import type { RebuildOptions } from '../format.js';
import { gridOf } from '../message/compare.js';
import { finishTable, type Cell } from '../message/finish.js';
import type { Incoming } from '../message/incoming.js';
import { toSentence } from '../message/pieces.js';
import { attempt } from '../message/read.js';
import type { Table } from '../message/table.js';
import { hasBreak } from './damage.js';
import { outlineOf, type NamedUnit } from './from-units.js';
import { unitPieces } from './to-units.js';
import { isBlank, sameItems, samePieces } from './unit.js';

const isFinished = ({ unit: { state, problem, target } }: NamedUnit): boolean =>
  (state === 'done' || state === 'unstated') && !problem && !isBlank(target) && !hasBreak(target);

export function readComplete(units: NamedUnit[], options: RebuildOptions): Incoming | undefined {
  const { master, home } = options;
  const { selectors } = master.table;
  const names = master.names.selectors;
  if (!units.every((each) => isFinished(each) && sameItems(each.selectors, names)))
    return undefined;
  if (!selectors.every(({ call }) => call)) return undefined;
  const tables: Table[] = home ? [home] : [];
  if (selectors.length > 0) tables.push(outlineOf(selectors, units));
  const grid = gridOf(options, ...tables);
  const { forms, columns } = grid;
  if (forms.length !== units.length || columns.length !== selectors.length) return undefined;
  if (selectors.length > 0 && !grid.placesOf(tables.at(-1)!).every((place, at) => place === at))
    return undefined;

  const cells: Cell[] = [];
  let isConfirmed = true;
  for (const form of forms) {
    const { keys, unit } = units[cells.length]!;
    const source = grid.sourceOf(form);
    if (!sameItems(keys, form.keys) || source.length === 0) return undefined;
    if (!samePieces(unit.source, unitPieces(source, master))) return undefined;
    const sentence = attempt(() => toSentence(unit.target, master));
    if (!Array.isArray(sentence)) return undefined;
    if (form.need === 'needed' && unit.state !== 'done') isConfirmed = false;
    cells.push({ form, sentence, isFiller: false });
  }
  return {
    translation: finishTable(grid, cells, home),
    hasCurrentSource: true,
    isConfirmed,
    placeOf: (other, { keys }) =>
      other.columns.length === columns.length
        ? units.find((each) => sameItems(each.keys, keys))?.unit
        : undefined,
  };
}
