// Rebuilds a message from ICU text, whatever choices the translator nested or added in it.
import { parse, TYPE, type MessageFormatElement } from '@formatjs/icu-messageformat-parser';
import { fromMF1 } from '@mf2kit/migrate';
import { MessageError } from '@mf2kit/model';
import { didYouMean, show } from '@mf2kit/model/internal';
import type { Setting } from '../message/compare.js';
import { finishTable } from '../message/finish.js';
import { sharedGrid } from '../message/fast-grid.js';
import type { Form } from '../message/grid.js';
import { resolveToken } from '../message/pieces.js';
import { CATEGORIES, isCategory } from '../message/selectors.js';
import { append, type Row, type Sentence, type Table, type Value } from '../message/table.js';
import { readKey } from '../units/unit-id.js';
import type { Question, Vocabulary } from './vocabulary.js';

/** It bounds the recursion of everything that walks a message. */
const MAX_DEPTH = 100;

/** A branch is taken if the selector at this index matches the key. */
interface Test {
  selector: number;
  key: string;
  parts: Part[];
}

type Part = Sentence[number] | { tests: Test[]; otherwise: Part[] };

function parseIcu(text: string): MessageFormatElement[] {
  try {
    return parse(text, { shouldParseSkeletons: false });
  } catch (cause) {
    // The converter has the words for each error.
    fromMF1(text);
    throw new MessageError('syntax-error', 'It is not valid ICU', { cause });
  }
}

function styleOf(element: MessageFormatElement & { style?: unknown }): string {
  const type =
    element.type === TYPE.number ? 'number' : element.type === TYPE.date ? 'date' : 'time';
  const style = element.style as
    | string
    | null
    | { pattern?: string; tokens?: { stem: string; options: string[] }[] };
  if (!style) return type;
  if (typeof style === 'string') return `${type}, ${style}`;
  const stems = style.tokens?.map(({ stem, options }) => [stem, ...options].join('/'));
  return `${type}, ::${stems?.join(' ') ?? style.pattern}`;
}

/** Throws if the text is not valid ICU, or has something that the source does not. */
export function fromIcu(text: string, setting: Setting, vocabulary: Vocabulary): Table {
  const { master, selection } = setting;
  const selectors: Value[] = [];
  const tests: Test[] = [];

  function indexOf(value: Value): number {
    const at = selectors.findIndex(({ key }) => key === value.key);
    return at >= 0 ? at : selectors.push(value) - 1;
  }

  /** ICU compares `=1` with the number before its offset. The source may have a selector for that. */
  function exactTest(number: number, value: Value, { offset }: Question): [Value, string] {
    const isSuitable = (other: Value, at: number): boolean => {
      const { isPlain, type, offset: shift } = selection.describe(other);
      const hasKey = master.table.rows.some(({ keys }) => keys[at] === `${number - shift}`);
      return other.input === value.input && isPlain && type !== 'text' && hasKey;
    };
    const known = selection.describe(value).isPlain && master.table.selectors.find(isSuitable);
    return known
      ? [known, `${number - selection.describe(known).offset}`]
      : [value, `${number - offset}`];
  }

  function readChoice(
    question: Question,
    options: Record<string, { value: MessageFormatElement[] }>,
    depth: number,
  ): Part {
    const isPlural = question.type !== 'select';
    const read = (key: string): Part[] =>
      readParts(options[key]!.value, isPlural ? question : undefined, depth + 1);
    const value = vocabulary.selectorOf(question);
    const own = Object.keys(options)
      .filter((key) => key !== 'other')
      .map((written): Test => {
        const isExact = isPlural && written.startsWith('=');
        if (isPlural && !isExact && !isCategory(written)) {
          const suggestion = didYouMean(written, CATEGORIES) ?? 'keep the keys in English';
          throw new MessageError('bad-variant-key', `${show(written)} is no plural category`, {
            suggestion,
          });
        }
        const [selector, key] = isExact
          ? exactTest(Number(written.slice(1)), value, question)
          : [value, readKey(written)!];
        return { selector: indexOf(selector), key, parts: read(written) };
      });
    for (const test of own) tests.push(test);
    own.sort((first, second) => Number(isCategory(first.key)) - Number(isCategory(second.key)));
    return { tests: own, otherwise: read('other') };
  }

  function readParts(
    elements: MessageFormatElement[],
    plural: Question | undefined,
    depth: number,
  ): Part[] {
    if (depth > MAX_DEPTH)
      throw new MessageError('limit', `It is nested more than ${MAX_DEPTH} deep`);
    const read = elements.map((element): Part | Part[] => {
      switch (element.type) {
        case TYPE.literal:
          return element.value;
        case TYPE.pound:
          return vocabulary.poundOf(plural!);
        case TYPE.argument:
          return vocabulary.placeholderOf({ name: element.value });
        case TYPE.tag:
          return [
            resolveToken({ kind: 'open', name: element.value }, master.names),
            ...readParts(element.children, plural, depth + 1),
            resolveToken({ kind: 'close', name: element.value }, master.names),
          ];
        case TYPE.select:
          return readChoice(
            { name: element.value, type: 'select', offset: 0 },
            element.options,
            depth,
          );
        case TYPE.plural: {
          const type = element.pluralType === 'ordinal' ? 'selectordinal' : 'plural';
          return readChoice(
            { name: element.value, type, offset: element.offset },
            element.options,
            depth,
          );
        }
        default:
          return vocabulary.placeholderOf({ name: element.value, style: styleOf(element) });
      }
    });
    // Flattening is slow, and only tags need it.
    return read.some(Array.isArray) ? read.flat() : (read as Part[]);
  }

  const parts = readParts(parseIcu(text), undefined, 0);
  // A row for each test tells the grid which keys there are.
  const rows = tests.map(({ selector, key }): Row => ({
    keys: selectors.map((_, index) => (index === selector ? key : undefined)),
    sentence: [],
  }));
  const outline: Table = { selectors, rows, declared: [] };
  const grid = sharedGrid(master.table, [outline], setting.locale, selection, true);
  const places = grid.placesOf(outline);

  function write(list: Part[], form: Form, sentence: Sentence = []): Sentence {
    for (const part of list) {
      if (typeof part === 'string' || 'key' in part) append(sentence, part);
      else {
        const taken = part.tests.find(({ selector, key }) =>
          form.matches[places[selector]!]!.includes(key),
        );
        write(taken?.parts ?? part.otherwise, form, sentence);
      }
    }
    return sentence;
  }

  const isWritten = (key: string | undefined, at: number): boolean =>
    !isCategory(key) || tests.some((test) => places[test.selector] === at && test.key === key);
  const cells = grid.forms.map((form) => ({
    form,
    sentence: write(parts, form),
    isFiller: !form.keys.every(isWritten),
  }));
  return finishTable(grid, cells);
}
