// What kind of choice a selector makes.
import type { Functions, Signature, ValueType } from '@mf2kit/runtime';
import type { Call, Value } from './table.js';

export const CATEGORIES: readonly string[] = ['zero', 'one', 'two', 'few', 'many', 'other'];

export const isCategory = (key: string | undefined): boolean => CATEGORIES.includes(key!);

export interface Selector {
  value: Value;
  /** `text` is any selector that knows no plural categories. */
  type: 'cardinal' | 'ordinal' | 'exact' | 'text';
  /** Equal for selectors that always choose alike. */
  identity: string;
  /** Equal for selectors that ask the same question, if with other rounding. */
  role: string;
  /** Equal for plural selectors that look at one number. */
  subject: string;
  /** What it subtracts from the caller's number, and what it then multiplies by. */
  offset: number;
  scale: number;
  /** It chooses by the caller's value as it is, apart from the offset. ICU can do just that. */
  isPlain: boolean;
  /** From the caller's value to the selector, without the options that come from variables. */
  calls: Call[];
}

/** These change how a number looks, but not its plural category. */
const HARMLESS_OPTIONS =
  /^(select|add|subtract|signDisplay|useGrouping|minimumIntegerDigits|u:.*)$/;

export const optionOf = ({ options }: Call, name: string): string | undefined =>
  options.find(([option]) => option === name)?.[1].literal;

/** The calls that make a value, first to last. */
export function callsOf(value: Value): Call[] {
  const calls: Call[] = [];
  for (let step: Value | undefined = value; step?.call; step = step.operand)
    calls.unshift(step.call);
  return calls;
}

export const offsetOf = (calls: Call[]): number =>
  calls.reduce(
    (sum, call) =>
      call.name === 'offset'
        ? sum + Number(optionOf(call, 'subtract') ?? 0) - Number(optionOf(call, 'add') ?? 0)
        : sum,
    0,
  );

function selectsPlurals(functions: Functions, name: string): boolean {
  const found = Object.hasOwn(functions, name) ? functions[name] : undefined;
  const keys = (found as { signature?: Signature } | undefined)?.signature?.keys;
  return (keys as ValueType | undefined)?.name === 'plural';
}

export function describeSelector(value: Value, functions: Functions): Selector {
  const all = callsOf(value);
  const { key, input } = value;
  const last = all.at(-1);
  if (!last || !selectsPlurals(functions, last.name)) {
    const isPlain = input !== undefined && key === `$${input}:string`;
    const fixed = { offset: 0, scale: 1, calls: all };
    return { value, type: 'text', identity: key, role: key, subject: key, isPlain, ...fixed };
  }
  const calls = all.map(({ name, options }) => ({
    name,
    options: options.filter(([, option]) => option.literal !== undefined),
  }));
  const isKnown =
    input !== undefined &&
    calls.every((call, at) => call.options.length === all[at]!.options.length);
  const isPlain =
    isKnown &&
    calls.every(
      ({ name, options }) =>
        (name === 'number' || name === 'offset') &&
        options.every(([option]) => HARMLESS_OPTIONS.test(option)),
    );
  const select = optionOf(last, 'select');
  const type = select === 'ordinal' || select === 'exact' ? select : 'cardinal';
  const offset = offsetOf(calls) || 0;
  const scale = last.name === 'percent' ? 100 : 1;
  const role = isKnown ? `${input} ${type} ${offset} ${scale}` : key;
  const subject = isKnown ? input : key;
  return {
    value,
    type,
    identity: isPlain ? role : key,
    role,
    subject,
    offset,
    scale,
    isPlain,
    calls,
  };
}
