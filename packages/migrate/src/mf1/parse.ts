import {
  parse,
  TYPE,
  type Location,
  type MessageFormatElement,
} from '@formatjs/icu-messageformat-parser';
import { MessageError, MessageSyntaxError } from '@mf2kit/model';
import { show } from '@mf2kit/model/internal';
import { checkLength, positionIn, type Span } from '../conversion.js';
import { hideLinguiApostrophes, unescapeLingui } from './lingui.js';
import type { ReadOptions } from './options.js';

/** Everything that walks a message is recursive, so the depth is limited. */
const MAX_DEPTH = 100;

const QUOTE_BRACE = "to print a brace, write '{'";

/** The parser's error codes, each with a reason and a suggestion. */
const PARSER_ERRORS: [code: RegExp, reason: string, suggestion?: string][] = [
  [/CLOSING_BRACE/, 'An argument is not closed', `add }, or ${QUOTE_BRACE}`],
  [/EMPTY_ARGUMENT/, 'An argument has no name', QUOTE_BRACE],
  [/MALFORMED_ARGUMENT/, 'An argument name has a space or punctuation in it', QUOTE_BRACE],
  [/ARGUMENT_TYPE/, 'The type % is not number, date, time, plural, selectordinal or select'],
  [/SKELETON/, 'The skeleton is empty or malformed'],
  [/UNCLOSED_QUOTE/, 'An apostrophe in the style is not closed'],
  [/ARGUMENT_STYLE/, 'A style is missing after the comma'],
  [/OFFSET/, 'The offset is not an integer'],
  [/FRAGMENT/, 'A key is not followed by its {text}', 'a key is one word, or = and an integer'],
  [/DUPLICATE/, 'The key % is given twice', 'remove one'],
  [/INVALID_PLURAL/, 'An exact key is not = and an integer'],
  [/MISSING_OTHER/, 'A choice has no "other" case', 'add other {…}, and keep the keys in English'],
  [/OPTIONS|SELECTOR/, 'A choice has no cases', 'add other {…}'],
  [/UNMATCHED_CLOSING_TAG/, 'A closing tag matches no open one'],
  [/UNCLOSED_TAG/, 'A tag is not closed', "close it, or to print it, write '<'"],
  [/TAG/, 'A tag has more than a name', "remove its attributes, or to print it, write '<'"],
];

export const spanOf = ({ location }: { location?: Location }): Span => ({
  start: location!.start.offset,
  end: location!.end.offset,
});

/** An element's child lists. */
export const childrenOf = (element: MessageFormatElement): MessageFormatElement[][] =>
  element.type === TYPE.tag
    ? [element.children]
    : 'options' in element
      ? Object.values(element.options).map(({ value }) => value)
      : [];

const tooDeep = (): MessageError =>
  new MessageError('limit', `The message is nested more than ${MAX_DEPTH} deep`);

/** All elements, at any depth, in source order. */
export function allElements(elements: MessageFormatElement[]): MessageFormatElement[] {
  const all: MessageFormatElement[] = [];
  function add(list: MessageFormatElement[], depth: number): void {
    if (depth > MAX_DEPTH) throw tooDeep();
    for (const element of list) {
      all.push(element);
      for (const children of childrenOf(element)) add(children, depth + 1);
    }
  }
  add(elements, 0);
  return all;
}

/** Whether the message is broken only by spaces that look like plain ones. */
function parsesWithPlainSpaces(source: string): boolean {
  const plain = source.replace(/[\u00a0\u202f\u3000]/g, ' ');
  if (plain === source) return false;
  try {
    parse(plain, { shouldParseSkeletons: false, ignoreTag: true });
    return true;
  } catch {
    return false;
  }
}

