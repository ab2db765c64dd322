/** What an app imports: this for the index, and `virtual:mf2/pl` for a locale. */
export const SPECIFIER = 'virtual:mf2';

/** The messages of one locale; with a prefix, only those whose id is or starts with it. */
export interface Selection {
  locale: string;
  prefix: string;
}

/** A module that the plugin makes. */
export type Target = 'index' | Selection;

// Other plugins leave alone an id that starts with NUL. The last part names the chunk.
const BASE = '\0virtual-mf2/';

/** An id passes through URLs, so it holds no character that means something there. */
const escape = (name: string): string =>
  name.replace(/[^\w.-]/g, (char) => `~${char.charCodeAt(0).toString(16).padStart(4, '0')}`);

const unescape = (name: string): string =>
  name.replace(/~(.{4})/g, (_, code) => String.fromCharCode(parseInt(code, 16)));

export const idOf = (target: Target): string =>
  target === 'index'
    ? `${BASE}index.js`
    : `${BASE}${[target.locale, target.prefix].filter(Boolean).map(escape).join('/')}.js`;

export function targetOfId(id: string): Target | undefined {
  if (!id.startsWith(BASE)) return undefined;
  const [locale, prefix = ''] = id.slice(BASE.length, -'.js'.length).split('/').map(unescape);
  return locale === 'index' ? locale : { locale: locale!, prefix };
}

export function targetOfSpecifier(specifier: string): Target | undefined {
  if (specifier === SPECIFIER) return 'index';
  if (!specifier.startsWith(`${SPECIFIER}/`)) return undefined;
  return { locale: specifier.slice(SPECIFIER.length + 1), prefix: '' };
}
