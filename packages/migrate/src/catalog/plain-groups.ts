// To i18next every object is a group. The other commands read an object with a key such as
// "message" as one message with a description, and so would lose the keys beside it.
import { readCatalogText } from '@mf2kit/project/formats';
import { editCatalogText, type PlacedFile, type TextOptions } from '@mf2kit/project/internal';

const MESSAGE_KEY = /\.(message|defaultMessage|string)$/;

const mayHaveMessageKey = ({ format, text }: PlacedFile): boolean =>
  (format === 'json' || format === 'yaml') &&
  /\b(message|defaultMessage|string)["']?\s*:/.test(text);

/** Reads every object as a group, by claiming that the source locale has each such key as an id. */
const asGroups = (options: TextOptions): TextOptions => ({
  ...options,
  isSource: false,
  sourceHas: (id) => MESSAGE_KEY.test(id),
});

export const readAsGroups = (file: PlacedFile): PlacedFile =>
  mayHaveMessageKey(file)
    ? { ...file, ...readCatalogText(file.text, asGroups(file.options)) }
    : file;

/**
 * Moves each such key out of its object, as `"error.message"`, which keeps its id.
 * @returns The new text, and the ids that could not be moved because their object is in a list.
 */
export function keepGroups(file: PlacedFile, text: string): [text: string, unmoved: string[]] {
  if (!mayHaveMessageKey(file)) return [text, []];
  // An object may have all three keys, and each shows only when the one before it has moved.
  for (let round = 0; ; round++) {
    const grouped = readCatalogText(text, asGroups(file.options));
    const usual = new Set(
      readCatalogText(text, { ...file.options, sourceHas: undefined }).entries.map(({ id }) => id),
    );
    const hidden = grouped.entries.filter(({ id }) => MESSAGE_KEY.test(id) && !usual.has(id));
    const movable = hidden.filter(
      ({ path }) => typeof path.at(-2) === 'string' && !`${path.at(-1)}`.includes('.'),
    );
    if (movable.length === 0 || round === 3) return [text, hidden.map(({ id }) => id)];
    const without = editCatalogText(
      grouped,
      movable.map(({ id }) => ({ id, source: null })),
    );
    text = editCatalogText(
      readCatalogText(without, grouped.options),
      movable.map(({ id, source, path }) => ({
        id,
        source,
        like: { path: [...path.slice(0, -2), path.slice(-2).join('.')] },
      })),
    );
  }
}
