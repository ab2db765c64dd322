// Makes one MF2 message from the forms of an i18next message.
import { MessageError } from '@mf2kit/model';
import { show } from '@mf2kit/model/internal';
import { isValidName } from '@mf2kit/parser';
import { noteList, type Note } from '../catalog/reader.js';
import { checkLength, print, type Span } from '../conversion.js';
import { renamedTag, renamedValue, toWritable } from '../names.js';
import { takeName, variable } from '../nodes.js';
import { declare, declareDropped } from '../variants/declare.js';
import { pairedTags } from '../variants/tags.js';
import { toRows } from '../variants/tree-to-rows.js';
import { plainValue, type Branch, type Test } from '../variants/tree.js';
import { chooseForm, type Input } from './choose-form.js';
import { readFormats } from './formats.js';
import { nestedIds, readNestingOptions } from './nesting.js';
import type { Form } from './suffixes.js';
import { tokenize, type Interpolation, type Nesting, type TagToken } from './tokens.js';

export interface I18nextMessage {
  id: string;
  namespace: string;
  forms: readonly Form[];
}

/** The message that a `$t()` refers to. */
export interface Found {
  /** Left out if the message is MF2 already, and has more than text and plain values. */
  forms: readonly Form[] | undefined;
  /** Set if the locale lacks the message, and this one's is used. */
  fallbackLocale: string | undefined;
}

export interface I18nextOptions {
  locale: string | undefined;
  bareValues?: boolean;
  ignoreTag?: boolean;
  /** For the source locale: the values that other locales select by, which it must have too. */
  selectorsOf?(id: string): Test[];
  find(id: string): Found | undefined;
  cardinalAndOrdinal: ReadonlySet<string>;
}

export interface I18nextConversion {
  text: string;
  notes: Note[];
  renames: Map<string, string>;
  /** What the message selects by. */
  tests: Test[];
  /** The contexts of the message and of those nested in it. */
  contexts: Set<string>;
  /** The forms that no context and no count leads to. */
  unreachable: Form[];
  /** The first format of each variable, or an empty string, by the variable's old name. */
  formats: Map<string, string>;
}

/** A value that a `$t()` passes on. `pieces` is how it prints. */
interface Binding {
  input: Input;
  pieces: Branch;
}

interface Scope {
  namespace: string;
  bindings: ReadonlyMap<string, Binding>;
  /** The ids of the messages being read, outermost first. */
  path: readonly string[];
  /** Where notes go while a nested message is read: to the outermost `$t()`. */
  nestedAt?: Span & { id: string };
}

type Warn = (type: Note['type'], message: string) => void;

const MAX_DEPTH = 50;
/** Nesting can grow a message exponentially. */
const MAX_TOKENS = 200_000;
const KIND_ORDER = ['string', 'exact', 'cardinal', 'ordinal'];
const SPACED_TAG = /< \/? ?\w{2,50} ?\/? ?>|<\/ \w{1,50} ?>|< \/? ?\d ?\/? ?>/;

