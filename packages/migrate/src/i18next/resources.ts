// The strings of all locales, since a suffix or a `$t()` can only be understood with the others.
import { parseMessage } from '@mf2kit/parser';
import type { Test } from '../variants/tree.js';
import type { Found } from './convert.js';
import { groupForms, planKeys, type Form, type KeyPlan } from './suffixes.js';

interface Entry {
  id: string;
  source: string;
}

export interface ResourceFile {
  locale: string;
  prefix: string;
  entries: readonly Entry[];
}

/** A converted message in i18next's syntax again, if it has only text and plain values. */
function asI18next(source: string): string | undefined {
  try {
    const message = parseMessage(source);
    if (message.type !== 'message' || message.declarations.length) return undefined;
    const parts = message.pattern.map((part) => {
      if (typeof part === 'string') return /\{\{|\$t\(|</.test(part) ? undefined : part;
      const isPlain = part.type === 'expression' && (part.function?.name ?? 'string') === 'string';
      return isPlain && part.arg?.type === 'variable' ? `{{${part.arg.name}}}` : undefined;
    });
    return parts.includes(undefined) ? undefined : parts.join('');
  } catch {
    return undefined;
  }
}

function inner<Value>(outer: Map<string, Map<string, Value>>, key: string): Map<string, Value> {
  return outer.get(key) ?? outer.set(key, new Map()).get(key)!;
}

export class Resources<E extends Entry = Entry> {
  readonly plan: KeyPlan;
  readonly files: readonly ResourceFile[];
  readonly chainOf: (locale: string) => readonly string[];
  readonly #byFile = new Map<ResourceFile, Map<string, Form[]>>();
  /** Each of these is by locale, then by id. */
  readonly #strings = new Map<string, Map<string, string>>();
  readonly #messages = new Map<string, Map<string, Form[]>>();
  readonly #converted = new Map<string, Map<string, string>>();

  /**
   * @param isOld False for an entry that is MF2 already.
   * @param chainOf The locales in which a message is looked for, in order.
   */
  constructor(
    files: readonly (ResourceFile & { entries: readonly E[] })[],
    isOld: (entry: E) => boolean,
    chainOf: (locale: string) => readonly string[],
    contexts: readonly string[] | undefined,
  ) {
    this.files = files;
    this.chainOf = chainOf;
    const strings = files.map(({ locale, entries }) => {
      const own = new Map<string, string>();
      for (const entry of entries as readonly E[]) {
        if (isOld(entry)) own.set(entry.id, entry.source);
        inner(isOld(entry) ? this.#strings : this.#converted, locale).set(entry.id, entry.source);
      }
      return own;
    });
    const converted = new Set([...this.#converted.values()].flatMap((own) => [...own.keys()]));
    this.plan = planKeys(strings, converted, contexts);
    files.forEach((file, index) => {
      const messages = groupForms(strings[index]!, file.locale, this.plan);
      this.#byFile.set(file, messages);
      for (const [id, forms] of messages) inner(this.#messages, file.locale).set(id, forms);
    });
  }

  messagesOf(file: ResourceFile): ReadonlyMap<string, readonly Form[]> {
    return this.#byFile.get(file)!;
  }

  isMF2(locale: string, id: string): boolean {
    return !!this.#converted.get(locale)?.has(id);
  }

  /** What the forms of a message select by, in any locale. */
  selectorsOf(id: string): Test[] {
    const forms = [...this.#messages.values()].flatMap((messages) => messages.get(id) ?? []);
    const tests: Test[] = [];
    if (forms.some(({ context }) => context))
      tests.push({ argument: 'context', kind: 'string', offset: 0 });
    if (forms.some(({ category }) => category))
      tests.push({ argument: 'count', kind: 'cardinal', offset: 0 });
    return tests;
  }

  /** What `$t(id)` gives in a locale. */
  find(locale: string, id: string): Found | undefined {
    for (const each of [locale, ...this.chainOf(locale)]) {
      const forms = this.formsOf(each, id);
      if (forms || this.isMF2(each, id))
        return { forms, fallbackLocale: each === locale ? undefined : each };
    }
    return undefined;
  }

  /** A locale's own forms for an id, which may also be that of one form or of one context. */
  formsOf(locale: string, id: string): readonly Form[] | undefined {
    const converted = this.#converted.get(locale)?.get(id);
    const messages = this.#messages.get(locale);
    if (converted === undefined && messages?.has(id)) return messages.get(id);
    const [base = '', context] = this.plan.contexts.get(id) ?? [];
    const ofContext = messages?.get(base)?.filter((form) => form.context === context);
    if (ofContext?.length) return ofContext.map((form) => ({ ...form, context: undefined }));
    const source =
      converted === undefined ? this.#strings.get(locale)?.get(id) : asI18next(converted);
    return source === undefined ? undefined : [{ id, source }];
  }
}
