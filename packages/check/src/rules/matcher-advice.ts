import type { MessageError, MessageNode } from '@mf2kit/model';
import { nfc } from '@mf2kit/model/internal';
import type { Analysis } from '../analysis/analyze.js';
import type { Column } from '../analysis/columns.js';
import { CATEGORIES } from '../analysis/plural-cases.js';
import type { Finding, Fix } from './rule.js';

type Advice = Pick<Finding, 'suggestion' | 'fix'>;

/** Adds what the keys and the text tell to the parser's errors about a `.match`. */
export function matcherAdvice(message: Analysis): (error: MessageError) => Advice | undefined {
  const { table, cst } = message;
  const columns = new Map<MessageNode | undefined, Column>(
    table?.columns.map((column) => [column.node, column]),
  );
  const declared = new Map(cst.message.declarations.map(({ name, value }) => [nfc(name), value]));
  return ({ type, node }) => {
    const column = columns.get(node);
    if (!column) return undefined;
    if (type === 'missing-selector-annotation') {
      return annotate(message, column, declared.get(nfc(column.node.name))?.arg);
    }
    return type === 'missing-fallback-variant' ? addFallback(message) : undefined;
  };
}

/** `other` alone says nothing: it is as common among genders. */
const isPlural = (keys: string[]): boolean =>
  keys.some((key) => key !== 'other') &&
  keys.every((key) => CATEGORIES.includes(key) || /^-?(0|[1-9]\d*)(\.\d+)?$/.test(key));

/** @param operand That of the selector's declaration, if it has one. */
function annotate(
  { source, spans }: Analysis,
  { node, keys }: Column,
  operand: MessageNode | undefined,
): Advice {
  const name = isPlural(keys) ? ':number' : ':string';
  const input = `.input {$${node.name} ${name}}`;
  const insert = (title: string, at: number, text: string): Fix => ({
    title,
    edits: [{ start: at, end: at, text }],
  });
  if (operand) {
    return {
      suggestion: `add ${name} to its declaration`,
      fix: () => insert(`Add ${name} to $${node.name}`, spans.of(operand).end, ` ${name}`),
    };
  }
  return {
    suggestion: `declare it as in ${input}`,
    // It goes first, since another declaration may use the variable.
    fix: () => insert(`Add ${input}`, source.indexOf('.'), input + separatorOf(source)),
  };
}

function addFallback({ source, spans, table }: Analysis): Advice | undefined {
  const { rows, columns } = table!;
  const stars = columns.map(() => '*').join(' ');
  const other = rows.find(({ keys }) => keys.every((key) => key === undefined || key === 'other'));
  const variant = (other ?? rows.at(-1))?.variant;
  if (!variant) return undefined;
  const keys = { start: spans.of(variant).start, end: spans.of(variant.keys.at(-1)!).end };
  if (other) {
    return {
      suggestion: 'write * in place of other',
      fix: () => ({ title: 'Change other to *', edits: [{ ...keys, text: stars }] }),
    };
  }
  // The new variant is a copy of the last, for the translator to change.
  const { end } = spans.of(variant);
  const before = source.slice(source.slice(0, keys.start).trimEnd().length, keys.start);
  const text = (before || ' ') + stars + source.slice(keys.end, end);
  return {
    fix: () => ({ title: `Add the variant "${stars}"`, edits: [{ start: end, end, text }] }),
  };
}

const separatorOf = (source: string): string => /\r?\n/.exec(source.trim())?.[0] ?? ' ';
