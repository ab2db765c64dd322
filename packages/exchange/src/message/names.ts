// The names under which placeholders and selectors travel.
import { stringifyMessage } from '@mf2kit/parser';
import { attempt, readTable } from './read.js';
import {
  callValue,
  inputValue,
  markupPlaceholder,
  placeholdersIn,
  valuePlaceholder,
  type Placeholder,
  type Table,
  type Value,
} from './table.js';
import { toMessage } from './to-message.js';

/** Every format takes such a name. It has no double underscore, which marks the spelt-out ones. */
export const toName = (text: string): string =>
  text
    .replace(/[^\p{L}\p{N}\p{M}]+/gu, '_')
    .replace(/^(?=\p{N})|^$/u, '_')
    .replace(/(?<=.)_$/, '');

function wantedName({ call, input, literal, operand, declaration }: Value): string {
  const name = declaration?.name ?? input ?? operand?.declaration?.name;
  return toName(name ?? (literal ?? operand?.literal)?.slice(0, 30) ?? call!.name);
}

/** The names of a source message's parts. */
export class Names {
  /** Of each selector of the source. Unit ids have these, so they may repeat placeholders' names. */
  readonly selectors: string[] = [];
  readonly #placeholders = new Map<string, Placeholder>();
  readonly #namesByKey = new Map<string, string>();
  readonly #counts = new Map<string, number>();

  constructor({ selectors, rows, declared }: Table) {
    for (const value of selectors) {
      let name = wantedName(value);
      while (this.selectors.includes(name)) name = toName(`${name}_2`);
      this.selectors.push(name);
    }
    const shown = new Map<string, Placeholder>();
    for (const { sentence } of rows) {
      for (const part of placeholdersIn(sentence))
        if (!shown.has(part.key)) shown.set(part.key, part);
    }
    const expressions = [...shown.values()].filter(({ value }) => value);
    const sharing = new Map<string, number>();
    for (const { value } of expressions)
      sharing.set(wantedName(value!), (sharing.get(wantedName(value!)) ?? 0) + 1);
    for (const placeholder of expressions) {
      const { call, declaration } = placeholder.value!;
      const name = wantedName(placeholder.value!);
      // With the function in the name, it does not matter which of the two comes first.
      const isShared = sharing.get(name)! > 1 && call && !declaration;
      this.#add(isShared ? toName(`${name}_${call.name}`) : name, placeholder);
    }
    for (const value of [...selectors, ...declared]) {
      const placeholder = valuePlaceholder(value);
      if (!this.#namesByKey.has(placeholder.key)) this.#add(wantedName(value), placeholder);
    }
    for (const placeholder of shown.values()) {
      if (!placeholder.markup) continue;
      // In ICU, a tag starts with a letter.
      const name = toName(placeholder.markup.name).replace(/^(?![a-z])_?/i, 't');
      this.#add(placeholder.markup.kind === 'close' ? toName(`${name}_end`) : name, placeholder);
    }
  }

  #add(wanted: string, placeholder: Placeholder): void {
    let name = wanted;
    while (this.#placeholders.has(name)) {
      this.#counts.set(wanted, (this.#counts.get(wanted) ?? 1) + 1);
      name = toName(`${wanted}_${this.#counts.get(wanted)}`);
    }
    this.#placeholders.set(name, placeholder);
    this.#namesByKey.set(placeholder.key, name);
  }

  get all(): ReadonlyMap<string, Placeholder> {
    return this.#placeholders;
  }

  /** The source's own placeholder that prints the same, if it has one. */
  counterpart({ key, value }: Placeholder): Placeholder | undefined {
    // A translation may leave out the `:number` that the source declares for its selector.
    const isRaw = value && !value.call && value.input !== undefined && !this.#namesByKey.has(key);
    const wanted = isRaw ? callValue(value, { name: 'number', options: [] }).key : key;
    return this.#placeholders.get(this.#namesByKey.get(wanted)!);
  }

  nameOf(placeholder: Placeholder): string {
    return this.#namesByKey.get(placeholder.key) ?? spell(placeholder);
  }

  placeholderNamed(name: string): Placeholder | undefined {
    const known = this.#placeholders.get(name);
    if (known) return known;
    const spelt = unspell(name);
    return spelt && (this.#placeholders.get(this.#namesByKey.get(spelt.key)!) ?? spelt);
  }
}

/** The end of the markup that a placeholder opens. */
export const endOf = ({ markup }: Placeholder): Placeholder =>
  markupPlaceholder({ kind: 'close', name: markup!.name, options: [] });

const SHORT_ESCAPES: Record<string, string> = { ' :': '_', ' ': 's', '=': 'e', _: 'u' };
const UNESCAPES = Object.fromEntries(
  Object.entries(SHORT_ESCAPES).map((pair) => pair.toReversed()),
);

const escape = (text: string): string =>
  text.replace(/ :|[^a-z\d]/gi, (found) => {
    const code = found.charCodeAt(0).toString(16).toUpperCase();
    const hex = code.length > 2 ? `U${code.padStart(4, '0')}` : code.padStart(2, '0');
    return `_${SHORT_ESCAPES[found] ?? hex}`;
  });

const unescape = (text: string): string =>
  text.replace(
    /_(?:([_seu])|U([\dA-F]{4})|([\dA-F]{2}))/g,
    (_, short: string, long: string, hex: string) =>
      UNESCAPES[short] ?? String.fromCharCode(parseInt(long ?? hex, 16)),
  );

/**
 * A name that holds a whole placeholder, for one that only a translation has: `{$n :integer}` is
 * `n__integer`. So a file can bring the translation back even if the catalogue has lost it.
 */
export function spell({ key, value, markup }: Placeholder): string {
  if (value && !value.call && value.input !== undefined) return `${escape(value.input)}__`;
  const inline = { key, markup, value: value && { ...value, declaration: undefined } };
  const table = { selectors: [], rows: [{ keys: [], sentence: [inline] }], declared: [] };
  const text = stringifyMessage(toMessage(table));
  return text.startsWith('{$') ? escape(text.slice(2, -1)) : `own__${escape(text)}`;
}

export function unspell(name: string): Placeholder | undefined {
  if (!name.includes('__') || name.startsWith('__')) return undefined;
  const text = /^own___(7B|2E)/.test(name) ? unescape(name.slice(5)) : `{$${unescape(name)}}`;
  const raw = /^\{\$(\S+) :\}$/.exec(text);
  const table = attempt(() => readTable(raw ? `{$${raw[1]}}` : text));
  if (!('rows' in table) || table.selectors.length > 0) return undefined;
  const [part, ...rest] = table.rows[0]!.sentence;
  if (typeof part !== 'object' || rest.length > 0) return undefined;
  return raw ? valuePlaceholder(inputValue(part.value!.input!)) : part;
}
