// Where MF2 cannot say an MF1 style, the converter keeps it in the attribute `@mf1:style`. The
// drop-in prints that style, so an app looks as it did and its `formats` still apply.
import { parse, type DateElement } from '@formatjs/icu-messageformat-parser';
import type { Expression, Markup, Message, Pattern } from '@mf2kit/model';
import { functionOf } from '@mf2kit/model/internal';
import type { Entry } from '../pack/table.js';

const ATTRIBUTE = 'mf1:style';

const DAY = { year: 'numeric', day: 'numeric' };
const MINUTE = { hour: 'numeric', minute: 'numeric' };
const SECOND = { ...MINUTE, second: 'numeric' };

/** FormatJS's own styles, by kind and name. */
const BUILT_IN = new Map<string, object>([
  ['date short', { ...DAY, month: 'numeric', year: '2-digit' }],
  ['date medium', { ...DAY, month: 'short' }],
  ['date long', { ...DAY, month: 'long' }],
  ['date full', { ...DAY, month: 'long', weekday: 'long' }],
  ['time short', MINUTE],
  ['time medium', SECOND],
  ['time long', { ...SECOND, timeZoneName: 'short' }],
  ['time full', { ...SECOND, timeZoneName: 'short' }],
]);

function settingsOf(functionName: string, style: string, locale: string): object | undefined {
  const kind = /^(date|time)/.exec(functionName)?.[0] ?? 'number';
  if (!style.startsWith('::'))
    return { kind, name: style, options: BUILT_IN.get(`${kind} ${style}`) };
  try {
    const [element] = parse(`{x, ${kind}, ${style}}`, { locale: new Intl.Locale(locale) });
    const skeleton = (element as DateElement).style as { parsedOptions: object };
    return { kind, options: skeleton.parsedOptions };
  } catch {
    // The function beside the attribute is the nearest that MF2 has.
    return undefined;
  }
}

/** The name of the value that a variable is declared from. */
function inputOf({ declarations }: Message, name: string): string {
  for (const { name: declared, value } of declarations.toReversed())
    if (declared === name && value.arg?.type === 'variable') name = value.arg.name;
  return name;
}

/**
 * The packer knows no styles. So each styled placeholder goes through it as markup, and `restore`
 * then puts the drop-in's entry in that markup's place in the table.
 */
export function withStylesAsMarkup(
  model: Message,
  locale: string,
): { model: Message; restore(entry: Entry): Entry } {
  const entries = new Map<string, Entry>();

  function replace(part: Expression): Expression | Markup {
    const attribute = part.attributes?.[ATTRIBUTE];
    if (typeof attribute !== 'object' || part.arg?.type !== 'variable') return part;
    const settings = settingsOf(functionOf(part)?.name ?? 'number', attribute.value, locale);
    if (!settings) return part;
    const operand = inputOf(model, part.arg.name);
    // MF2 has no name with a space, so this is no message's own markup.
    const name = `style ${JSON.stringify([operand, settings])}`;
    entries.set(`#${name}`, ['style', `$${operand}`, operand, settings]);
    return { type: 'markup', kind: 'standalone', name } as Markup;
  }

  const inPattern = (pattern: Pattern): Pattern =>
    pattern.map((part) =>
      typeof part === 'string' || part.type === 'markup' ? part : replace(part),
    );

  return {
    model:
      model.type === 'message'
        ? { ...model, pattern: inPattern(model.pattern) }
        : {
            ...model,
            variants: model.variants.map((each) => ({ ...each, value: inPattern(each.value) })),
          },
    restore: (entry) => entries.get(entry[1]) ?? entry,
  };
}
