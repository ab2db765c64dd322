import {
  TYPE,
  type MessageFormatElement,
  type PluralElement,
  type SelectElement,
} from '@formatjs/icu-messageformat-parser';
import { memoize } from '@mf2kit/runtime';
import { IntlMessageFormat, type Formats, type Formatters } from 'intl-messageformat';
import type { Conversion } from '../conversion.js';
import { markLinguiTags } from '../mf1/lingui.js';
import { ownValue, type ReadOptions } from '../mf1/options.js';
import { allElements, parseMF1 } from '../mf1/parse.js';
import { dateMeaning, numberMeaning, styleOf } from '../mf1/styles.js';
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

type Options = VerifyOptions & ReadOptions;

type Choice = PluralElement | SelectElement;

const formatters = {
  getNumberFormat: memoize(
    (locales: string, options: object) => new Intl.NumberFormat(locales, options),
  ),
  getDateTimeFormat: memoize(
    (locales: string, options: object) => new Intl.DateTimeFormat(locales, options),
  ),
  getPluralRules: memoize(
    (locales: string, options: object) => new Intl.PluralRules(locales, options),
  ),
} as Formatters;

/** Whether a plain `{n}` is meant to print a number in the locale's format. */
const formatsBareNumbers = ({ dialect, bareValues }: Options): boolean =>
  dialect === 'icu' || !!bareValues;

function caseOf(choice: Choice, value: unknown, locale: string): string {
  const keys =
    choice.type === TYPE.select
      ? [`${value}`]
      : [
          `=${value}`,
          categoryOf(locale, { type: choice.pluralType })(Number(value) - choice.offset),
        ];
  return keys.find((key) => ownValue(choice.options, key)) ?? 'other';
}

function samplesOf(uses: MessageFormatElement[], options: Options): Samples {
  const { locale } = options;
  const choices = uses.filter((use) => 'options' in use);
  const plurals = choices.filter((use) => use.type === TYPE.plural);
  const keys = choices.flatMap((choice) => Object.keys(choice.options));
  const isUsedAs = (...types: TYPE[]): boolean => uses.some(({ type }) => types.includes(type));
  const exacts = keys.map((key) => Number(key.replace(/^=/, ''))).filter(Number.isFinite);
  let values: readonly unknown[];
  if (plurals.length)
    values = countsFor(
      plurals.map(({ offset }) => offset),
      exacts,
    );
  else if (isUsedAs(TYPE.number)) values = [...exacts, ...NUMBERS];
  else if (isUsedAs(TYPE.date, TYPE.time))
    values = isUsedAs(TYPE.argument) ? DATES.map(Number) : DATES;
  else values = [...keys, ...TEXTS, ...(formatsBareNumbers(options) ? [] : [12_345.5])];
  // Categories that the old message does not name are kept apart too: the new one might name them.
  return groupSamples(values, (value) => [
    choices.map((choice) => caseOf(choice, value, locale)),
    plurals.map(({ pluralType: type, offset }) =>
      categoryOf(locale, { type })(Number(value) - offset),
    ),
  ]);
}

/** `intl-messageformat` knows only FormatJS's reading, so it gets any other as a parsed message. */
function withDialectApplied(
  source: string,
  options: Options,
  isNumber: (name: string) => boolean,
): MessageFormatElement[] {
  const elements = parseMF1(source, options);
  for (const element of allElements(elements)) {
    if (element.type === TYPE.argument && formatsBareNumbers(options) && isNumber(element.value)) {
      Object.assign(element, { type: TYPE.number });
    } else if (element.type === TYPE.plural && options.dialect === 'icu') {
      const cases = Object.entries(element.options).toReversed();
      element.options = Object.fromEntries(
        cases.map(([key, value]) => [key[0] === '=' ? `=${Number(key.slice(1))}` : key, value]),
      );
    } else if (element.type === TYPE.number) {
      const parsedOptions = numberMeaning(styleOf(element, source), options)?.fields ?? {};
      element.style = { type: 0, tokens: [], parsedOptions };
    } else if (element.type === TYPE.date || element.type === TYPE.time) {
      const type = element.type === TYPE.date ? 'date' : 'time';
      const parsedOptions = dateMeaning(type, styleOf(element, source), options)?.fields ?? {};
      element.style = { type: 1, pattern: '', parsedOptions };
    }
  }
  return elements;
}

