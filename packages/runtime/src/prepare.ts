import type { Markup, Message } from '@mf2kit/model';
import { nfc, patternsOf } from '@mf2kit/model/internal';
import type { Call, Declared, Setting, Site } from './call.js';
import type { ErrorHandler, Locales, MessageFormatOptions } from './contract.js';
import { prepareExpression, siteOf } from './expression.js';
import { resolveLocales } from './locale.js';
import { prepareOptions, type ResolvedOptions } from './options.js';
import { preparePlaceholder, type Placeholder } from './placeholder.js';
import { prepareSelection } from './select.js';

declare const console: { warn(...data: unknown[]): void };

export interface PreparedMarkup extends Site {
  node: Markup;
  resolve?: undefined;
  resolveOptions: (call: Call) => ResolvedOptions;
}

export type PreparedPattern = (string | Placeholder | PreparedMarkup)[];

/** A message with all the work done that does not depend on the values. Its fields are private. */
export interface PreparedMessage {
  setting: Setting;
  /** The whole result, if the message is only text. */
  text: string | undefined;
  choosePattern: (call: Call) => PreparedPattern;
}

/** Prepares a data model that is known to be valid, and will not change. */
export function prepareMessage(
  locale: Locales,
  model: Message,
  options: MessageFormatOptions = {},
): PreparedMessage {
  const [locales, localeDir] = resolveLocales(locale);
  const declared = new Map<string, Declared>();
  const setting: Setting = { model, options, locales, localeDir, declared };
  model.declarations.forEach(({ name, value }, index) => {
    const needs: Declared[] = [];
    declared.set(nfc(name), {
      index,
      needs,
      resolve: prepareExpression(setting, siteOf(value), needs),
    });
  });

  const patterns = patternsOf(model).map((pattern) =>
    pattern.map((node) =>
      typeof node === 'string'
        ? node
        : node.type === 'markup'
          ? prepareMarkup(setting, node)
          : preparePlaceholder(setting, node),
    ),
  );
  const select = model.type === 'select' && prepareSelection(setting, model);
  const first = patterns[0]!;
  return {
    setting,
    text: !select && first.every((part) => typeof part === 'string') ? first.join('') : undefined,
    choosePattern: select ? (call) => patterns[select(call)]! : () => first,
  };
}

function prepareMarkup(setting: Setting, node: Markup): PreparedMarkup {
  const site = { node, source: `#${node.name}` };
  return { ...site, resolveOptions: prepareOptions(setting, site, node.options, [])[0] };
}

export const startCall = ({ setting }: PreparedMessage, values: unknown): Call => ({
  setting,
  values,
  locals: [],
  errors: [],
});

export function finishCall({ errors }: Call, onError: ErrorHandler | undefined): void {
  for (const error of errors) {
    if (onError) onError(error);
    else console.warn(error);
  }
}
