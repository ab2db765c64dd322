// Rebuilds a message from its units.
import { MessageError } from '@mf2kit/model';
import type { RebuildOptions } from '../format.js';
import { gridOf } from '../message/compare.js';
import { finishTable, type Cell } from '../message/finish.js';
import type { Form, Grid } from '../message/grid.js';
import type { Incoming, Problem } from '../message/incoming.js';
import { unspell } from '../message/names.js';
import { describeForm } from '../message/notes.js';
import { textOfToken, toSentence, type Piece } from '../message/pieces.js';
import { attempt } from '../message/read.js';
import { isCategory } from '../message/selectors.js';
import {
  append,
  sentenceKey,
  type Key,
  type Row,
  type Sentence,
  type Table,
} from '../message/table.js';
import { undoDamage } from './damage.js';
import { selectorNames, unitPieces } from './to-units.js';
import type { UnitId } from './unit-id.js';
import { isBlank, samePieces, type ReturnedUnit } from './unit.js';

export interface NamedUnit extends UnitId {
  unit: ReturnedUnit;
}

interface Text extends Row {
  unit: ReturnedUnit;
  isReviewed: boolean;
}

const idOf = (keys: Key[]): string => (keys.length > 0 ? JSON.stringify(keys) : '');

const failure = ({ start, end }: ReturnedUnit, error: MessageError): { problem: Problem } => ({
  problem: { start, end, error },
});

export const hasTarget = ({ source, target, state, problem }: ReturnedUnit): boolean =>
  !!problem || (!isBlank(target) && !(state === 'untranslated' && samePieces(source, target)));

/** A platform may still hold the units of an earlier export, with other selectors. */
function ofOneStructure(units: NamedUnit[], options: RebuildOptions): NamedUnit[] {
  if (units.length === 1) return units;
  const structureOf = ({ selectors }: NamedUnit): string => selectors.join(' ');
  const structures = new Set(units.map(structureOf));
  if (structures.size === 1) return units;
  const grid = gridOf(options, ...(options.home ? [options.home] : []));
  const current = selectorNames(grid, options.master).join(' ');
  const chosen = structures.has(current) ? current : structureOf(units.at(-1)!);
  return units.filter((unit) => structureOf(unit) === chosen);
}

/** Without the tokens that only some formats need. */
function plainPieces(pieces: Piece[]): Piece[] {
  const plain: Piece[] = [];
  for (const piece of pieces)
    append(plain, typeof piece === 'string' ? piece : (textOfToken(piece) ?? piece));
  return plain;
}

/** A table with the keys of some units, and another text for each. */
export const outlineOf = (selectors: Table['selectors'], units: NamedUnit[]): Table => ({
  selectors,
  rows: units.map(({ keys }, at): Row => ({ keys, sentence: [`${at}`] })),
  declared: [],
});

