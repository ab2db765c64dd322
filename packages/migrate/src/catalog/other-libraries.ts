// Syntax of other libraries that is valid text in MF1, and so would convert with no error.
import { memoize } from '@mf2kit/runtime';
import type { Span } from '../conversion.js';
import { findPrintf } from '../gettext/placeholders.js';
import type { ConvertCatalogOptions } from './options.js';

export interface ForeignSyntax extends Span {
  message: string;
  suggestion: string;
}

interface Subject {
  source: string;
  id: string;
  locale: string;
  /** Whether the file has an id. */
  has(id: string): boolean;
}

interface Detector {
  /** The `--from` syntax that it belongs to, for which it is not reported. */
  belongsTo?: ConvertCatalogOptions['from'];
  find(subject: Subject): { 0: string; index: number } | false | null;
  what: string;
  suggestion: string;
}

const matching =
  (pattern: RegExp) =>
  ({ source }: Subject) =>
    pattern.exec(source);

/** Turkish and a few other languages write "%{share}" for a percentage. */
const putsPercentFirst = /* @__PURE__ */ memoize((locale: string) => ({
  isTrue: /^\p{Cf}*%/u.test((0.5).toLocaleString(locale, { style: 'percent' })),
}));

/** A bar also divides a page title, so the parts must show a count or share a word. */
function findVuePlural({ source }: Subject): RegExpExecArray | false | null {
  const forms = source.split('|');
  if (forms.length < 2 || forms.length > 6 || /\{[^{}]*,/.test(source)) return false;
  const [previous, last] = forms.slice(-2).map(
    (form) =>
      new Set(
        form
          .replace(/\{[^{}]*\}/g, '')
          .toLowerCase()
          .match(/(?<!\p{L})\p{L}{3}/gu),
      ),
  );
  const sharesWords =
    last!.size > 0 && [...last!].filter((each) => previous!.has(each)).length * 2 >= last!.size;
  return (sharesWords || /\{\s*(n|count)\s*\}/.test(forms.at(-1)!)) && /\|/.exec(source);
}

/** Matches only the `other` form, so that a plural is reported once. */
const pluralKeys =
  (separator: string) =>
  ({ id, has }: Subject) => {
    const stem = id.endsWith(`${separator}other`) && id.slice(0, -'other'.length);
    return !!stem && has(`${stem}one`) && { 0: '', index: 0 };
  };

const FROM_I18NEXT = 'convert with --from i18next';
const WRITE_MATCH = 'rewrite it as one message with a plural';

const DETECTORS: Detector[] = [
  {
    belongsTo: 'i18next',
    find: matching(/\$t\([^()]*\)/),
    what: "i18next's nesting",
    suggestion: FROM_I18NEXT,
  },
  {
    belongsTo: 'i18next',
    find: pluralKeys('_'),
    what: "a form of i18next's plurals",
    suggestion: FROM_I18NEXT,
  },
  {
    find: matching(/^\(\d+(-(\d+|inf))?\)\[/),
    what: "i18next's interval plurals",
    suggestion: WRITE_MATCH,
  },
  {
    belongsTo: 'mf1',
    find: matching(/\{\s*\w+\s*,\s*(plural|selectordinal|select)\s*,/),
    what: 'ICU MessageFormat 1',
    suggestion: 'convert with --from mf1',
  },
  { find: findVuePlural, what: "vue-i18n's plural forms", suggestion: WRITE_MATCH },
  {
    find: matching(/(?<![\p{L}\d])@(\.[a-zA-Z]+)?:[\w({][\w.'{}()-]*/u),
    what: "vue-i18n's link to another message",
    suggestion: 'write the text in its place',
  },
  {
    find: ({ source, locale }) =>
      (!putsPercentFirst(locale).isTrue && /(?<![\d}])%\{\w+\}/.exec(source)) ||
      /%<\w+>[\d.]*[a-z]/.exec(source),
    what: 'a placeholder of Rails',
    suggestion: 'rewrite it with no %',
  },
  { find: pluralKeys('.'), what: 'a form of a Rails plural', suggestion: WRITE_MATCH },
  {
    belongsTo: 'gettext',
    find: ({ source }) => findPrintf(source),
    what: 'a printf placeholder',
    suggestion: 'convert with --from gettext',
  },
  {
    find: matching(/(?<![\w$])\$[A-Z][A-Z\d_]+\$/),
    what: "a browser extension's placeholder",
    suggestion: 'rewrite it as a named value',
  },
];

export function findForeignSyntax(
  subject: Subject,
  from: ConvertCatalogOptions['from'],
): ForeignSyntax | undefined {
  if (!/[$|@%,[]/.test(subject.source) && !subject.id.endsWith('other')) return undefined;
  for (const { belongsTo, find, what, suggestion } of DETECTORS) {
    const found = belongsTo !== from && find(subject);
    if (!found) continue;
    const message = `This looks like ${what}, which is not converted`;
    return { message, suggestion, start: found.index, end: found.index + found[0].length };
  }
  return undefined;
}

/** What to do about a message that MF1 cannot read, if it seems to be another library's. */
export function suggestionFor(source: string): string | undefined {
  if (/\{\{-?\s*[\w.]+\s*(,[^{}]*)?\}\}/.test(source) && !/,\s*(plural|select)/.test(source))
    return "if this is i18next's syntax, convert with --from i18next";
  if (/%<\w+>/.test(source)) return 'if this is a placeholder of Rails, rewrite it as {name}';
  if (/\{'[^']*'\}/.test(source))
    return "if this is vue-i18n's literal, write the text in its place";
  return undefined;
}
