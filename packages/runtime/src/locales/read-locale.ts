import { MessageError } from '@mf2kit/model';
import { show } from '@mf2kit/model/internal';

/**
 * Reads a tag, a POSIX name (`sr_RS.UTF-8@latin`) or Java's (`zh_TW_#Hant`), or throws `bad-locale`.
 * Every bundle has this, so it reads only the modifiers that can change formatting.
 * `canonicalLocale` reads the rest, and passes its own rewriting of the name as `name`.
 */
export function readLocale(written: string, name = written): string {
  let cause;
  try {
    const tag = name
      .trim()
      .replace(/_/g, '-')
      .replace('@latin', '#Latn')
      .replace('@cyrillic', '#Cyrl')
      .replace('@devanagari', '#Deva')
      // The script goes after the language, and a variant or an extension goes last.
      .replace(/^(\w+)\b([^#]*#)([A-Z][a-z]{3})-?/, '$1-$3$2')
      .replace(/-?-?(\.[\w-]*)?[@#](valencia|u-)/, '-$2')
      .replace(/-?-?[.@#].*/, '');
    // BCP 47 allows longer language codes, such as "english", but none is in use.
    if (/^[a-z]{2,3}(-\w+)*$/i.test(tag))
      return globalThis.Intl?.getCanonicalLocales?.(tag)[0] ?? tag;
  } catch (error) {
    cause = error;
  }
  throw new MessageError('bad-locale', `${show(written)} is not a locale`, {
    cause,
    suggestion: 'use a tag such as en or pt-BR',
  });
}
