import { StateEffect, StateField, type Range } from '@codemirror/state';
import { Decoration, EditorView, type DecorationSet } from '@codemirror/view';
import type { Span } from '@mf2kit/check/editor';

export const setChosenVariant = StateEffect.define<Span | undefined>();

const chosenLine = Decoration.line({ class: 'chosen-line' });

/** Tints the lines of the variant that the present values choose. */
export const chosenVariant = StateField.define<DecorationSet>({
  create: () => Decoration.none,
  update(old, { effects, changes, newDoc }) {
    const effect = effects.find((each) => each.is(setChosenVariant));
    if (!effect) return old.map(changes);
    const span: Span | undefined = effect.value;
    const lines: Range<Decoration>[] = [];
    for (let at = span?.start ?? 0; span && at < span.end; at = newDoc.lineAt(at).to + 1) {
      lines.push(chosenLine.range(newDoc.lineAt(at).from));
    }
    return Decoration.set(lines);
  },
  provide: (field) => EditorView.decorations.from(field),
});
