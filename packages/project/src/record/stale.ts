// The check that `mf2 check` and the language server add for stale translations.
import { showValue } from '@mf2kit/runtime';
import type { ProjectCatalog } from '../catalog/project-catalog.js';
import type { PlacedFile } from '../disk/read.js';
import type { Position } from '../formats/types.js';
import { createTableReader } from './fast-table.js';
import { fingerprintOf } from './read-table.js';
import { isStale, SourceRecord } from './record.js';

interface StaleTranslation extends Position {
  rule: string;
  message: string;
  suggestion: string;
  file: string;
  id: string;
  locale: string;
}

/** Reports each translation that was made from an older source text. Throws if the record is damaged. */
export function findStaleTranslations(
  { catalog, isWanted }: { catalog: ProjectCatalog; isWanted(file: PlacedFile): boolean },
  report: (diagnostic: StaleTranslation) => void,
): void {
  const record = new SourceRecord(catalog);
  const read = createTableReader();
  const fingerprints = new Map<string, string>();
  for (const locale of catalog.locales) {
    if (!record.has(locale) || catalog.sourceLocales.includes(locale)) continue;
    if (!catalog.filesOf(locale).some(isWanted)) continue;
    for (const [id, { file, entry }] of catalog.messagesOf(locale)) {
      const original = isWanted(file) && catalog.sourceOf(id);
      if (!original) continue;
      if (!fingerprints.has(id)) fingerprints.set(id, fingerprintOf(original.entry.source, read));
      const source = fingerprints.get(id)!;
      const line = record.get(locale, id, () => ({
        source,
        translation: fingerprintOf(entry.source, read),
      }));
      if (!isStale(line, source)) continue;
      const isEdited = line!.translation !== fingerprintOf(entry.source, read);
      report({
        rule: 'stale-translation',
        message: `The source of ${showValue(id)} has changed since it was translated, and now reads ${showValue(original.entry.source)}.`,
        suggestion: isEdited
          ? 'if your edit has brought it up to date, run mf2 status --accept'
          : 'translate it again, or keep it with mf2 status --accept',
        file: file.file,
        id,
        locale,
        ...file.locate(entry.value.start, entry.value.end),
      });
    }
  }
}
