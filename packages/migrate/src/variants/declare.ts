// Gives each selector and each printed argument a variable, with as few declarations as possible.
import {
  MessageError,
  type Declaration,
  type Expression,
  type Message,
  type Pattern,
} from '@mf2kit/model';
import { patternsOf } from '@mf2kit/model/internal';
import { expression, joinText, takeName, type Call } from '../nodes.js';
import { variablesOf } from '../variables-of.js';
import { groupColumns, toMessage, type Row } from './rows.js';
import { isValue, type Piece, type Test, type Value } from './tree.js';

const STRING: Call = { name: 'string' };
const NUMBER: Call = { name: 'number' };
const ORDINAL: Call = { name: 'number', options: { select: 'ordinal' } };
const EXACT: Call = { name: 'number', options: { select: 'exact' } };

/** The most that one `:offset` adds or subtracts. */
const MAX_STEP = 99;
const MAX_OFFSET = 1000;

const isPlain = ({ call }: Value, name: string): boolean => call?.name === name && !call.options;

/** The function for an argument's `.input`, if one suits all of its uses: they inherit from it. */
function inputCall(tests: Test[], values: Value[], isAlwaysNumber: boolean): Call | undefined {
  if (tests.every(({ kind }) => kind === 'string'))
    return values.every((value) => isPlain(value, 'string') || !(value.call ?? value.offset))
      ? STRING
      : undefined;
  if (!isAlwaysNumber) return undefined;
  const isOnlyOrdinal =
    tests.every(({ kind, offset }) => kind === 'ordinal' && !offset) &&
    values.every(
      (value) =>
        isPlain(value, 'number') || isPlain(value, 'string') || !(value.call ?? value.offset),
    );
  return isOnlyOrdinal ? ORDINAL : NUMBER;
}

/**
 * @param mayBeText The arguments of plurals that the message also uses as something other than a number.
 * @param taken The names of all arguments.
 */
export function declare(
  rows: Row<Piece[]>[],
  tests: Test[],
  mayBeText: ReadonlySet<string>,
  taken: Set<string>,
): Message {
  const groups = groupColumns(rows, (first, second) => {
    const [exact, category] = [tests[first]!, tests[second]!];
    return exact.kind === 'exact' && exact.argument === category.argument && !category.offset;
  });
  const selecting = groups.map((columns) => tests[columns.at(-1)!]!);
  const values = rows.flatMap(({ value }) => value.filter(isValue));
  const declarations: Declaration[] = [];

  const inputs = new Map<string, Call>();
  for (const name of new Set(selecting.map(({ argument }) => argument))) {
    const isOwn = ({ argument }: Test | Value): boolean => argument === name;
    const call = inputCall(selecting.filter(isOwn), values.filter(isOwn), !mayBeText.has(name));
    if (!call) continue;
    inputs.set(name, call);
    declarations.push({ type: 'input', name, value: expression(name, call) });
  }

  const locals = new Map<string, string>();
  function local(wanted: string, operand: string, call: Call): string {
    const id = JSON.stringify([operand, call]);
    if (!locals.has(id)) {
      const name = takeName(taken, wanted);
      locals.set(id, name);
      declarations.push({ type: 'local', name, value: expression(operand, call) });
    }
    return locals.get(id)!;
  }

  function withOffset(argument: string, offset: number): string {
    if (Math.abs(offset) > MAX_OFFSET)
      throw new MessageError('limit', `The offset ${offset} is beyond ${MAX_OFFSET}`);
    const [option, word] = offset > 0 ? ['subtract', 'minus'] : ['add', 'plus'];
    let name = argument;
    for (let done = 0, step; (step = Math.min(Math.abs(offset) - done, MAX_STEP));) {
      done += step;
      name = local(`${argument}_${word}_${done}`, name, {
        name: 'offset',
        options: { [option]: `${step}` },
      });
    }
    return name;
  }

  function selectorOf({ argument, kind, offset }: Test): string {
    const input = inputs.get(argument);
    const annotated = (call: Call, suffix: string): string =>
      input === call ? argument : local(`${argument}_${suffix}`, argument, call);
    if (offset) {
      const name = withOffset(argument, offset);
      return kind === 'ordinal' ? local(`${name}_ordinal`, name, ORDINAL) : name;
    }
    if (kind === 'string') return annotated(STRING, 'text');
    if (kind === 'ordinal') return annotated(ORDINAL, 'ordinal');
    const isBesideCategories =
      kind === 'exact' &&
      selecting.some(
        (other) => other.argument === argument && other.kind === 'cardinal' && !other.offset,
      );
    return isBesideCategories ? annotated(EXACT, 'exact') : annotated(NUMBER, 'number');
  }

  function placeholderOf(value: Value): Expression {
    const { argument, call, offset, inherited, attribute } = value;
    if (offset) return expression(withOffset(argument, offset));
    const name = inherited
      ? local(`${argument}_amount`, argument, { name: 'number', options: inherited })
      : argument;
    const input = inputs.get(name);
    const placeholder = expression(name, input && isPlain(value, input.name) ? undefined : call);
    return attribute
      ? { ...placeholder, attributes: { [attribute[0]]: { type: 'literal', value: attribute[1] } } }
      : placeholder;
  }

  const toPattern = (pieces: Piece[]): Pattern =>
    joinText(
      pieces.map((piece) => {
        if (typeof piece === 'string') return piece;
        if (piece.type === 'category') return '';
        return piece.type === 'value' ? placeholderOf(piece) : { ...piece };
      }),
    );

  const selectors = selecting.map(selectorOf);
  const variants = rows.map(({ keys, value }) => ({ keys, value: toPattern(value) }));
  return toMessage(declarations, selectors, groups, variants);
}

/**
 * Declares the arguments of choices that turned out to make no difference. The app passes them, and
 * a translation may select by them, which the checker allows only if the source message has them.
 */
export function declareDropped(message: Message, tests: readonly Test[]): Message {
  const parts = patternsOf(message)
    .flat()
    .filter((part) => typeof part !== 'string');
  const nodes = [...message.declarations.map(({ value }) => value), ...parts];
  const used = new Set(nodes.flatMap((node) => variablesOf(node).map(({ name }) => name)));
  const added: Declaration[] = [];
  for (const { argument: name, kind } of tests) {
    if (used.has(name)) continue;
    used.add(name);
    added.push({
      type: 'input',
      name,
      value: expression(name, kind === 'string' ? STRING : NUMBER),
    });
  }
  return { ...message, declarations: [...added, ...message.declarations] };
}
