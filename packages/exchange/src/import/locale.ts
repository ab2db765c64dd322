// Which of the catalogue's locales a returned file is for. Platforms spell locales in their own ways.
import { basename, dirname } from 'node:path';
import { show } from '@mf2kit/model/internal';
import { fileError } from '@mf2kit/project/internal';
import type { ReturnedPart } from '../format.js';
import type { Workspace } from '../workspace.js';

const SUGGESTION = 'name its locale with --locale';

/** `pl` and `pl-PL` are the same in full, and so are `zh-CN` and `zh-Hans`. */
const inFull = (locale: string): string =>
  new Intl.Locale(locale.replace(/^no\b/, 'nb')).maximize().toString();

/** The locale of the catalogue that a name means; or a new one, if it means none of them. */
function matchLocale(name: string, file: string, workspace: Workspace): string | undefined {
  const locale = workspace.localeOfName(name.trim().replace(/\.utf-?8$/i, ''));
  const { catalog, record } = workspace;
  const known = [...new Set([catalog.sourceLocale, ...catalog.locales, ...record.locales])];
  if (!locale || known.includes(locale)) return locale;
  const alike = known.filter((each) => inFull(each) === inFull(locale));
  if (alike.length < 2) return alike[0] ?? locale;
  const reason = `Its locale ${name} could be ${alike.join(' or ')}`;
  throw fileError('bad-catalog-file', file, reason, { suggestion: SUGGESTION });
}

/** As in `pl.json`, `messages.pl.json`, `messages_pl_PL.json` and `pl/messages.json`. */
function namesInPath(path: string): string[] {
  const stem = basename(path).replace(/( \(\d+\))?\.\w+$/, '');
  const ending = /[._-]([a-z]{2}(?:[-_][A-Z][a-z]{3})?(?:[-_][A-Z]{2})?)$/.exec(stem)?.[1];
  return [stem, ending ?? '', basename(dirname(path))];
}

/** Throws if neither the file nor its path says, or they disagree. */
export function localeOfPart(
  part: ReturnedPart,
  path: string,
  file: string,
  workspace: Workspace,
): string {
  const fail = (reason: string): never => {
    throw fileError('bad-catalog-file', file, reason, { suggestion: SUGGESTION });
  };
  const [byName, byEnding, byFolder] = namesInPath(path).map(
    (name) => () => matchLocale(name, file, workspace),
  );
  const isSource = (locale: string | undefined): boolean =>
    locale === workspace.catalog.sourceLocale;
  if (part.locale === undefined) {
    const own = byName!() ?? byEnding!();
    // A platform may keep the source file's name, and give each language a folder.
    return (
      (!own || isSource(own) ? (byFolder!() ?? own) : own) ??
      fail('Neither the file nor its name gives a locale')
    );
  }
  const declared =
    matchLocale(part.locale, file, workspace) ?? fail(`${show(part.locale)} is not a locale`);
  const named = byName!();
  if (!named || named === declared || isSource(named) || byFolder!() === declared) return declared;
  // Some tools write only the language in the file.
  if (named.startsWith(`${part.locale}-`)) return named;
  return fail(`The file says that it is for ${part.locale}, but its name says ${named}`);
}

/** Throws if the file was translated from another language than the source locale's. */
export function requireSourceLanguage(
  { sourceLocale }: ReturnedPart,
  file: string,
  workspace: Workspace,
): void {
  const given = sourceLocale && workspace.localeOfName(sourceLocale);
  const languageOf = (locale: string): string => inFull(locale).split('-')[0]!;
  if (!given || languageOf(given) === languageOf(workspace.catalog.sourceLocale)) return;
  const reason = `The file was translated from ${given}, but the source locale is ${workspace.catalog.sourceLocale}`;
  throw fileError('bad-catalog-file', file, reason);
}
