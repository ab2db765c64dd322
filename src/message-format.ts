import { intlFunctions } from '@mf2kit/functions-intl';
import type { Message } from '@mf2kit/model';
import { parseValidMessage } from '@mf2kit/parser';
import type { Locales, MessageFormatOptions } from '@mf2kit/runtime';
import { checkModel, Formatter, prepareWith } from '@mf2kit/runtime/internal';

/** Formats one message in one locale, with all of the specification's functions. */
export class MessageFormat extends Formatter {
  /**
   * Throws a Syntax or Data Model error for a bad message, and `bad-locale` for a meaningless locale.
   * @param source MF2 text, or a data model.
   */
  constructor(locales: Locales, source: string | Message, options: MessageFormatOptions = {}) {
    const isText = typeof source === 'string';
    const model = isText ? parseValidMessage(source) : checkModel(source);
    const functions = options.functions
      ? { ...intlFunctions, ...options.functions }
      : intlFunctions;
    super(prepareWith(locales, model, options, functions, isText ? source : options.sourceText));
  }
}