export function fromUnits(all: NamedUnit[], options: RebuildOptions): Incoming {
  const { master, home, takesUnreviewed } = options;
  const filled = all.filter(({ unit }) => hasTarget(unit));
  if (filled.length === 0) return {};
  const units = ofOneStructure(filled, options);
  const first = units[0]!;
  const selectors = first.selectors.map(
    (name) => master.table.selectors[master.names.selectors.indexOf(name)] ?? unspell(name)?.value,
  );
  const unknown = first.selectors.find((_, at) => !selectors[at]?.call);
  if (unknown !== undefined) {
    const reason = `It was made from an older source, which chose by ${unknown}`;
    return failure(
      first.unit,
      new MessageError('older-source', reason, { suggestion: EXPORT_AGAIN }),
    );
  }

  // The grid comes first, since it tells which source text each unit left with.
  const returned = outlineOf(selectors as Table['selectors'], units);
  const grid = gridOf(options, ...(home ? [home] : []), returned);
  const places = grid.placesOf(returned);
  const idOfForm = ({ keys }: Form): string => idOf(places.map((at) => keys[at]));
  const forms = new Map(grid.forms.map((form) => [idOfForm(form), form]));

  const texts = new Map<string, Text>();
  const hasAllSelectors = grid.placesOf(master.table).every((at) => places.includes(at));
  let hasCurrentSource = hasAllSelectors ? undefined : false;
  for (const { keys, unit: given } of units) {
    const id = idOf(keys);
    const form = forms.get(id);
    const sent = form && unitPieces(grid.sourceOf(form), master);
    const unit = sent ? undoDamage(given, sent) : given;
    if (sent && !isBlank(unit.source))
      hasCurrentSource =
        (hasCurrentSource ?? true) && samePieces(plainPieces(unit.source), plainPieces(sent));
    const isReviewed = unit.state === 'done' || unit.state === 'unstated';
    const sentence = unit.problem
      ? new MessageError('unreadable-target', unit.problem)
      : attempt(() => toSentence(unit.target, master));
    if (!Array.isArray(sentence)) {
      if (isReviewed || takesUnreviewed) return { ...failure(unit, sentence), hasCurrentSource };
      return { unreviewed: unit };
    }
    const twin = texts.get(id);
    if (twin && sentenceKey(twin.sentence) !== sentenceKey(sentence)) {
      const reason = 'The file has this unit twice, with different translations';
      return failure(
        unit,
        new MessageError('duplicate-unit', reason, { suggestion: 'remove one' }),
      );
    }
    texts.set(id, { keys, sentence, unit, isReviewed });
  }

  const isTaken = ({ isReviewed }: Text): boolean => isReviewed || takesUnreviewed;
  const taken = [...texts.values()].filter(isTaken);
  const incoming: Incoming = { hasCurrentSource, isConfirmed: true };
  const cells: Cell[] = [];
  let lacking: Form | undefined;
  for (const form of grid.forms) {
    const text = texts.get(idOfForm(form));
    const { sentence, isFiller } =
      text && isTaken(text)
        ? { sentence: text.sentence, isFiller: false }
        : fillIn(grid, form, returned, taken, home, text?.sentence);
    if (text && !text.isReviewed) {
      const before = isTaken(text) ? home && grid.rowOf(home, form)!.sentence : sentence;
      if (!before || sentenceKey(before) !== sentenceKey(text.sentence))
        incoming.unreviewed ??= text.unit;
    }
    if (form.need === 'needed' && grid.sourceOf(form).length > 0) {
      if (text?.unit.state !== 'done') incoming.isConfirmed = false;
      if (!text?.isReviewed) incoming.isPartial = true;
    }
    if (sentence) cells.push({ form, sentence, isFiller });
    else lacking ??= form;
  }
  if (taken.length === 0 || (lacking && incoming.unreviewed))
    return { ...incoming, isConfirmed: false };
  if (lacking) {
    const reason = `It has no text for when ${describeForm(grid, lacking)}`;
    const empty = all.find(({ keys }) => idOf(keys) === idOfForm(lacking));
    const suggestion = empty ? 'translate all of its forms' : EXPORT_AGAIN;
    return failure((empty ?? first).unit, new MessageError('missing-form', reason, { suggestion }));
  }
  incoming.translation = finishTable(grid, cells, home);
  incoming.placeOf = (other, { keys }) =>
    other.columns.length === grid.columns.length
      ? texts.get(idOf(places.map((at) => keys[at])))?.unit
      : undefined;
  return incoming;
}

const EXPORT_AGAIN = 'export it again';

/**
 * The text of a form that did not come back.
 * @param suggested What its unit holds, marked as unfinished.
 */
function fillIn(
  grid: Grid,
  form: Form,
  returned: Table,
  taken: Row[],
  home: Table | undefined,
  suggested: Sentence | undefined,
): { sentence: Sentence | undefined; isFiller: boolean } {
  const before = home && grid.rowOf(home, form)!;
  const isFiller =
    !before || before.keys.filter(isCategory).length < form.keys.filter(isCategory).length;
  const general = grid.select(returned, form.matches, taken)?.sentence;
  if (form.need === 'unreached' || (form.need === 'rare' && isFiller))
    return { sentence: general ?? before?.sentence, isFiller };
  if (before) return { sentence: before.sentence, isFiller };
  if (!suggested && grid.sourceOf(form).length === 0) return { sentence: [], isFiller: false };
  // An unfinished form that only repeats the general one is a form that the translation lacks.
  const isRepeated =
    suggested && taken.some(({ sentence }) => sentenceKey(sentence) === sentenceKey(suggested));
  return { sentence: isRepeated && form.keys.some(isCategory) ? suggested : undefined, isFiller };
}
