import { MessageFunctionError } from '@mf2kit/runtime';

/** A class of the host's `Intl`. It is looked up on first need, since an engine may lack it, or all of `Intl`. */
export function hostClass<Name extends keyof typeof Intl>(name: Name): (typeof Intl)[Name] {
  const found = globalThis.Intl?.[name];
  if (found) return found;
  throw new MessageFunctionError('unsupported-operation', `There is no Intl.${name}`, {
    suggestion: /Number|Plural/.test(name)
      ? 'add the functions of mf2kit/formatjs'
      : 'add a polyfill',
  });
}

/** A key for locales and checked `Intl` options, none of which holds a space. It is much faster than JSON. */
export function intlKey(locales: readonly string[], options: object, extra?: string): string {
  let key = `${locales}`;
  for (const name in options) {
    const value = options[name as never];
    if (value !== undefined) key += ` ${name}${value}`;
  }
  return extra === undefined ? key : `${key}|${extra}`;
}
