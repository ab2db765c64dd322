import {
  TYPE,
  type MessageFormatElement,
  type PluralElement,
  type SelectElement,
} from '@formatjs/icu-messageformat-parser';
import { nfc, show } from '@mf2kit/model/internal';
import type { Report, Span } from '../conversion.js';
import { PLURAL_CATEGORIES } from '../variants/rows.js';
import { readFormatted } from './formatted.js';
import type { MF1Options } from './options.js';
import { allElements, spanOf } from './parse.js';
import { styleOf } from './styles.js';
import { reportSyntaxAsText, type Place } from './syntax-as-text.js';
import { choose, plainValue, type Branch, type Test } from '../variants/tree.js';

export interface ReadMessage {
  root: Branch;
  /** Grouped by argument. The test of an exact value comes before those of plural categories. */
  tests: Test[];
  /** The arguments that some branch uses as something other than a number. */
  mayBeText: Set<string>;
}

interface Scope {
  place: Place;
  /** The enclosing plurals, innermost last. */
  plurals: PluralElement[];
}

const KIND_ORDER = ['string', 'exact', 'cardinal', 'ordinal'];

/** @param nameOf Gives the MF2 name of an argument or a tag. */
export function readElements(
  source: string,
  elements: MessageFormatElement[],
  options: MF1Options,
  nameOf: (name: string) => string,
  report: Report,
): ReadMessage {
  const isIcu = options.dialect === 'icu';
  const tests = new Map<string, Map<string, Test>>();
  const mayBeText = new Set<string>();
  const numbers = new Set(
    allElements(elements).flatMap((each) =>
      each.type === TYPE.plural || each.type === TYPE.number ? [each.value] : [],
    ),
  );

  function testOf(name: string, kind: Test['kind'], offset = 0): Test {
    const own = tests.get(name) ?? tests.set(name, new Map()).get(name)!;
    const id = `${kind} ${offset}`;
    return own.get(id) ?? own.set(id, { argument: nameOf(name), kind, offset }).get(id)!;
  }

  function readSelect(element: SelectElement, { plurals }: Scope): Branch {
    const test = testOf(element.value, 'string');
    const scope: Scope = { plurals, place: plurals.length ? 'select-in-plural' : 'outside' };
    const cases = new Map<string, Branch>();
    for (const [key, option] of casesOf(element)) {
      if (cases.has(nfc(key))) {
        const message = `The key ${show(key)} is dropped: in Unicode NFC, which MF2 compares, it equals an earlier key`;
        report('inexact', spanOf(option), message);
      } else cases.set(nfc(key), read(option.value, scope));
    }
    return choose(test, cases, read(element.options.other!.value, scope));
  }

  function readPlural(element: PluralElement, { plurals }: Scope): Branch {
    const { value: name, offset, pluralType = 'cardinal' } = element;
    const [exact, category] = [testOf(name, 'exact'), testOf(name, pluralType, offset)];
    const scope: Scope = { plurals: [...plurals, element], place: 'plural' };
    const exacts = new Map<string, Branch>();
    const categories = new Map<string, Branch>();
    for (const [key, option] of casesOf(element)) {
      const number = key[0] === '=' ? `${Number(key.slice(1))}` : undefined;
      // FormatJS compares the text of an exact key, and ICU its value.
      if (number && !exacts.has(number) && (isIcu || key === `=${number}`)) {
        exacts.set(number, read(option.value, scope));
      } else if (PLURAL_CATEGORIES.includes(key)) {
        categories.set(key, [{ type: 'category', key }, ...read(option.value, scope)]);
      } else {
        const { start, end } = spanOf(option);
        const meant = number ?? (/^\d+$/.test(key) && key);
        const reason = meant
          ? `no number matches it, unlike =${meant}`
          : 'it is not a plural category';
        const message = `The case ${key} ${show(source.slice(start + 1, end - 1))} is dropped: ${reason}`;
        report('unreachable-variant', { start, end }, message);
      }
    }
    const other = element.options.other!.value;
    if (isIcu && categories.size) reportRoundedChoice(name, other, report);
    return choose(exact, exacts, choose(category, categories, read(other, scope)));
  }

  function readElement(element: MessageFormatElement, scope: Scope): Branch {
    const span = spanOf(element);
    if (element.type === TYPE.literal) {
      if (/['#<]/.test(source.slice(span.start, span.end)))
        reportSyntaxAsText(source, span, { place: scope.place, options, report });
      return [element.value];
    }
    if (element.type === TYPE.pound) {
      const { value, offset } = scope.plurals.at(-1)!;
      const shown = offset ? { offset } : { call: { name: 'number' } };
      return [{ type: 'value', argument: nameOf(value), ...shown }];
    }
    const argument = nameOf(element.value);
    const isCounted = scope.plurals.some(({ value }) => value === element.value);
    if (!isCounted && element.type !== TYPE.plural && element.type !== TYPE.number)
      mayBeText.add(argument);
    switch (element.type) {
      case TYPE.argument:
        if (numbers.has(element.value) && options.dialect !== 'lingui')
          reportBareNumber(element.value, span, report);
        return [plainValue(argument, isIcu || options.bareValues)];
      case TYPE.select:
        return readSelect(element, scope);
      case TYPE.plural:
        return readPlural(element, scope);
      case TYPE.tag:
        report(
          'dialect-difference',
          span,
          'Tags become markup, as in FormatJS; in ICU they are plain text',
        );
        return [
          { type: 'markup', kind: 'open', name: argument },
          ...read(element.children, scope),
          { type: 'markup', kind: 'close', name: argument },
        ];
      default: {
        const type =
          element.type === TYPE.number ? 'number' : element.type === TYPE.date ? 'date' : 'time';
        const context = { source, span, options, report };
        return [
          { type: 'value', argument, ...readFormatted(type, styleOf(element, source), context) },
        ];
      }
    }
  }

  const read = (list: MessageFormatElement[], scope: Scope): Branch =>
    list.flatMap((element) => readElement(element, scope));

  const root = read(elements, { place: 'outside', plurals: [] });
  for (const element of elements)
    if (element.type === TYPE.plural) mayBeText.delete(nameOf(element.value));
  const rank = ({ kind, offset }: Test): number => (offset ? 9 : KIND_ORDER.indexOf(kind));
  return {
    root,
    tests: [...tests.values()].flatMap((own) =>
      [...own.values()].sort((a, b) => rank(a) - rank(b)),
    ),
    mayBeText,
  };
}

/** All cases but `other`, in source order, which an object does not keep for keys such as `1`. */
const casesOf = ({ options }: SelectElement | PluralElement) =>
  Object.entries(options)
    .filter(([key]) => key !== 'other')
    .sort(([, a], [, b]) => spanOf(a).start - spanOf(b).start);

function reportBareNumber(name: string, span: Span, report: Report): void {
  const message = `{${name}} prints a number as 1234.5 in FormatJS, and in the locale's way (1,234.5) in ICU`;
  report('dialect-difference', span, message);
}

/** ICU chooses the category after it has rounded the number by the first style in the `other` case. */
function reportRoundedChoice(name: string, other: MessageFormatElement[], report: Report): void {
  const first = other.find(
    (each) => each.type === TYPE.pound || (each.type !== TYPE.literal && each.value === name),
  );
  if (first?.type !== TYPE.number || !first.style) return;
  const message = `ICU may choose the plural of {${name}} by the number as this style rounds it, and MF2 chooses by the number itself`;
  report('inexact', spanOf(first), message);
}
