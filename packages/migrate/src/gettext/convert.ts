// Plain gettext: text with printf-like placeholders, and one form for each plural index.
import { show } from '@mf2kit/model/internal';
import { noteList, type Converted, type Note } from '../catalog/reader.js';
import { checkLength, print } from '../conversion.js';
import { toWritable } from '../names.js';
import { declare, declareDropped } from '../variants/declare.js';
import { toRows } from '../variants/tree-to-rows.js';
import { choose, plainValue, type Branch, type Test, type Value } from '../variants/tree.js';
import { verifyGettext } from '../verify/gettext.js';
import { splitPlaceholders, type Placeholder, type PlaceholderStyle } from './placeholders.js';
import type { PluralForms } from './plural-forms.js';
import type { PluralKeys } from './plural-keys.js';

export interface GettextOptions {
  style: PlaceholderStyle;
  bareValues?: boolean;
  locale?: string;
  /** The message is in the source locale, so it keeps its count. */
  isSource?: boolean;
}

export interface GettextPlural {
  /** The `msgid_plural`. It is the same in every locale, so it decides which value is the count. */
  sourceText: string;
  rule: PluralForms;
  keys: PluralKeys;
}

const isInteger = ({ letter }: Placeholder): boolean => /[diu]/.test(letter);

/** `ngettext` gets the count apart from the printed values, so this infers which placeholder prints it. */
function countArgumentOf(text: string, style: PlaceholderStyle): string | number | undefined {
  const all = splitPlaceholders(text, style).filter((part) => typeof part !== 'string');
  const named = all.find(({ argument }) => /^(count|counter|n|num|number)$/.test(`${argument}`));
  const integers = new Set(all.filter(isInteger).map(({ argument }) => argument));
  return named?.argument ?? (integers.size === 1 ? [...integers][0] : undefined);
}

function toValue(
  placeholder: Placeholder,
  name: string,
  isBare: boolean | undefined,
  warn: (message: string) => void,
): Value {
  const { written, modifiers, letter } = placeholder;
  if (!modifiers && /[diusc@]/.test(letter)) return plainValue(name, isBare);
  const attribute: Value['attribute'] = ['gettext:format', written];
  const [, flags, width, precision] = /^([+'0]*)(\d*)(?:\.(\d+))?$/.exec(modifiers) ?? [];
  const digits = isInteger(placeholder) ? 0 : Number(precision ?? 6);
  const minimumIntegerDigits =
    isInteger(placeholder) && (precision ?? (flags?.includes('0') && width));
  const isNumber = flags !== undefined && /[diufF]/.test(letter) && digits <= 20;
  if (!isNumber || Number(minimumIntegerDigits) > 21) {
    warn(
      `MF2 has nothing like ${show(written)}, so the value is printed as it is; format it in the app`,
    );
    return { ...plainValue(name, isBare), attribute };
  }
  const options: Record<string, string> = {
    ...(digits && { minimumFractionDigits: `${digits}`, maximumFractionDigits: `${digits}` }),
    ...(Number(minimumIntegerDigits) && {
      minimumIntegerDigits: `${Number(minimumIntegerDigits)}`,
    }),
    ...(flags.includes('+') && { signDisplay: 'always' }),
    ...(!flags.includes("'") && { useGrouping: 'never' }),
  };
  const value: Value = {
    type: 'value',
    argument: name,
    call: { name: digits ? 'number' : 'integer', options },
  };
  if (!width || (minimumIntegerDigits && precision === undefined)) return value;
  warn(`MF2 cannot pad ${show(written)} to its width`);
  return { ...value, attribute };
}

/** @param forms The message's text, or the text of each plural form. */
export function convertGettext(
  forms: readonly string[],
  { style, bareValues, locale, isSource }: GettextOptions,
  plural?: GettextPlural,
): Converted {
  const [notes, addNote] = noteList();
  const countArgument = plural && countArgumentOf(plural.sourceText, style);
  const countName = typeof countArgument === 'string' ? toWritable(countArgument) : 'count';
  const nameOf = ({ argument }: Placeholder): string =>
    argument === countArgument
      ? countName
      : typeof argument === 'number'
        ? `arg${argument}`
        : toWritable(argument);

  function read(text: string): Branch {
    checkLength(text.length);
    return splitPlaceholders(text, style).map((part) => {
      if (typeof part === 'string') return part;
      const name = nameOf(part);
      const note = (type: Note['type'], message: string): void =>
        addNote({ type, message, start: plural ? 0 : part.start, end: plural ? 0 : part.end });
      if (part.argument === countArgument && name !== countArgument)
        note('renamed', `${part.written} is taken for the plural's count, and is now {$${name}}`);
      else if (name !== part.argument)
        note('renamed', `${part.written} is now {$${name}}; pass its value as ${name}`);
      return toValue(part, name, bareValues, (message) => note('inexact', message));
    });
  }

  const branches = forms.map(read);
  const tests = (['exact', 'cardinal'] as const).map((kind): Test => ({
    argument: countName,
    kind,
    offset: 0,
  }));
  let root = branches[0]!;
  if (plural) {
    const { exact, categories, otherwise } = plural.keys;
    const byCategory = new Map<string, Branch>();
    for (const [key, index] of categories)
      byCategory.set(key, [{ type: 'category', key }, ...branches[index]!]);
    root = choose(
      tests[0]!,
      new Map([...exact].map(([key, index]) => [key, branches[index]!])),
      choose(tests[1]!, byCategory, branches[otherwise]!),
    );
    if (countArgument === undefined) {
      const text = 'No placeholder is clearly the count, so pass the count as count';
      addNote({ type: 'renamed', message: text, start: 0, end: 0 });
    }
  }
  const [rows, usedTests] = toRows(root, tests, locale);
  const message = declare(rows, usedTests, new Set(), new Set([countName]));
  return {
    text: print(isSource && plural ? declareDropped(message, tests) : message),
    notes,
    verify: (text, options) =>
      verifyGettext(
        { forms, style, nameOf, countName, rule: plural?.rule, bareValues },
        text,
        options,
      ),
  };
}
