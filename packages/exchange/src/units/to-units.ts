// A message as units, one for each form.
import type { Form, Grid } from '../message/grid.js';
import type { Master } from '../message/master.js';
import { spell } from '../message/names.js';
import { describeForm } from '../message/notes.js';
import type { Outgoing } from '../message/outgoing.js';
import { characterToken, EMPTY, toPieces, type Piece } from '../message/pieces.js';
import { isCategory } from '../message/selectors.js';
import {
  append,
  sentenceKey,
  valuePlaceholder,
  type Sentence,
  type Table,
} from '../message/table.js';
import { printUnitId } from './unit-id.js';
import { isBlank, type Unit } from './unit.js';

/** XML cannot hold these, nor can UTF-8 hold half a surrogate pair. */
const UNWRITABLE = /([\0-\x08\v\f\x0e-\x1f\ufffe\uffff]|\p{Cs})/u;
const ALL_UNWRITABLE = new RegExp(UNWRITABLE, 'gu');

export function unitPieces(sentence: Sentence, master: Master): Piece[] {
  let pieces = toPieces(sentence, master);
  if (pieces.some((piece) => typeof piece === 'string' && UNWRITABLE.test(piece))) {
    const split = pieces.flatMap((piece) =>
      typeof piece === 'string'
        ? piece.split(UNWRITABLE).map((text, at) => (at % 2 ? characterToken(text) : text))
        : [piece],
    );
    pieces = [];
    for (const piece of split) append(pieces, piece);
  }
  return isBlank(pieces) ? [...pieces, EMPTY] : pieces;
}

export function selectorNames({ columns }: Grid, master: Master): string[] {
  return columns.map(({ selector: { value } }) => {
    const at = master.table.selectors.findIndex(({ key }) => key === value.key);
    return at >= 0 ? master.names.selectors[at]! : spell(valuePlaceholder(value));
  });
}

/** Whether the translation has no text of its own for a plural form, but shows that of `*`. */
function lacksForm(grid: Grid, translation: Table, form: Form): boolean {
  const row = grid.rowOf(translation, form)!;
  const places = grid.placesOf(translation);
  const isLacking = (at: number): boolean =>
    grid.columns[at]!.selector.type !== 'text' &&
    isCategory(form.keys[at]) &&
    row.keys[places.indexOf(at)] === undefined;
  if (!form.keys.some((_, at) => isLacking(at))) return false;
  const general = grid.forms.find(({ keys }) =>
    keys.every((key, at) => key === (isLacking(at) ? undefined : form.keys[at])),
  );
  return (
    general?.need === 'needed' &&
    sentenceKey(grid.rowOf(translation, general)!.sentence) === sentenceKey(row.sentence)
  );
}

/** Beside the key 1, only -1 is left for the English "one". Nobody should be asked to translate that. */
const isForNegatives = ({ need, samples }: Form): boolean =>
  need === 'rare' && samples.some((numbers) => numbers?.every((number) => number < 0));

export function toUnits(message: Outgoing): Unit[] {
  const { id, master, grid, translation, isStale, isFaulty, lacksForms, legendOf, stamp } = message;
  const selectors = selectorNames(grid, master);
  return grid.reached.flatMap((form): Unit[] => {
    const source = grid.sourceOf(form);
    const target = translation && grid.rowOf(translation, form)!.sentence;
    // There is nothing to translate in an empty variant.
    if (source.length === 0 && !target && selectors.length > 0 && grid.forms.length > 1) return [];
    if (!target && isForNegatives(form)) return [];
    const isLacking =
      !!translation && lacksForms && form.need === 'needed' && lacksForm(grid, translation, form);
    const notes = [...message.notes];
    const condition = selectors.length > 0 && describeForm(grid, form);
    if (condition) notes.push(`When ${condition}`);
    if (form.need === 'rare')
      notes.push('This form is rare. Left empty, it reads like the general one.');
    if (isStale) notes.push('The source has changed since this was translated.');
    if (isLacking) notes.push('The translation lacks this form, and shows the general one.');
    notes.push(...legendOf(target ? [source, target] : [source]));
    return [
      {
        id: printUnitId({ id, selectors, keys: form.keys }),
        source: unitPieces(source, master),
        target: target && unitPieces(target, master),
        needsWork: isStale || isFaulty || isLacking,
        notes: notes.map((note) =>
          UNWRITABLE.test(note) ? note.replace(ALL_UNWRITABLE, '\ufffd') : note,
        ),
        stamp,
      },
    ];
  });
}