function toError(thrown: unknown, source: string): MessageError {
  const { location, message: code } = thrown as Error & { location?: Location };
  if (!location) {
    const isOverflow = /stack|recursion/i.test(code);
    return isOverflow ? tooDeep() : new MessageSyntaxError('syntax-error', code, { cause: thrown });
  }
  const span = spanOf({ location });
  const found = source.slice(span.start, span.end);
  const [, reason = code, fix] = PARSER_ERRORS.find(([pattern]) => pattern.test(code)) ?? [];
  let suggestion = fix;
  if (/TAG/.test(code)) {
    if (/<\/\d+>/.test(source)) suggestion = 'for numbered tags, use the dialect "lingui"';
  } else if (/TYPE/.test(code) && /^(choice|spellout|ordinal|duration)$/.test(found))
    suggestion = 'only ICU has it, and MF2 has no function for it';
  else if (parsesWithPlainSpaces(source))
    suggestion = 'there is a no-break or wide space in the syntax; type a plain space';
  return new MessageSyntaxError(
    'syntax-error',
    reason.replace('%', () => show(found)),
    {
      ...positionIn(source, span),
      suggestion,
      cause: thrown,
    },
  );
}

const HIDDEN = "<>'{}#";

/**
 * The parser is that of FormatJS. What only FormatJS takes for syntax is replaced with
 * noncharacters while it parses, which keeps every position.
 */
function hideFormatjsSyntax(
  source: string,
  isLingui: boolean,
): [hidden: string, restore: (text: string) => string] {
  const free = Array.from({ length: 32 }, (_, index) => String.fromCharCode(0xfdd0 + index))
    .filter((char) => !source.includes(char))
    .slice(0, HIDDEN.length);
  if (free.length < HIDDEN.length)
    throw new MessageError('limit', 'The message is full of noncharacters');
  const hide = (text: string): string =>
    text.replace(/[<>'{}#]/g, (char) => free[HIDDEN.indexOf(char)]!);
  const hidden = source.replace(/[<>]/g, hide);
  return [
    isLingui ? hideLinguiApostrophes(hidden, hide) : hidden,
    (text) => text.replace(/[\ufdd0-\ufdef]/g, (char) => HIDDEN[free.indexOf(char)] ?? char),
  ];
}

/** The name of an argument, and its keys. */
const namesIn = (element: MessageFormatElement): string =>
  [
    'value' in element && element.value,
    'options' in element && Object.keys(element.options),
  ].join();

/** Skeletons are left unread, since each dialect has its own reading. */
export function parseMF1(
  source: string,
  { dialect = 'formatjs', ignoreTag, argumentStyles }: ReadOptions,
): MessageFormatElement[] {
  if (typeof source !== 'string')
    throw new MessageSyntaxError('syntax-error', `The message is ${show(source)}, not a string`);
  checkLength(source.length);
  const isLingui = dialect === 'lingui';
  const [text, restore = String] =
    dialect !== 'formatjs' && /[<>']/.test(source)
      ? hideFormatjsSyntax(source, isLingui)
      : [source];
  let elements: MessageFormatElement[];
  try {
    elements = parse(text, {
      captureLocation: true,
      shouldParseSkeletons: false,
      ignoreTag,
      requiresOtherClause: !isLingui,
    });
  } catch (thrown) {
    throw toError(thrown, source);
  }
  for (const element of allElements(elements)) {
    const names = element.type === TYPE.literal ? '' : namesIn(element);
    if (restore(names) !== names)
      throw toError({ message: 'MALFORMED_ARGUMENT', location: element.location }, source);
    if (element.type === TYPE.literal) {
      element.value = restore(isLingui ? unescapeLingui(element.value) : element.value);
    } else if (element.type === TYPE.argument) {
      const given = argumentStyles?.get(element.value);
      if (given) Object.assign(element, { type: TYPE[given.type], style: given.style });
    } else if ('options' in element && !element.options.other) {
      // Lingui prints nothing for a value that a select does not list, and fails on such a plural.
      if (element.type === TYPE.plural)
        throw toError({ message: 'MISSING_OTHER_CLAUSE', location: element.location }, source);
      element.options.other = { value: [], location: element.location };
    } else if ('style' in element && typeof element.style === 'string') {
      element.style = restore(element.style);
    }
  }
  return elements;
}

/** The `Intl` options that FormatJS makes of a skeleton. Throws if it refuses the skeleton. */
export function formatjsSkeleton(type: 'number' | 'date', skeleton: string, locale = 'en'): object {
  const [element] = parse(`{x,${type},${skeleton}}`, { locale: new Intl.Locale(locale) });
  return (element as { style: { parsedOptions: object } }).style.parsedOptions;
}
