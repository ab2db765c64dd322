// Compares converted messages with what the project's own copy of i18next prints.
import { createRequire } from 'node:module';
import { join } from 'node:path';
import { pathToFileURL } from 'node:url';
import { MessageError } from '@mf2kit/model';
import { memoize } from '@mf2kit/runtime';
import type { I18nextConversion, I18nextMessage } from '../i18next/convert.js';
import { parseFormat, unitOf } from '../i18next/formats.js';
import { DEFAULT_NAMESPACE } from '../i18next/nesting.js';
import type { Resources } from '../i18next/resources.js';
import type { Form } from '../i18next/suffixes.js';
import { tokenize } from '../i18next/tokens.js';
import { toWritable } from '../names.js';
import { pairedTags } from '../variants/tags.js';
import {
  compare,
  formatterOf,
  showTag,
  type Values,
  type Verification,
  type VerifyOptions,
} from './compare.js';
import {
  categoryOf,
  countsFor,
  DATES,
  groupSamples,
  NUMBERS,
  TEXTS,
  type Samples,
} from './samples.js';

/** The part of i18next's API that is used here. */
export interface I18next {
  createInstance(): I18next;
  init(options: object): unknown;
  exists(key: string, options: object): boolean;
  t(key: string, options: object): unknown;
}

type Options = VerifyOptions & { bareValues?: boolean; ignoreTag?: boolean };

/** Looks in each folder and above it, and then beside this package. */
export async function loadI18next(folders: readonly string[]): Promise<I18next> {
  for (const from of [...folders.map((folder) => join(folder, 'index.js')), import.meta.url]) {
    let path: string;
    try {
      path = createRequire(from).resolve('i18next');
    } catch {
      continue;
    }
    const loaded = await import(/* @vite-ignore */ pathToFileURL(path).href);
    return loaded.default ?? loaded;
  }
  throw new MessageError('bad-config', '--verify compares with i18next, which is not installed', {
    suggestion: 'run "npm install --save-dev i18next", or leave out --verify',
  });
}

/** i18next can take minutes over a longer text that has many placeholders. */
const MAX_LENGTH = 10_000;

/** A colon in a key would be taken for the end of a namespace. */
const keyOf = (id: string, prefix: string): string =>
  id.slice(prefix ? prefix.length + 1 : 0).replaceAll(':', '\u2236');

/** i18next 24 dropped `_plural` and `_0`, so such a form is given under its current suffix. */
function currentId(
  id: string,
  { id: own, context, isOrdinal, category }: Form,
  isOld: boolean,
): string {
  return isOld ? [id, context, isOrdinal && 'ordinal', category].filter(Boolean).join('_') : own;
}

/** Shows the tags of a formatted text as markup is shown. */
function showTags(text: string): string {
  const tokens = tokenize(text, true);
  const paired = pairedTags(
    tokens.filter((token) => typeof token !== 'string' && token.type === 'tag'),
  );
  return tokens
    .map((token) => {
      if (typeof token === 'string') return token;
      if (token.type !== 'tag' || !paired.has(token)) return token.written;
      return showTag(
        toWritable(token.name) + token.attributes.map((pair) => ` ${pair.join('=')}`).join(''),
        token.kind,
      );
    })
    .join('');
}

function samplesOfFormat(format: string, bareValues: boolean | undefined): readonly unknown[] {
  const [name] = parseFormat(format);
  if (name === 'number' || name === 'currency') return NUMBERS;
  if (name === 'datetime') return DATES;
  if (name === 'relativetime') return [-3, 1, 12];
  if (name === 'list') return [['a'], ['a', 'b', 'c']];
  return bareValues ? TEXTS : [...TEXTS, 12_345.5];
}

export class I18nextVerifier {
  readonly #i18next: I18next;