function oldFormatterOf(
  message: string | MessageFormatElement[],
  { locale, formats = {}, ignoreTag }: Options,
  renames: ReadonlyMap<string, string>,
) {
  const { number, date, time, dateTime } = formats;
  const styles = { number, date: { ...dateTime, ...date }, time: { ...dateTime, ...time } };
  const old = new IntlMessageFormat(message, locale, styles as Formats, { formatters, ignoreTag });
  const tags: Values = {};
  for (const element of allElements(old.getAst())) {
    if (element.type !== TYPE.tag) continue;
    // A tag takes its function from the values, where an argument may have the same name.
    const name = renames.get(element.value) ?? element.value;
    tags[(element.value = `<${name}`)] = (inside: unknown[]) =>
      showTag(name, 'open') + inside.join('') + showTag(name, 'close');
  }
  return (values: Values): string => {
    try {
      return [old.format({ ...values, ...tags } as never)].flat().join('');
    } catch (error) {
      return `(throws: ${(error as Error).message})`;
    }
  };
}

/** Shows the tags of a formatted text as markup is shown. */
function showLinguiTags(text: string): string {
  const context = { source: '', mustBeWritable: true, renames: new Map(), report() {} };
  return markLinguiTags([text], context)
    .map((piece) =>
      typeof piece === 'object' && piece.type === 'markup'
        ? showTag(piece.name, piece.kind)
        : piece,
    )
    .join('');
}

/** Formats a message both ways, the old one with `intl-messageformat`, down each path that its locale has. */
export function verifyMF1(
  source: string,
  { text, renames }: Conversion,
  options: Options,
): Verification {
  const elements = parseMF1(source, options);
  const uses = new Map<string, MessageFormatElement[]>();
  for (const element of allElements(elements)) {
    if (element.type === TYPE.literal || element.type === TYPE.pound || element.type === TYPE.tag)
      continue;
    (uses.get(element.value) ?? uses.set(element.value, []).get(element.value)!).push(element);
  }
  const samples = new Map([...uses].map(([name, own]) => [name, samplesOf(own, options)]));

  function needed(
    list: MessageFormatElement[],
    values: ReadonlyMap<string, unknown>,
  ): string | undefined {
    for (const element of list) {
      let inside: MessageFormatElement[] = element.type === TYPE.tag ? element.children : [];
      if ('options' in element) {
        if (!values.has(element.value)) return element.value;
        inside = element.options[caseOf(element, values.get(element.value), options.locale)]!.value;
      }
      const name = needed(inside, values);
      if (name !== undefined) return name;
    }
    return undefined;
  }

  const isNumber = (name: string): boolean => typeof samples.get(name)![0]![0] === 'number';
  const format = formatterOf(text, options);
  const { dialect = 'formatjs', bareValues, argumentStyles, ignoreTag } = options;
  const isAsWritten = dialect === 'formatjs' && !bareValues && !argumentStyles?.size;
  const formatOld = oldFormatterOf(
    isAsWritten ? source : withDialectApplied(source, options, isNumber),
    options,
    renames,
  );
  const hasLinguiTags = dialect === 'lingui' && !ignoreTag;
  return compare({
    samples,
    nextNeeded: (values) => needed(elements, values),
    before: hasLinguiTags ? (values) => showLinguiTags(formatOld(values)) : formatOld,
    after: (values) =>
      format(
        Object.fromEntries(
          Object.entries(values).map(([name, value]) => [renames.get(name) ?? name, value]),
        ),
      ),
  });
}
