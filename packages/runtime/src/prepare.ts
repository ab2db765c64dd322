import type { Markup, Message, Pattern, SelectMessage } from '@mf2kit/model';
import { nfc } from '@mf2kit/model/internal';
import {
  setOrigin,
  type Call,
  type Declared,
  type PreparedExpression,
  type Setting,
  type Site,
  type StandIn,
} from './call.js';
import type { ErrorHandler, Functions, Locales, MessageFormatOptions } from './contract.js';
import { prepareExpression } from './expression.js';
import { resolveLocales } from './locale.js';
import { prepareOptions, type PreparedOptions } from './options.js';
import { prepareMatcher, selectVariant, type Matcher } from './select.js';
import { standIn } from './stand-in.js';

declare const console: { warn(...data: unknown[]): void };

export interface PreparedMarkup extends Site {
  node: Markup;
  options: PreparedOptions;
}

export type PreparedPattern = (string | PreparedExpression | PreparedMarkup)[];

/** A message with all the work done that does not depend on the values. Its fields are private. */
export interface PreparedMessage {
  setting: Setting;
  /** The whole result, if the message is only text. */
  text: string | undefined;
  matcher: Matcher | undefined;
  /** By variant. Most are never chosen, so each is prepared when it first is. */
  patterns: PreparedPattern[];
}

/** Prepares a data model that is known to be valid, and will not change. */
export const prepareMessage = (
  locale: Locales,
  model: Message,
  options: MessageFormatOptions = {},
): PreparedMessage =>
  prepareWith(locale, model, options, options.functions ?? {}, options.sourceText, standIn);

/** Takes the functions and the source as arguments, since merging them into `options` is slow. */
export function prepareWith(
  locale: Locales,
  model: Message,
  options: MessageFormatOptions,
  functions: Functions,
  sourceText: string | undefined,
  forBareValues?: StandIn,
): PreparedMessage {
  const [locales, localeDir] = resolveLocales(locale);
  const setting: Setting = {
    model,
    options: { ...options },
    functions,
    sourceText,
    locales,
    localeDir,
    declared: undefined,
    standIn: forBareValues,
    depth: 0,
    errors: [],
  };
  model.declarations.forEach(({ name, value }, index) => {
    const needs: Declared[] = [];
    const expression = prepareExpression(setting, value, needs);
    (setting.declared ??= new Map()).set(nfc(name), { index, needs, expression });
  });

  if (model.type === 'select')
    return { setting, text: undefined, matcher: prepareMatcher(setting, model), patterns: [] };
  const pattern = preparePattern(setting, model.pattern);
  const first = pattern[0] ?? '';
  const text = pattern.length < 2 && typeof first === 'string' ? first : undefined;
  return { setting, text, matcher: undefined, patterns: [pattern] };
}

const preparePattern = (setting: Setting, pattern: Pattern): PreparedPattern =>
  pattern.map((node) =>
    typeof node === 'string'
      ? node
      : node.type === 'markup'
        ? { node, source: `#${node.name}`, options: prepareOptions(setting, node.options) }
        : prepareExpression(setting, node),
  );

export function choosePattern(
  call: Call,
  { setting, matcher, patterns }: PreparedMessage,
): PreparedPattern {
  const index = matcher ? selectVariant(call, matcher) : 0;
  return (patterns[index] ??= preparePattern(
    setting,
    (setting.model as SelectMessage).variants[index]!.value,
  ));
}

export function startCall({ setting }: PreparedMessage, values: unknown): Call {
  const locals = Array<unknown>(setting.declared?.size ?? 0);
  setting.depth++;
  return { setting, values, locals, firstError: setting.errors.length };
}

export function finishCall(call: Call, onError: ErrorHandler | undefined): void {
  const { setting, firstError } = call;
  setting.depth--;
  if (setting.errors.length === firstError) return;
  const errors = setting.errors.splice(firstError);
  for (const error of errors) {
    setOrigin(error, call);
    if (onError) onError(error);
    else console.warn(error);
  }
}