  constructor(i18next: I18next, resources: Resources) {
    const store: Record<string, Record<string, Record<string, string>>> = {};
    const add = (locale: string, namespace: string, key: string, source: string): void => {
      ((store[locale] ??= Object.create(null))[namespace] ??= Object.create(null))[key] = source;
    };
    for (const file of resources.files) {
      const { locale, prefix } = file;
      const converted = file.entries.filter(({ id }) => resources.isMF2(locale, id));
      const all = [
        ...resources.messagesOf(file),
        ...converted.map(({ id }) => [id, resources.formsOf(locale, id) ?? []] as const),
      ];
      for (const [id, forms] of all) {
        for (const form of forms) {
          const isOld = resources.plan.oldPlurals.has(form.context ? `${id}_${form.context}` : id);
          const key = keyOf(currentId(id, form, isOld), prefix);
          for (const name of new Set([prefix, prefix.replaceAll('.', '/')]))
            add(locale, name || DEFAULT_NAMESPACE, key, form.source);
          // With one file for each locale, a top-level group can be a namespace.
          const dot = prefix ? -1 : key.indexOf('.');
          if (dot > 0) add(locale, key.slice(0, dot), key.slice(dot + 1), form.source);
        }
      }
    }
    this.#i18next = i18next.createInstance();
    this.#i18next.init({
      resources: store,
      lng: resources.files[0]!.locale,
      load: 'currentOnly',
      fallbackNS: DEFAULT_NAMESPACE,
      fallbackLng: (locale: string) => resources.chainOf(locale),
      interpolation: { escapeValue: false },
      initImmediate: false,
      initAsync: false,
      showSupportNotice: false,
    });
  }

  verify(
    { id, namespace, forms }: I18nextMessage,
    conversion: I18nextConversion,
    options: Options,
  ): Verification {
    const { locale, bareValues, ignoreTag } = options;
    const { text, renames, tests, formats } = conversion;
    if (forms.some(({ source }) => source.length > MAX_LENGTH && /\{\{|\$t\(/.test(source)))
      return { count: 0, differences: [], isComplete: false };
    const samples = new Map<string, Samples>();
    // Names are also searched for here, so that one that the converter overlooked shows as a difference.
    for (const { source } of forms)
      for (const [, name] of source.matchAll(/\{\{-?\s*([\w.]+)\s*[,}]/g))
        samples.set(name!, [[...TEXTS]]);
    for (const [name, format] of formats)
      samples.set(name, [[...samplesOfFormat(format, bareValues)]]);
    const selectors = new Set<string>();
    for (const { argument, kind } of tests) {
      selectors.add(argument);
      if (kind !== 'string') samples.set(argument, countSamples(locale, bareValues));
      else if (argument === 'ordinal') samples.set(argument, [[true], [false]]);
      else
        samples.set(
          argument,
          [...conversion.contexts, ''].map((context) => [context]),
        );
    }
    const isOrdinal = !selectors.has('ordinal') && forms.some((form) => form.isOrdinal);
    const key = keyOf(id, namespace);
    const formatNew = formatterOf(text, options);
    // A tag that had to stay text was reported, and may look whole once its values are filled in.
    const hasTagsAsText =
      !ignoreTag && conversion.notes.some(({ type }) => type === 'syntax-as-text');
    const format = hasTagsAsText ? (values: Values) => showTags(formatNew(values)) : formatNew;
    const newValue = (name: string, value: unknown): unknown => {
      const [formatName, formatOptions] = parseFormat(formats.get(name) ?? '');
      if (formatName !== 'relativetime') return value;
      const unit = unitOf(formatOptions);
      return unit === 'quarter' ? { months: 3 * Number(value) } : { [`${unit}s`]: value };
    };
    return compare({
      samples,
      nextNeeded: (values) => [...selectors].find((name) => !values.has(name)),
      before: (values) => {
        const given = {
          ...(isOrdinal && { ordinal: true }),
          ...asOptions(values, { lng: locale, ns: namespace || DEFAULT_NAMESPACE }),
        };
        // A form that the locale lacks was reported. i18next then prints another language.
        if (forms.length > 1 || forms[0]!.id !== id)
          if (!this.#i18next.exists(key, { ...given, fallbackLng: [] })) return undefined;
        const printed = `${this.#i18next.t(key, given)}`;
        return ignoreTag || !printed.includes('<') ? printed : showTags(printed);
      },
      after: (values) =>
        format(
          Object.fromEntries(
            Object.entries(values).map(([name, value]) => [
              renames.get(name) ?? name,
              newValue(name, value),
            ]),
          ),
        ),
    });
  }
}

/**
 * The values go under `replace`, so that one named `defaultValue` is not taken for an option.
 * A `$t()` takes its language and its namespace from there too.
 */
function asOptions(values: Values, place: Values): Values {
  const { count, context, ordinal } = values;
  const options = Object.entries({ count, context, ordinal }).filter(
    ([, value]) => value !== undefined,
  );
  return { ...Object.fromEntries(options), ...place, replace: { ...place, ...values } };
}

const countSamples = /* @__PURE__ */ memoize(
  (locale: string, bareValues: boolean | undefined): Samples => {
    // A bare count is meant to print in the locale's way, so only those are tried that look the same.
    const counts = countsFor([0], []).filter(
      (count) => !bareValues || count.toLocaleString(locale) === `${count}`,
    );
    return groupSamples(counts, (count) => [
      count === 0,
      categoryOf(locale, {})(count),
      categoryOf(locale, { type: 'ordinal' })(count),
    ]);
  },
);
