import { tokensOf } from '@mf2kit/check/editor';
import { StateField, type Extension } from '@codemirror/state';
import { Decoration, EditorView, type DecorationSet } from '@codemirror/view';

/** Decorations that follow from the text alone. */
export function fromText(
  decorate: (source: string) => DecorationSet,
  provide: (field: StateField<DecorationSet>) => Extension,
): Extension {
  return StateField.define<DecorationSet>({
    create: ({ doc }) => decorate(doc.toString()),
    update: (old, { docChanged, newDoc }) => (docChanged ? decorate(newDoc.toString()) : old),
    provide,
  });
}

export const highlighting: Extension = fromText(
  (source) =>
    Decoration.set(
      tokensOf(source)
        .filter(({ start, end }) => start < end)
        .map(({ kind, start, end }) =>
          Decoration.mark({ class: `token-${kind}` }).range(start, end),
        ),
    ),
  (field) => EditorView.decorations.from(field),
);
