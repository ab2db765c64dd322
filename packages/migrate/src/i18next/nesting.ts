// What a `$t(key, {options})` refers to.
import type { Nesting } from './tokens.js';

export const DEFAULT_NAMESPACE = 'translation';

/** Stands for `{{name}}` outside quotes while the options are parsed as JSON. */
const UNQUOTED = '\ufdd0';

/** An option's value. Text may have interpolations in it. */
export type OptionValue = { variable: string } | { literal: unknown };

/** `undefined` if the options are not JSON. */
export function readNestingOptions({
  options = '{}',
}: Nesting): Map<string, OptionValue> | undefined {
  const json = (options.includes('"') ? options : options.replaceAll("'", '"')).replace(
    /"(?:[^"\\]|\\.)*"|\{\{-?\s*([^{}]+?)\s*\}\}/g,
    (found, name?: string) => (name ? JSON.stringify(UNQUOTED + name) : found),
  );
  try {
    return new Map(
      Object.entries(JSON.parse(json) as object).map(([name, value]) => [
        name,
        typeof value === 'string' && value[0] === UNQUOTED
          ? { variable: value.slice(1) }
          : { literal: value },
      ]),
    );
  } catch {
    return undefined;
  }
}

/**
 * The ids that a key may have, in the order to try. A namespace is a file's prefix, or a top-level group in a catalogue
 * with one file for each locale.
 * @param namespace That of the message in which the key stands.
 */
export function nestedIds(
  key: string,
  namespace: string,
  nsOption: unknown,
): [id: string, namespace: string][] {
  const colon = key.indexOf(':');
  const named = colon > 0 ? key.slice(0, colon) : nsOption;
  const within = (prefix: string, rest: string): [string, string] => [
    prefix ? `${prefix}.${rest}` : rest,
    prefix,
  ];
  // i18next looks in the default namespace if the app calls t('common:key') or sets `fallbackNS`.
  if (typeof named !== 'string')
    return [namespace, DEFAULT_NAMESPACE, ''].map((prefix) => within(prefix, key));
  const rest = key.slice(colon + 1).replaceAll(':', '.');
  const ids = [within(named.replaceAll('/', '.'), rest)];
  return named === DEFAULT_NAMESPACE ? [...ids, within('', rest)] : ids;
}
