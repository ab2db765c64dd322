import {
  MessageFunctionError,
  type Declaration,
  type Expression,
  type Message,
  type Pattern,
} from '@mf2kit/model';
import { show } from '@mf2kit/model/internal';
import { types } from '@mf2kit/runtime';
import {
  positionIn,
  print,
  withNotes,
  type Conversion,
  type ConversionNote,
  type NoteOptions,
  type Report,
} from '../conversion.js';
import { expression, takeName } from '../nodes.js';
import { variablesOf } from '../variables-of.js';
import { checkSize } from '../variants/flatten.js';
import { PLURAL_CATEGORIES, toMessage } from '../variants/rows.js';
import { asString, bodyOf, lastFunctionIn, readDraft, type ScopedDraft } from './read.js';
import { findUnreachable, reorder, selectorOfColumn } from './reorder.js';

export const NUMERIC_SELECTORS: readonly unknown[] = ['number', 'integer', 'percent', 'offset'];

/** Reports the selectors that may choose another variant after the conversion. */
function checkSelectors(
  source: string,
  draft: ScopedDraft,
  functions: (string | undefined)[],
  report: Report,
): void {
  functions.forEach((name, column) => {
    const span = draft.spans.get(draft.selectors[column]!)!;
    const keys = [...new Set(draft.variants.flatMap((variant) => variant.keys[column] ?? []))];
    if (NUMERIC_SELECTORS.includes(name)) {
      const bad = keys.find(
        (key) => !PLURAL_CATEGORIES.includes(key) && types.decimal.read(key) === undefined,
      );
      if (bad === undefined) return;
      const reason = `The key ${show(bad)} is neither a number nor a plural category, so its selector always fails`;
      throw new MessageFunctionError('bad-variant-key', reason, positionIn(source, span));
    }
    if (!name && keys.some((key) => /^(zero|one|two|few|many)$/.test(key))) {
      const message = `The selector ${source.slice(span.start, span.end)} has no function, so it compares text; for plural categories, use :number`;
      report('unreachable-variant', span, message);
    } else if (name && name !== 'string' && keys.length > 1) {
      const message = `The same variant is chosen only if :${name} matches at most one key for a value: the draft takes the first that matches, and MF2 the one that the function prefers`;
      report('inexact', span, message);
    }
  });
}

/** Gives each selector a variable, as MF2 now requires. Adds to `declarations`, and may simplify placeholders. */
function declareSelectors(
  draft: ScopedDraft,
  functions: (string | undefined)[],
  declarations: Declaration[],
) {
  const declared = new Set(declarations.map(({ name }) => name));
  const inDeclarations = new Set(
    declarations.flatMap(({ value }) => variablesOf(value).map(({ name }) => name)),
  );
  const body = bodyOf(draft);
  const names = new Map<string, string>();

  return (column: number): string => {
    const written = draft.selectors[column]!;
    const name = written.arg?.type === 'variable' ? written.arg.name : undefined;
    if (name && functions[column] && !written.function) return name;
    const id = JSON.stringify(written);
    if (names.has(id)) return names.get(id)!;
    const value = functions[column] ? written : asString(written);
    // `.input` changes what every other use of the variable sees, so all of them must be the same expression.
    const uses = body.filter((node) => variablesOf(node).some((each) => each.name === name));
    const isInput =
      name &&
      !declared.has(name) &&
      !inDeclarations.has(name) &&
      variablesOf(written).filter((each) => each.name === name).length === 1 &&
      uses.every((node) => node === written || JSON.stringify(node) === JSON.stringify(value));
    if (isInput) {
      declarations.push({ type: 'input', name, value } as Declaration);
      for (const node of uses)
        if (!draft.selectors.includes(node as Expression)) delete (node as Expression).function;
    } else {
      const wanted = `${name ?? 'selector'}_${value.function!.name.replace(':', '_')}`;
      declarations.push({ type: 'local', name: takeName(draft.taken, wanted), value });
    }
    return names.set(id, declarations.at(-1)!.name).get(id)!;
  };
}

function convert(source: string, report: Report): Message {
  const draft = readDraft(source);
  checkSize(draft.variants.length, 2 * draft.selectors.length);
  const functions = draft.selectors.map(lastFunctionIn(draft));
  checkSelectors(source, draft, functions, report);
  const unreachable = findUnreachable(draft.variants);
  for (const variant of unreachable) {
    const span = draft.spans.get(variant)!;
    const written = show(source.slice(span.start, span.end));
    report(
      'unreachable-variant',
      span,
      `The variant ${written} is dropped: an earlier one always wins`,
    );
  }
  const { rows, groups } = reorder(
    draft.variants.filter((variant) => !unreachable.has(variant)),
    functions.map((name) => NUMERIC_SELECTORS.includes(name)),
  );

  const declarations = [...draft.declarations];
  const selectorOf = declareSelectors(draft, functions, declarations);
  const selectors = groups.map(([first], index) => {
    const selector = selectorOfColumn(first!);
    const name = selectorOf(selector);
    const next = groups[index + 1]?.[0];
    if (next === undefined || selectorOfColumn(next) !== selector) return name;
    // The number's exact keys need a selector of their own, before that of its categories.
    const exact = takeName(draft.taken, `${name}_exact`);
    declarations.push({ type: 'local', name: exact, value: expression(name) });
    return exact;
  });
  const copy = (pattern: Pattern): Pattern => JSON.parse(JSON.stringify(pattern));
  return toMessage(
    declarations,
    selectors,
    groups,
    rows.map(({ keys, value }) => ({ keys, value: copy(value) })),
  );
}

/**
 * Reads the early MF2 draft as a data model that chooses the same variant for all values.
 * Throws a `MessageError` for a message that is broken or too large.
 */
export const fromDraft = (source: string, options: NoteOptions = {}): Message =>
  withNotes(options, (report) => convert(source, report));

/** Converts the early MF2 draft to today's syntax. Throws as `fromDraft` does. */
export function convertDraft(source: string): Conversion {
  const notes: ConversionNote[] = [];
  const text = print(fromDraft(source, { onNote: (note) => notes.push(note) }));
  return { text, notes, renames: new Map() };
}
