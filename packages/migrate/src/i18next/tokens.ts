// The syntax inside an i18next string: `{{value, format}}`, `$t(key, {options})` and `<Trans>` tags.
// https://www.i18next.com/misc/json-format
import type { Span } from '../conversion.js';
import type { Tag } from '../variants/tags.js';

interface Written extends Span {
  written: string;
}

export interface Interpolation extends Written {
  type: 'interpolation';
  name: string;
  /** Each as written, such as `currency(USD)`. */
  formats: string[];
}

export interface Nesting extends Written {
  type: 'nesting';
  key: string;
  /** JSON in which interpolations may stand. */
  options: string | undefined;
  formats: string[];
}

export interface TagToken extends Written, Tag {
  type: 'tag';
  attributes: [name: string, value: string][];
}

export type Token = string | Interpolation | Nesting | TagToken;

// The lengths are limited so that a text full of `{{` or `$t(` with no end takes linear time.
const INTERPOLATION = /\{\{(?<value>.{1,500}?)\}\}/.source;
const NESTING =
  /\$t\((?<nested>(?:[^()"']|"[^"]{0,500}"|'[^']{0,500}'|\([^()]{0,500}\)){1,1000}?)\)/.source;
const ATTRIBUTE = /\s+([a-zA-Z][\w-]*)(?:\s*=\s*(?:"([^"<>]*)"|'([^'<>]*)'))?/g;
const TAG = `<(?<slash>/?)(?<tag>\\d+|[a-zA-Z][\\w.-]*)(?<attributes>(?:${ATTRIBUTE.source}){0,20})\\s*(?<alone>/?)>`;

const VALUES = new RegExp(`${INTERPOLATION}|${NESTING}`, 'g');
const VALUES_AND_TAGS = new RegExp(`${INTERPOLATION}|${NESTING}|${TAG}`, 'g');

/** Splits at the commas that are outside parentheses. */
const splitFormats = (text: string): string[] =>
  (text.match(/(?:[^,(]|\([^)]*\)?)+/g) ?? []).map((each) => each.trim()).filter(Boolean);

function readInterpolation(inside: string, place: Written): Interpolation {
  const [name, ...rest] = inside.replace(/^-/, '').split(',');
  return {
    type: 'interpolation',
    name: name!.trim(),
    formats: splitFormats(rest.join()),
    ...place,
  };
}

function readNesting(inside: string, place: Written): Nesting {
  const [, key, options, formats] = /^((?:\{\{.*?\}\}|[^,])*),?\s*(\{.*\})?(.*)$/s.exec(inside)!;
  return { type: 'nesting', key: key!.trim(), options, formats: splitFormats(formats!), ...place };
}

function readTag(
  { slash, tag, attributes, alone }: Record<string, string>,
  place: Written,
): TagToken {
  return {
    type: 'tag',
    name: tag!,
    kind: slash ? 'close' : alone || /^(br|hr|img|wbr)$/.test(tag!) ? 'standalone' : 'open',
    attributes: [...attributes!.matchAll(ATTRIBUTE)].map(([, name, a, b]) => [name!, a ?? b ?? '']),
    ...place,
  };
}

export function tokenize(source: string, hasTags: boolean): Token[] {
  const tokens: Token[] = [];
  let done = 0;
  for (const match of source.matchAll(hasTags ? VALUES_AND_TAGS : VALUES)) {
    const { 0: written, index: start, groups = {} } = match;
    if (start > done) tokens.push(source.slice(done, start));
    done = start + written.length;
    const place = { written, start, end: done };
    if (groups.value) tokens.push(readInterpolation(groups.value, place));
    else if (groups.nested) tokens.push(readNesting(groups.nested, place));
    else tokens.push(readTag(groups, place));
  }
  return done < source.length ? [...tokens, source.slice(done)] : tokens;
}
