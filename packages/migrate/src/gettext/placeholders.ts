// The placeholders of plain gettext messages. An entry's flag, such as `c-format`, says which kind.
import type { Span } from '../conversion.js';

export type PlaceholderStyle = 'printf' | 'brace' | 'qt' | 'none';

export interface Placeholder extends Span {
  written: string;
  /** The value's name, or its position counted from 1. */
  argument: string | number;
  /** As in printf: the flags, the width and the precision, then the letter. */
  modifiers: string;
  letter: string;
}

const PRINTF =
  /%%|%(?:(?<position>[1-9]\d*)\$|\((?<name>[^()\s]+)\))?(?<modifiers>[-+#0']*\d*(?:\.\d+)?)(?:hh?|ll?|[Lqjzt])?(?<letter>[diufFeEgGxXoscr@])/g;
const BRACE =
  /\{\{|\}\}|\{(?:(?<index>\d+)|(?<name>[\p{L}_][\p{L}\d_.]*))?(?<spec>[!:,][^{}]*)?\}/gu;
const QT = /%(?:L?(?<position>[1-9]\d?)|(?<name>n))/g;

const STYLE_OF_LANGUAGE: [RegExp, PlaceholderStyle][] = [
  [/^(c|objc|python|php|javascript|java-printf|perl|ruby|lua|awk|tcl|go|d|elisp)$/, 'printf'],
  [/^(python-brace|perl-brace|csharp|rust|c\+\+)$/, 'brace'],
  [/^(qt|qt-plural|kde)$/, 'qt'],
];

export const isFormatFlag = (flag: string): boolean => flag.endsWith('-format');

/** The style that the flags name. `undefined` if they name none that is known here. */
export function styleOfFlags(flags: readonly string[]): PlaceholderStyle | undefined {
  const languages = flags.filter(isFormatFlag).map((flag) => flag.replace(/-format$/, ''));
  const known = STYLE_OF_LANGUAGE.find(([names]) => languages.some((each) => names.test(each)));
  return known?.[1] ?? (languages.some((each) => each.startsWith('no-')) ? 'none' : undefined);
}

/** Leaves out `%o` and the like, which ordinary text such as "100%off" has too. */
export const findPrintf = (text: string): RegExpExecArray | null =>
  /(?<![\d%])%(?:[1-9]\$|\(\w+\))?(?:\.\d|0\d)?l{0,2}[sdiuf@](?![a-z])/.exec(text);

export function splitPlaceholders(text: string, style: PlaceholderStyle): (string | Placeholder)[] {
  if (style === 'none') return [text];
  const parts: (string | Placeholder)[] = [];
  let done = 0;
  let nextPosition = 1;
  for (const match of text.matchAll({ printf: PRINTF, brace: BRACE, qt: QT }[style])) {
    const { 0: written, index: start } = match;
    parts.push(text.slice(done, start));
    done = start + written.length;
    if (/^(%%|\{\{|\}\})$/.test(written)) {
      parts.push(written[0]!);
      continue;
    }
    const { name, position, index, spec = '', ...printf } = match.groups!;
    const [, modifiers = '', letter = 's'] = /^:([+0]*\d*(?:\.\d+)?)([df])$/.exec(spec) ?? [
      spec,
      spec,
    ];
    const argument = name ?? (index ? Number(index) + 1 : Number(position ?? nextPosition++));
    parts.push({ written, argument, modifiers, letter, ...printf, start, end: done });
  }
  return [...parts, text.slice(done)];
}
