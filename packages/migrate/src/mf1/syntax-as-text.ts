import { show } from '@mf2kit/model/internal';
import type { Report, Span } from '../conversion.js';
import type { MF1Options } from './options.js';

/** Where a text stands: directly in a plural, in a select inside one, or outside any. */
export type Place = 'plural' | 'select-in-plural' | 'outside';

const PLACEHOLDER = /\{\s*[^\s{}',]+\s*[,}]/;
const TAG = /<\/?[a-z][\w.-]*\s*\/?>/i;

/** Reports text that looks like a placeholder or a tag, since its author probably meant one. */
export function reportSyntaxAsText(
  source: string,
  span: Span,
  { place, options, report }: { place: Place; options: MF1Options; report: Report },
): void {
  const isIcu = options.dialect === 'icu';
  const isLingui = options.dialect === 'lingui';
  const hasTags = !isIcu && !isLingui && !options.ignoreTag;
  const written = source.slice(span.start, span.end);
  const openers = `{}${isIcu || isLingui ? '' : '<>'}${place === 'plural' ? '#' : ''}`;
  const tokens = new RegExp(`''|'[${openers}][^']*(?:''[^']*)*'?|#|<\\d+/?>|${TAG.source}`, 'gi');
  for (const { 0: found, index } of written.matchAll(tokens)) {
    const at = { start: span.start + index, end: span.start + index + found.length };
    if (found === '#') {
      if (place !== 'select-in-plural') continue;
      const message =
        'A # in a select is plain text in FormatJS and in ICU, even inside a plural; to print the number, name its argument';
      report('syntax-as-text', at, message);
    } else if (isLingui && (found[0] === '<' || !found.endsWith("'"))) {
      // Lingui's tags are read later, and it prints an apostrophe that is not closed.
    } else if (/^<\d/.test(found)) {
      if (!options.ignoreTag)
        report(
          'syntax-as-text',
          at,
          `The numbered tag ${found} stays plain text; for markup, use the dialect "lingui"`,
        );
    } else if (found[0] === '<') {
      if (isIcu)
        report('dialect-difference', at, 'Tags stay plain text, as in ICU; only FormatJS has them');
      else if (hasTags && found.endsWith('/>'))
        report(
          'syntax-as-text',
          at,
          `${found} stays plain text, as in FormatJS; for markup, write {#${found.slice(1, -2).trim()} /}`,
        );
    } else {
      const swallowed =
        PLACEHOLDER.exec(found)?.[0] ??
        (hasTags ? TAG.exec(found)?.[0] : undefined) ??
        (/^'#(?!'$)/.test(found) ? '#' : undefined);
      if (swallowed) {
        const message = `An apostrophe quotes ${show(swallowed)}, so it stays plain text; if the apostrophe is meant to be printed, double it or use ’`;
        report('syntax-as-text', at, message);
      } else if (/^'[<>]/.test(found)) {
        report(
          'dialect-difference',
          at,
          'An apostrophe before < or > starts a quotation in FormatJS, and is printed in ICU',
        );
      }
    }
  }
}