/** Throws a `MessageError` if a `$t()` cannot be replaced by its text, or a limit is passed. */
export function convertI18next(
  message: I18nextMessage,
  options: I18nextOptions,
): I18nextConversion {
  const { locale, bareValues } = options;
  const [notes, addNote] = noteList();
  const tests = new Map<string, Test>();
  const renames = new Map<string, string>();
  const formats = new Map<string, string>();
  const taken = new Set(['count', 'context', 'ordinal']);
  const unreachable = new Set(message.forms);
  const contexts = new Set<string>();
  let tokenCount = 0;

  function testOf(argument: string, kind: Test['kind']): Test {
    const id = `${kind} ${argument}`;
    return tests.get(id) ?? tests.set(id, { argument, kind, offset: 0 }).get(id)!;
  }

  function nameOf(name: string, warn: Warn): string {
    if (!formats.has(name)) formats.set(name, '');
    if (isValidName(name)) return (taken.add(name), name);
    if (!renames.has(name)) renames.set(name, takeName(taken, toWritable(name)));
    warn('renamed', renamedValue(`{{${name}}}`, renames.get(name)!));
    return renames.get(name)!;
  }

  const inputOf = (name: string, { bindings }: Scope, warn: Warn): Input =>
    bindings.get(name)?.input ?? { variable: nameOf(name, warn) };

  function readInterpolation(token: Interpolation, scope: Scope, warn: Warn): Branch {
    const { name, written } = token;
    if (!name || /[{}]|^-\s/.test(name)) {
      warn(
        'syntax-as-text',
        `${show(written)} names no value, so it stays plain text, as in i18next`,
      );
      return [written];
    }
    const input = inputOf(name, scope, warn);
    if ('literal' in input) {
      const { pieces } = scope.bindings.get(name)!;
      if (token.formats.length)
        warn('inexact', `The format of ${written} is left out, since $t() gives its value`);
      return pieces;
    }
    const value = plainValue(input.variable, bareValues);
    if (token.formats.length === 0) return [value];
    if (!formats.get(input.variable))
      formats.set(renames.has(name) ? name : input.variable, token.formats[0]!);
    return [{ ...value, ...readFormats(token.formats, locale, warn) }];
  }

  function bind(token: Nesting, scope: Scope, warn: Warn): Map<string, Binding> {
    const given = readNestingOptions(token) ?? cannotInline(token, 'its options are not JSON');
    const bindings = new Map(scope.bindings);
    for (const [name, value] of given) {
      if ('variable' in value) {
        const outer = scope.bindings.get(value.variable);
        bindings.set(name, outer ?? { input: inputOf(value.variable, scope, warn), pieces: [] });
        continue;
      }
      const pieces = tokenize(`${value.literal ?? ''}`, false).flatMap((each) =>
        typeof each === 'string'
          ? [each]
          : each.type === 'interpolation'
            ? readInterpolation(each, scope, warn)
            : [each.written],
      );
      const [only] = pieces;
      const isVariable = pieces.length === 1 && typeof only === 'object' && only.type === 'value';
      // A count in quotes is text, for which i18next chooses no plural form.
      const input = isVariable && name !== 'count' ? { variable: only.argument } : value;
      if (
        name === 'context' &&
        'literal' in input &&
        pieces.some((piece) => typeof piece !== 'string')
      )
        cannotInline(token, 'its context is built from several parts');
      bindings.set(name, { input, pieces });
    }
    return bindings;
  }

  function readNesting(
    token: Nesting,
    scope: Scope,
    at: Span & { id: string },
    warn: Warn,
  ): Branch {
    if (token.key.includes('{{')) cannotInline(token, 'its key depends on a value');
    const bindings = bind(token, scope, warn);
    const ns = bindings.get('ns')?.input;
    const candidates = nestedIds(token.key, scope.namespace, ns && 'literal' in ns && ns.literal);
    const [id, namespace] =
      candidates.find(([each]) => options.find(each)) ??
      cannotInline(token, `there is no message ${show(candidates[0]![0])}`);
    if (scope.path.includes(id)) cannotInline(token, `${show(id)} would contain itself`);
    if (scope.path.length > MAX_DEPTH)
      throw new MessageError('limit', `$t() is nested more than ${MAX_DEPTH} deep`);
    const found = options.find(id)!;
    const origin = found.fallbackLocale
      ? ` from ${found.fallbackLocale}, since this locale lacks it`
      : '';
    warn(
      'inlined',
      `MF2 cannot refer to another message, so the text of ${show(id)} is copied here${origin}; change both from now on`,
    );
    if (token.formats.length) warn('inexact', `The format of ${token.written} is left out`);
    const forms =
      found.forms ??
      cannotInline(token, `${show(id)} is MF2 already, and has more than text and plain values`);
    return readForms(id, forms, { namespace, bindings, path: [...scope.path, id], nestedAt: at });
  }

  function readTag(tag: TagToken, scope: Scope, warn: Warn): Branch {
    const name = toWritable(tag.name);
    if (name !== tag.name) warn('renamed', renamedTag(tag.name, name));
    const entries = tag.attributes.map(([key, text]) => {
      const [first] = tokenize(text, false);
      const input =
        typeof first === 'object'
          ? inputOf((first as Interpolation).name, scope, warn)
          : { literal: text };
      return [
        key,
        'variable' in input
          ? variable(input.variable)
          : { type: 'literal', value: `${input.literal}` },
      ];
    });
    return [
      {
        type: 'markup',
        kind: tag.kind,
        name,
        ...(entries.length && { options: Object.fromEntries(entries) }),
      },
    ];
  }

  function readText(
    id: string,
    source: string,
    scope: Scope,
    hasTags: boolean,
    outer?: Span,
  ): Branch {
    checkLength(source.length);
    const tokens = tokenize(source, hasTags);
    if ((tokenCount += tokens.length + 1) > MAX_TOKENS)
      throw new MessageError('limit', 'The converted message would have more than 200,000 parts');
    const tags = tokens.filter((token) => typeof token !== 'string' && token.type === 'tag');
    const paired = pairedTags(tags.filter(hasSimpleAttributes));
    let end = 0;
    return tokens.flatMap((token) => {
      const isText = typeof token === 'string';
      const span = { start: end, end: (end += isText ? token.length : token.written.length) };
      const at = scope.nestedAt ?? { id, ...(outer ?? span) };
      const warn: Warn = (type, text) => addNote({ type, message: text, ...at });
      if (isText) {
        const spaced = hasTags && SPACED_TAG.exec(token)?.[0];
        if (spaced)
          warn('syntax-as-text', `${show(spaced)} stays plain text; for markup, remove its spaces`);
        else if (/\{\{|\}\}|\$t\(/.test(token))
          warn(
            'syntax-as-text',
            'A placeholder is not complete, so it stays plain text, as in i18next',
          );
        return [token];
      }
      if (token.type === 'interpolation') return readInterpolation(token, scope, warn);
      if (token.type === 'nesting') return readNesting(token, scope, at, warn);
      if (paired.has(token)) return readTag(token, scope, warn);
      const reason = hasSimpleAttributes(token)
        ? 'has no partner'
        : 'has an attribute that MF2 cannot build';
      warn('syntax-as-text', `The tag ${show(token.written)} ${reason}, so it stays plain text`);
      return readText(id, token.written, scope, false, span);
    });
  }

  function readForms(id: string, forms: readonly Form[], scope: Scope): Branch {
    const at = scope.nestedAt ?? { id: forms[0]!.id, start: 0, end: 0 };
    // i18next falls back for a whole message. Inside another, the text around a missing form differs too.
    const warn: Warn = (type, text) =>
      addNote({ type: scope.nestedAt ? 'inexact' : type, message: text, ...at });
    for (const { context } of forms) if (context) contexts.add(context);
    const branches = new Map<Form, Branch>();
    return chooseForm(forms, {
      locale,
      hasBothKinds: options.cardinalAndOrdinal.has(id),
      inputOf: (name) => scope.bindings.get(name)?.input ?? { variable: name },
      testOf,
      warn,
      read(form) {
        unreachable.delete(form);
        if (!branches.has(form))
          branches.set(form, readText(form.id, form.source, scope, !options.ignoreTag));
        return branches.get(form)!;
      },
    });
  }

  const { id, namespace, forms } = message;
  const root = readForms(id, forms, { namespace, bindings: new Map(), path: [id] });
  const variables = [...new Set([...tests.values()].map(({ argument }) => argument))];
  const rank = ({ argument, kind }: Test): number =>
    variables.indexOf(argument) * KIND_ORDER.length + KIND_ORDER.indexOf(kind);
  const allTests = [...tests.values()].sort((a, b) => rank(a) - rank(b));
  const [rows, usedTests] = toRows(root, allTests, locale);
  const declared = declare(rows, usedTests, new Set(), taken);
  const { selectorsOf } = options;
  const text = print(
    selectorsOf ? declareDropped(declared, [...allTests, ...selectorsOf(id)]) : declared,
  );
  return {
    text,
    notes,
    renames,
    tests: allTests,
    contexts,
    unreachable: [...unreachable],
    formats,
  };
}

/** An option of markup is one literal or one variable. */
function hasSimpleAttributes({ attributes }: TagToken): boolean {
  const isSimple = ([, value]: [string, string]): boolean =>
    !/\{\{|\$t\(/.test(value) || /^\{\{[^{},]+\}\}$/.test(value);
  return (
    attributes.every(isSimple) &&
    new Set(attributes.map(([name]) => name)).size === attributes.length
  );
}

function cannotInline({ written }: Nesting, reason: string): never {
  throw new MessageError('error', `${show(written)} has no MF2 form, because ${reason}`, {
    suggestion: 'write the text in its place, or pass it as a value',
  });
}
