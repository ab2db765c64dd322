import { printable } from '@mf2kit/model/internal';
import {
  applyEdits,
  isPseudoLocale,
  openProject,
  pseudoEdits,
  type LocaleEdit,
} from '@mf2kit/project/internal';
import { canonicalLocale, showValue } from '@mf2kit/runtime';
import { counted } from '../../counted.js';
import { reportFileErrors, reportMessageError } from '../../format/report.js';
import { UsageError, type Io } from '../../io.js';
import { projectOptions, type ProjectFlags } from '../../project-options.js';

export interface PseudoFlags extends ProjectFlags {
  locale?: string[];
}

export async function runPseudo(
  io: Io,
  folder: string | undefined,
  flags: PseudoFlags,
): Promise<void> {
  const catalog = openProject({ ...projectOptions(io, flags), catalog: folder }).catalog();
  catalog.requireSource();
  const locales = targetsOf(flags.locale, catalog.sourceLocale);
  const files = catalog.sourceLocales.flatMap((locale) => catalog.filesOf(locale));
  for (const file of files) reportFileErrors(io, file);
  if (files.some(({ errors }) => errors.some(({ id }) => id === undefined))) {
    throw new UsageError('A file of the source locale is broken, so nothing was written.');
  }
  const entries = files.flatMap((file) =>
    file.entries.filter((entry) => catalog.sourceOf(entry.id)?.entry === entry),
  );

  const all: LocaleEdit[] = [];
  const lines = locales.map((locale, index) => {
    const { edits, broken } = pseudoEdits(entries, locale);
    if (!index)
      for (const { entry, error } of broken)
        reportMessageError(io, error, catalog.sourceOf(entry.id));
    const ids = new Set(edits.map(({ id }) => id));
    for (const edit of edits) all.push({ ...edit, locale });
    for (const { id } of catalog
      .filesOf(locale)
      .flatMap((file) => [...file.entries, ...file.gaps])) {
      if (!ids.has(id)) all.push({ locale, id, source: null });
    }
    const names = new Set(edits.map(({ id }) => catalog.placeFor(locale, id).file));
    const where = names.size === 1 ? printable([...names][0]!) : counted(names.size, 'file');
    return `${locale}: ${counted(edits.length, 'message')} in ${where}\n`;
  });
  await applyEdits(catalog, all);
  io.stdout.write(lines.join(''));
}

/** A pseudo-locale has the language of the source, whose plural forms its messages have. */
function targetsOf(asked: string[] | undefined, sourceLocale: string): string[] {
  const { language, script } = new Intl.Locale(sourceLocale);
  const usual = ['XA', 'XB'].map((region) => `${new Intl.Locale(language, { script, region })}`);
  const locales = [...new Set(asked?.map((locale) => canonicalLocale(locale)) ?? usual)];
  // All of a locale's messages are replaced, which must never happen to real ones.
  const real = locales.find((locale) => !isPseudoLocale(locale) || locale === sourceLocale);
  if (real) {
    const why = real === sourceLocale ? 'is the source locale' : 'is not a pseudo-locale';
    throw new UsageError(`${showValue(real)} ${why}; give ${usual[0]} or ${usual[1]}.`);
  }
  return locales;
}
