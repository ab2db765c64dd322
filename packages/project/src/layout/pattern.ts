import { extname } from 'node:path';
import { didYouMean } from '@mf2kit/model/internal';
import { showValue } from '@mf2kit/runtime';
import { formatOf } from '../formats/read.js';
import { foreignFormatOf } from './foreign-formats.js';

/** One item of the setting `files`. */
export interface FilePattern {
  /** As written. */
  pattern: string;
  /** What it is relative to, absolute. */
  folder: string;
}

const PLACEHOLDERS = ['{locale}', '{namespace}'];

export const WILDCARD = /\{locale\}|\{namespace\}|\*\*\/|\*/;

export function faultOfPattern(
  pattern: string,
): { reason: string; suggestion: string } | undefined {
  const subject = `The pattern ${showValue(pattern)}`;
  const unknown = pattern
    .match(/\{+[^{}]*\}+|<\w+>/g)
    ?.find((each) => !PLACEHOLDERS.includes(each));
  if (unknown) {
    const suggestion = unknown.includes(',')
      ? 'write a list of patterns instead'
      : (didYouMean(unknown, PLACEHOLDERS) ?? 'use {locale}, {namespace} or *');
    return { reason: `${subject} has the unknown placeholder ${unknown}`, suggestion };
  }
  const foreign = foreignFormatOf(pattern);
  if (foreign) {
    const reason = `${subject} names ${foreign.name}, which a catalogue cannot use`;
    return { reason, suggestion: foreign.suggestion };
  }
  if (!formatOf(pattern)) {
    const suggestion = 'end it in .json, .yaml, .po, .arb or .mf2';
    return { reason: `${subject} gives no file format`, suggestion };
  }
  if (formatOf(pattern) === 'mf2' && !pattern.includes('{namespace}')) {
    const suggestion = 'add {namespace}, which is the id of a .mf2 file';
    return { reason: `${subject} gives its messages no id`, suggestion };
  }
  return undefined;
}

/** A tag in its proper case, which shows where `nav_pt_BR` divides. */
const PROPER_TAG = String.raw`[a-z]{2,3}(?:[-_][A-Z][a-z]{3})?(?:[-_]?[A-Z]{2}|[-_]\d{3})?(?:@[a-z]+)?`;

const escape = (text: string): string => text.replace(/[\\^$.*+?()[\]{}|]/g, String.raw`\$&`);

export interface Match {
  localeName: string | undefined;
  /** With slashes between its folders. */
  namespace: string | undefined;
  /** The text of the path that each piece of the pattern stands for. */
  texts: string[];
}

/** A pattern from its first wildcard's folder on, with slashes. */
export class Matcher {
  /** Wildcards, and the text between them. */
  readonly #pieces: string[];
  readonly #expressions: RegExp[];
  /** For each level of folders, up to the first that can stand for several. */
  readonly #folders: RegExp[];
  readonly #isDeep: boolean;

  constructor(pattern: string, aliases: Iterable<string> = []) {
    this.#pieces = split(pattern);
    const proper = [...Array.from(aliases, escape), PROPER_TAG].join('|');
    this.#expressions = [proper, '[^/]+?'].map((locale) => expressionOf(pattern, locale));
    const levels = pattern.slice(0, -extname(pattern).length).split('/');
    const deep = levels.findIndex((level) => level === '**' || level === '{namespace}');
    this.#isDeep = deep >= 0;
    this.#folders = levels.slice(0, deep).map((level) => expressionOf(level, '[^/]+'));
  }

  /** Whether a file in this folder or below can match. */
  enters(folder: string): boolean {
    return folder
      .split('/')
      .every((name, level) => this.#folders[level]?.test(name) ?? this.#isDeep);
  }

  /** The ways to read a path, the best first. */
  match(path: string): Match[] {
    return this.#expressions.flatMap((expression) => {
      const texts = expression.exec(path)?.slice(1);
      if (!texts) return [];
      const { locale, namespace } = expression.exec(path)!.groups ?? {};
      return { localeName: locale, namespace, texts };
    });
  }

  /** The path with these in place. Each `*` gets the text that it has in `like`, or there is no path. */
  fill(localeName: string, namespace: string, like?: Match): string | undefined {
    const texts = this.#pieces.map((piece, index) => {
      if (piece === '{locale}') return localeName;
      if (piece === '{namespace}') return namespace;
      if (piece === '*') return like?.texts[index];
      return piece === '**/' ? (like?.texts[index] ?? '') : piece;
    });
    return texts.includes(undefined) ? undefined : texts.join('');
  }
}

const split = (pattern: string): string[] =>
  pattern.split(new RegExp(`(${WILDCARD.source})`)).filter(Boolean);

/** It has one group for each piece. */
function expressionOf(pattern: string, locale: string): RegExp {
  const isWholeName = /(^|\/)\{namespace\}(\/|\.\w+$)/.test(pattern);
  const named = { locale, namespace: isWholeName ? '.+?' : '[^/]+?' };
  const seen = new Set<string>();
  const groups = split(pattern).map((piece) => {
    if (piece === '**/') return '((?:[^/]+/)*)';
    if (piece === '*') return '([^/]*?)';
    if (!PLACEHOLDERS.includes(piece)) return `(${escape(piece)})`;
    const name = piece.slice(1, -1) as keyof typeof named;
    if (seen.has(name)) return String.raw`(\k<${name}>)`;
    seen.add(name);
    return `(?<${name}>${named[name]})`;
  });
  return new RegExp(`^${groups.join('')}$`);
}
