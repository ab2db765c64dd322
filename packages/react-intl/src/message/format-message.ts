// Chooses what to show for a descriptor, in react-intl's order: the translation, the default
// message, whichever of them can be shown in part, and last the id.
import { MessageFormatError, MissingTranslationError } from '../errors.js';
import type {
  FormatMessage,
  MessageDescriptor,
  MessageFormatElement,
  MessageOptions,
  MessageSettings,
  MessageValues,
  ResolvedIntlConfig,
} from '../types.js';
import { PACKED, prepare, type Prepared } from './packed.js';

type Message = string | MessageFormatElement[];

/** It gives `undefined` if no part of the message can be shown. */
type Format = (
  message: Message,
  values: MessageValues,
  errors: unknown[],
  options: MessageOptions | undefined,
) => unknown;

/** Without any of these, MF1 is plain text in which `''` is an apostrophe. */
const MF1_SYNTAX = /\{|<[a-z/]|'[<>}]/i;

/** The text of a message that has no placeholder and no tag. */
function plainText(message: Message): string | undefined {
  if (typeof message === 'string')
    return MF1_SYNTAX.test(message) ? undefined : message.replaceAll("''", "'");
  return message.length === 1 && message[0]?.type === 0 ? message[0].value : undefined;
}

const own = <Value>(record: Readonly<Record<string, Value>> | undefined, id: string) =>
  record && Object.hasOwn(record, id) ? record[id] : undefined;

function formatterFor(
  settings: MessageSettings,
  { mf2 = {}, defaultRichTextElements: defaults }: ResolvedIntlConfig,
): Format {
  // Its keys are the app's own messages, so it grows no further than they do.
  const prepared = new Map<Message, Prepared>();
  return (message, values, errors, options) => {
    try {
      let run = prepared.get(message);
      if (!run && typeof message === 'string' && message.startsWith(PACKED))
        prepared.set(message, (run = prepare(message, settings, defaults, mf2.formatters)));
      if (run) return run(values, errors, options?.ignoreTag);
      const text = plainText(message);
      if (text !== undefined) return text;
      if (mf2.formatMF1)
        return mf2.formatMF1(message, { ...defaults, ...values }, { ...settings, ...options });
      throw new Error(
        "It is not packed. Put it in a catalogue that is converted and built with mf2kit's plugin, or set the plugin's option mf1",
      );
    } catch (error) {
      errors.push(error);
      return typeof message === 'string' && !message.startsWith('{mf2:') ? message : undefined;
    }
  };
}

export function messageFormatter(config: ResolvedIntlConfig): FormatMessage {
  const { locale, defaultLocale, timeZone, formats, defaultFormats, onError } = config;
  const formatTranslation = formatterFor({ locale, timeZone, formats }, config);
  const formatDefault = formatterFor(
    { locale: defaultLocale, timeZone, formats: defaultFormats },
    config,
  );

  function formatMessage(
    descriptor: MessageDescriptor = {},
    values?: MessageValues,
    options?: MessageOptions,
  ): unknown {
    const { id, defaultMessage } = descriptor;
    if (!id)
      throw new Error(
        'A message has no id. Give it one, or keep the Babel or SWC plugin that made its id.',
      );
    values ??= {};
    const errors: unknown[] = [];
    const message = own<Message>(config.messages, id);
    let shown;
    if (message) {
      shown = formatTranslation(message, values, errors, options);
      if (!errors.length) return shown;
      onError(
        new MessageFormatError(`Cannot format "${id}" in ${locale}`, locale, descriptor, errors[0]),
      );
    } else if (message === '' && config.fallbackOnEmptyString === false) return message;
    else if (!defaultMessage || locale.toLowerCase() !== defaultLocale.toLowerCase())
      onError(new MissingTranslationError(descriptor, locale));

    if (defaultMessage) {
      errors.length = 0;
      const source = plainText(defaultMessage) === undefined && own(config.mf2?.source, id);
      const fallback = formatDefault(source || defaultMessage, values, errors, options);
      if (!errors.length) return fallback;
      onError(
        new MessageFormatError(
          `Cannot format the default message of "${id}"`,
          locale,
          descriptor,
          errors[0],
        ),
      );
      shown ??= fallback;
    }
    return shown ?? id;
  }
  return formatMessage as FormatMessage;
}
