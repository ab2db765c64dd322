// The work of `mf2 pseudo`.
import { canonicalLocale, MessageError, showValue } from '@mf2kit/runtime';
import { isPseudoLocale, pseudoEdits } from '../formats/rewrites/pseudo.js';
import { applyEdits, type LocaleEdit } from './edits.js';
import type { ProjectCatalog } from './project-catalog.js';
import { isMisread, type RewriteListener } from './rewrite-listener.js';

interface PseudoLocale {
  locale: string;
  messageCount: number;
  files: string[];
}

/**
 * Replaces all messages of some pseudo-locales with ones made from the source locale's.
 * @param asked By default, the regions XA and XB of the source locale's language.
 */
export async function writePseudoLocales(
  catalog: ProjectCatalog,
  asked: readonly string[] | undefined,
  { onFile, onBroken }: RewriteListener,
): Promise<PseudoLocale[]> {
  catalog.requireSource();
  const locales = targetsOf(asked, catalog.sourceLocale);
  const sources = catalog.sourceLocales.flatMap((locale) => catalog.filesOf(locale));
  for (const file of sources) onFile(file);
  if (sources.some(isMisread)) {
    const reason = 'A file of the source locale is broken, so nothing was written.';
    throw new MessageError('bad-catalog-file', reason);
  }
  const entries = sources.flatMap((file) =>
    file.entries.filter((entry) => catalog.sourceOf(entry.id)?.entry === entry),
  );

  const all: LocaleEdit[] = [];
  const written = locales.map((locale, index) => {
    const { edits, broken } = pseudoEdits(entries, locale);
    if (!index) for (const { entry, error } of broken) onBroken(error, catalog.sourceOf(entry.id)!);
    const ids = new Set(edits.map(({ id }) => id));
    for (const edit of edits) all.push({ ...edit, locale });
    const old = catalog.filesOf(locale).flatMap((file) => [...file.entries, ...file.gaps]);
    for (const { id } of old) if (!ids.has(id)) all.push({ locale, id, source: null });
    const files = new Set(edits.map(({ id }) => catalog.placeFor(locale, id).file));
    return { locale, messageCount: edits.length, files: [...files] };
  });
  await applyEdits(catalog, all);
  return written;
}

/** A pseudo-locale has the language of the source, whose plural forms its messages have. */
function targetsOf(asked: readonly string[] | undefined, sourceLocale: string): string[] {
  const { language, script } = new Intl.Locale(sourceLocale);
  const usual = ['XA', 'XB'].map((region) => `${new Intl.Locale(language, { script, region })}`);
  const locales = [...new Set(asked?.map((locale) => canonicalLocale(locale)) ?? usual)];
  // All of a locale's messages are replaced, which must never happen to real ones.
  const real = locales.find((locale) => !isPseudoLocale(locale) || locale === sourceLocale);
  if (real) {
    const why = real === sourceLocale ? 'is the source locale' : 'is not a pseudo-locale';
    throw new MessageError(
      'bad-config',
      `${showValue(real)} ${why}; give ${usual[0]} or ${usual[1]}.`,
    );
  }
  return locales;
}
