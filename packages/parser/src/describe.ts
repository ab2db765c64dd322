import {
  isExpression,
  isMessageError,
  type Message,
  type MessageError,
  type MessageNode,
  type Position,
} from '@mf2kit/model';
import { functionOf, lookUp, nfc, show } from '@mf2kit/model/internal';
import { locateNode } from './locate-node.js';
import { printPlaceholder } from './stringify.js';

export interface ErrorDescription {
  type: string;
  tags: readonly string[];
  message: string;
  suggestion?: string;
  see: string;
  /** The message's id, if it has one. */
  id?: string;
  locale?: string;
  /** The function of the failed expression, without its colon. */
  function?: string;
  /** The failed expression, markup or selector, as MF2. */
  expression?: string;
  /** Where that stands in the message's source, if the message was made from source. */
  position?: Position;
  /** What led to the error, nearest first. */
  causes: { type?: string; message: string }[];
  /** The names of the given values and of the message's declarations. */
  variables: string[];
  /** The given values, and those of the locals that the call used. Only on request, since they may be personal. */
  values?: Record<string, unknown>;
}

/** All that is known about an error, as plain data for a log. */
export function describe(
  error: MessageError,
  options: { values?: boolean } = {},
): ErrorDescription {
  const { type, tags, message, suggestion, see, node } = error;
  const origin = error.origin?.();
  const given = namesOf(origin?.values);
  const declared = origin?.message.declarations.map(({ name }) => name) ?? [];
  const description: ErrorDescription = {
    type,
    tags,
    message,
    suggestion,
    see,
    id: error.id ?? origin?.id,
    locale: error.locale ?? origin?.locale,
    function: isExpression(node) ? functionOf(node)?.name : undefined,
    expression: node && printNode(node),
    position: locateError(error),
    causes: causesOf(error).map(summarize),
    variables: [...new Set([...given, ...declared].map(nfc))],
  };
  if (options.values) {
    const locals = (origin?.message.declarations ?? []).map(({ type, name }, index) => [
      nfc(name),
      type === 'local' ? attempt(() => origin!.declared!(index)) : undefined,
    ]);
    description.values = Object.fromEntries([
      ...given.map((name) => [name, attempt(() => lookUp(origin?.values, name))]),
      ...locals.filter(([, value]) => value !== undefined),
    ]);
  }
  return Object.fromEntries(
    Object.entries(description).filter(([, value]) => value !== undefined),
  ) as unknown as ErrorDescription;
}

/** A value or a plugin may throw again when it is read, and `describe` must not. */
function attempt<T>(read: () => T): T | undefined {
  try {
    return read();
  } catch {
    return undefined;
  }
}

const namesOf = (values: unknown): string[] =>
  (typeof values === 'object' && attempt(() => Object.keys(values!))) || [];

function printNode(node: MessageNode): string | undefined {
  if (!('type' in node)) return undefined;
  if (node.type === 'variable') return `$${node.name}`;
  if (node.type === 'input' || node.type === 'local') return printNode(node.value);
  if (node.type !== 'expression' && node.type !== 'markup') return undefined;
  return attempt(() => printPlaceholder(node));
}

function causesOf(error: MessageError): unknown[] {
  const chain = new Set<unknown>([error]);
  for (const each of chain) {
    const cause = attempt(() => (each as Error).cause);
    if (cause !== undefined && chain.size < 100) chain.add(cause);
  }
  return [...chain].slice(1);
}

function summarize(cause: unknown): { type?: string; message: string } {
  if (attempt(() => isMessageError(cause))) {
    return { type: (cause as MessageError).type, message: (cause as MessageError).message };
  }
  const message = attempt(() => (cause as Error).message);
  return { message: typeof message === 'string' ? message : show(cause) };
}

function locateError(error: MessageError): Position | undefined {
  const origin = error.origin?.();
  if (origin?.sourceText !== undefined && error.node) {
    const { message, sourceText } = origin;
    return attempt(() => locateNode(message, sourceText, keyAtFault(error, message) ?? error.node));
  }
  const placed = [error, ...causesOf(error)].find((each) =>
    attempt(() => isMessageError(each) && each.line),
  );
  if (!placed) return undefined;
  const { start, end, line, column } = placed as Position;
  return { start, end, line, column };
}

/** Finds the node of a bad key. The error has only its selector and its text. */
function keyAtFault({ key, node }: MessageError, message: Message): MessageNode | undefined {
  if (key === undefined || message.type !== 'select') return undefined;
  const column = message.selectors.indexOf(node as never);
  return message.variants
    .map(({ keys }) => keys[column])
    .find((each) => each?.type === 'literal' && nfc(each.value) === key);
}
