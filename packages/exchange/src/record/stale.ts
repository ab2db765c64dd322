// The check that `mf2 check` and the language server add for stale translations.
import type { Diagnostic } from '@mf2kit/check';
import { show } from '@mf2kit/model/internal';
import type { PlacedFile, ProjectCatalog } from '@mf2kit/project/internal';
import { fingerprintOf } from '../message/read.js';
import { isStale, SourceRecord } from './record.js';

/** Reports each translation that was made from an older source text. Throws if the record is damaged. */
export function findStaleTranslations(
  { catalog, isWanted }: { catalog: ProjectCatalog; isWanted(file: PlacedFile): boolean },
  report: (diagnostic: Omit<Diagnostic, 'severity'> & { file: string }) => void,
): void {
  const record = new SourceRecord(catalog);
  const fingerprints = new Map<string, string>();
  for (const locale of catalog.locales) {
    if (!record.has(locale) || catalog.sourceLocales.includes(locale)) continue;
    if (!catalog.filesOf(locale).some(isWanted)) continue;
    for (const [id, { file, entry }] of catalog.messagesOf(locale)) {
      const original = isWanted(file) && catalog.sourceOf(id);
      if (!original) continue;
      if (!fingerprints.has(id)) fingerprints.set(id, fingerprintOf(original.entry.source));
      const source = fingerprints.get(id)!;
      const line = record.get(locale, id, () => ({
        source,
        translation: fingerprintOf(entry.source),
      }));
      if (!isStale(line, source)) continue;
      const isEdited = line!.translation !== fingerprintOf(entry.source);
      report({
        rule: 'stale-translation',
        message: `The source of ${show(id)} has changed since it was translated, and now reads ${show(original.entry.source)}.`,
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
