// Turns a draft message into a data model and a few functions, so that the runtime formats it by the
// draft's rules.
import {
  MessageFunctionError,
  type Declaration,
  type Expression,
  type Markup,
  type Message,
  type Pattern,
} from '@mf2kit/model';
import { show } from '@mf2kit/model/internal';
import type { FunctionContext, Functions, MessageFunction, MessageValue } from '@mf2kit/runtime';
import { toText } from '@mf2kit/runtime/internal';
import { expression, variable } from '../nodes.js';
import { variablesOf } from '../variables-of.js';
import { asString, lastFunctionIn, throughLocals, type ScopedDraft } from './read.js';

export interface Lowered {
  /** Each placeholder follows a marker: standalone markup, which the draft lacks, named by its fallback. */
  model: Message;
  functions: Functions;
  /** The fallback of each node of the model at which an error can arise. */
  fallbacks: Map<object, string>;
  /** The nodes that are resolved to choose a variant. */
  selecting: Set<object>;
}

function matchingKeys(
  value: Partial<MessageValue>,
  keys: Set<string>,
): readonly string[] | undefined {
  if (value.selectKeys) return value.selectKeys(keys);
  return value.selectKey && [...keys].filter((key) => value.selectKey!(new Set([key])) === key);
}

/** A selector that takes the draft's selectors as numbered options. Its key is the index of the first matching variant. */
function firstMatch({ selectors, variants }: ScopedDraft, sources: string[]): MessageFunction {
  const keySets = selectors.map(
    (_, column) => new Set(variants.flatMap(({ keys }) => keys[column] ?? [])),
  );
  return (context, options) => {
    const matches = keySets.map((keys, column) => {
      // A selector that failed was reported, and is not among the options.
      if (!(column in options)) return new Set();
      let cause;
      try {
        const matched = matchingKeys(options[column] as MessageValue, keys);
        if (matched) return new Set(matched);
      } catch (thrown) {
        cause = thrown;
      }
      const reason = `${sources[column]} cannot choose a variant`;
      context.onError(new MessageFunctionError('bad-selector', reason, { cause }));
      return new Set();
    });
    const first = variants.findIndex(({ keys }) =>
      keys.every((key, column) => key === undefined || matches[column]!.has(key)),
    );
    return { type: 'variant', selectKeys: () => [`${first}`] };
  };
}

/** Gives one part with the text that `MessageFormat#format` would print for its operand. */
function textFunction(functions: Functions): MessageFunction {
  const text = (context: FunctionContext, _options: object, operand?: unknown): MessageValue => {
    const isNumber = typeof operand === 'number' || typeof operand === 'bigint';
    const isDate = typeof (operand as Partial<Date> | null)?.getTime === 'function';
    const annotate = isNumber ? functions.number : isDate && functions.datetime;
    const value = annotate ? (annotate as MessageFunction)(context, {}, operand) : operand;
    const printed = toText(value);
    if (printed === undefined)
      throw new MessageFunctionError(
        'not-formattable',
        `A placeholder is ${show(value)}, which has no text`,
      );
    const dir = (value as Partial<MessageValue> | null)?.dir;
    return { type: 'string', dir, toString: () => printed };
  };
  return Object.assign(text, { signature: { passesFailure: true } });
}

function markupAsText(): never {
  throw new MessageFunctionError('not-formattable', 'A string cannot hold markup', {
    suggestion: 'use formatToParts',
  });
}

/** The names added here start with a digit, so they cannot clash with a message's own. */
export function lower(draft: ScopedDraft, given: Functions, output: 'text' | 'parts'): Lowered {
  const functionOf = lastFunctionIn(draft);
  const fallbackOf = throughLocals<string>(
    draft.declarations,
    ({ arg, function: called }, ofLocal) =>
      !arg
        ? `:${called!.name}`
        : arg.type === 'literal'
          ? `(${arg.value})`
          : (ofLocal ?? `$${arg.name}`),
  );
  const declarations: Declaration[] = [...draft.declarations];
  const fallbacks = new Map<object, string>(
    declarations.map(({ value }) => [value, fallbackOf(value)]),
  );
  function declare(value: Expression, fallback: string): string {
    const name = `${declarations.length}`;
    declarations.push({ type: 'local', name, value });
    fallbacks.set(value, fallback);
    return name;
  }

  const sources = draft.selectors.map(fallbackOf);
  const options = draft.selectors.map((node, column) => [
    column,
    variable(declare(functionOf(node) ? node : asString(node), sources[column]!)),
  ]);
  const called = {
    type: 'function',
    name: '0match',
    options: Object.fromEntries(options),
  } as const;
  const choice = declare({ type: 'expression', function: called }, sources.join(' '));
  const needed = new Set([choice]);
  const selecting = new Set<object>();
  for (const { name, value } of declarations.toReversed()) {
    if (!needed.has(name)) continue;
    selecting.add(value);
    for (const each of variablesOf(value)) needed.add(each.name);
  }

  function placeholder(node: Expression | Markup): Pattern {
    const isMarkup = node.type === 'markup';
    const fallback = isMarkup
      ? `${node.kind === 'open' ? '+' : '-'}${node.name}`
      : fallbackOf(node);
    let shown = node;
    if (output === 'text') {
      shown = isMarkup
        ? {
            type: 'expression',
            function: { type: 'function', name: '0markup', options: node.options },
          }
        : expression(declare(node, fallback), { name: '0text' });
    }
    fallbacks.set(shown, fallback);
    return [{ type: 'markup', kind: 'standalone', name: fallback }, shown];
  }

  const variants = draft.variants.map(({ value }, index) => ({
    keys: [{ type: 'literal' as const, value: `${index}` }],
    value: value.flatMap((part) => (typeof part === 'string' ? [part] : placeholder(part))),
  }));
  return {
    model: { type: 'select', declarations, selectors: [variable(choice)], variants },
    functions: {
      ...given,
      '0match': firstMatch(draft, sources),
      '0text': textFunction(given),
      '0markup': markupAsText,
    },
    fallbacks,
    selecting,
  };
}
