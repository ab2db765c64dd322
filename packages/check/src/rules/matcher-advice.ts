import type { MessageError, MessageNode } from '@mf2kit/model';
import { nfc } from '@mf2kit/model/internal';
import type { Analysis } from '../analysis/analyze.js';
import type { Column } from '../analysis/columns.js';
import { CATEGORIES } from '../analysis/plural-cases.js';
import type { RuleDiagnostic, Fix } from './rule.js';

type Advice = Pick<RuleDiagnostic, 'suggestion' | 'fixes'>;

/** Adds a suggestion and a fix to the parser's errors about a `.match`. */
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

/** Whether the keys look like plural keys. `other` alone does not count, since genders use it too. */
const isPlural = (keys: string[]): boolean =>
  keys.some((key) => key !== 'other') &&
  keys.every((key) => CATEGORIES.includes(key) || /^-?(0|[1-9]\d*)(\.\d+)?$/.test(key));

/** @param operand The operand of the selector's declaration, if there is one. */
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
      fixes: () => [insert(`Add ${name} to $${node.name}`, spans.of(operand).end, ` ${name}`)],
    };
  }
  return {
    suggestion: `declare it as in ${input}`,
    // It goes first, since another declaration may use the variable.
    fixes: () => [insert(`Add ${input}`, source.indexOf('.'), input + separatorOf(source))],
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
      fixes: () => [{ title: 'Change other to *', edits: [{ ...keys, text: stars }] }],
    };
  }
  // The new variant is a copy of the last, for the translator to change.
  const { end } = spans.of(variant);
  const before = source.slice(source.slice(0, keys.start).trimEnd().length, keys.start);
  const text = (before || ' ') + stars + source.slice(keys.end, end);
  return {
    fixes: () => [{ title: `Add the variant "${stars}"`, edits: [{ start: end, end, text }] }],
  };
}

const separatorOf = (source: string): string => /\r?\n/.exec(source.trim())?.[0] ?? ' ';
