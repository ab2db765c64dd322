// Settles a built-in function's options by calling the function itself on a sample operand. So the
// rules for checking and inheriting options, and for turning them into `Intl`'s, are the runtime's.
import { intlDateOptions, intlFunctions } from '@mf2kit/functions-intl';
import { list } from '@mf2kit/functions-intl/extras';
import type { DefinedFunction, FunctionContext, MessageValue } from '@mf2kit/runtime';
import { refuse, Unpackable } from './unpackable.js';

type Options = Readonly<Record<string, string>>;

/** A function with its options, as a table entry needs it. */
export interface Settled {
  /** The function's name. */
  name: string;
  formatter: 'string' | 'number' | 'integer' | 'offset' | 'amount' | 'date' | 'list';
  /** The function's value for the sample, from which a later function inherits options. */
  sample: MessageValue;
  /** The options of its `Intl` formatter, if it has any. */
  options?: Record<string, unknown>;
  /** What `:offset` adds. */
  step?: number;
  /** It or an operand of it takes a currency or a unit from the caller's value, if that has one. */
  hasAmount?: boolean;
}

const FORMATTERS = new Map<string, Settled['formatter']>([
  ['string', 'string'],
  ['number', 'number'],
  ['percent', 'number'],
  ['integer', 'integer'],
  ['offset', 'offset'],
  ['currency', 'amount'],
  ['unit', 'amount'],
  ['date', 'date'],
  ['time', 'date'],
  ['datetime', 'date'],
  ['intl:list', 'list'],
]);

const NUMERIC = ['number', 'integer', 'offset', 'amount'];
const SAMPLE_CODES: Options = { currency: 'USD', unit: 'meter' };

/** @param operand The function that gives its operand, if there is one. */
export function settle(name: string, options: Options, operand: Settled | undefined): Settled {
  const formatter = FORMATTERS.get(name) ?? refuse(`it calls :${name}`);
  if (operand && !canFollow(formatter, operand))
    refuse(`it gives the result of :${operand.name} to :${name}`);
  if (name === 'unit' && Object.hasOwn(options, 'usage')) refuse('its option usage converts units');
  const handler = formatter === 'list' ? list : intlFunctions[name as 'number'];
  const takesCode = formatter === 'amount' && !operand && !Object.hasOwn(options, name);
  const given = takesCode ? { ...options, [name]: SAMPLE_CODES[name]! } : options;
  const context = contextFor(name, given);
  const sample = attempt(name, () =>
    handler(context, given, operand?.sample ?? (formatter === 'list' ? [] : 1)),
  );
  const checked = sample.options as Record<string, unknown>;
  const settled: Settled = { name, formatter, sample, hasAmount: operand?.hasAmount };

  if (formatter === 'date') settled.options = dateOptions(name, checked);
  else if (formatter === 'list') settled.options = withoutEmpty(checked);
  else if (formatter !== 'string') {
    const { intlOptions, step } = prepared(handler, checked, context);
    checkNumberOptions(name, checked);
    settled.options = withoutEmpty({ ...intlOptions, localeMatcher: undefined, select: undefined });
    settled.step = step;
    settled.hasAmount ||= formatter === 'amount';
    if (takesCode) delete settled.options![name];
  }
  return settled;
}

/** Whether a formatter needs no more of another's result than its value. */
function canFollow(formatter: Settled['formatter'], operand: Settled): boolean {
  if (formatter === 'string')
    return operand.formatter === 'string' || NUMERIC.includes(operand.formatter);
  if (formatter === 'amount' && operand.hasAmount) return false;
  return NUMERIC.includes(formatter) && NUMERIC.includes(operand.formatter);
}

const contextFor = (name: string, options: Options): FunctionContext => ({
  locales: ['en'],
  localeMatcher: 'best fit',
  localeDir: 'ltr',
  timeZone: undefined,
  dir: undefined,
  id: undefined,
  source: `:${name}`,
  literalOptionKeys: new Set(Object.keys(options)),
  memo: new Map(),
  onError: (error: unknown, message?: string) => refuseError(name, message ?? error),
});

const refuseError = (name: string, error: unknown): never =>
  refuse(`:${name} reports an error: ${(error as { reason?: string }).reason ?? String(error)}`);

/** An error that does not depend on the values is left to the runtime, which words it. */
export function attempt<Result>(name: string, action: () => Result): Result {
  try {
    return action();
  } catch (error) {
    if (error instanceof Unpackable) throw error;
    return refuseError(name, error);
  }
}

interface NumberDefinition {
  prepare(options: object, context: FunctionContext): { intlOptions: object; step?: number };
}

/** The signature of a function from `defineFunction` is its whole definition. */
const prepared = (
  { signature }: Pick<DefinedFunction, 'signature'>,
  options: object,
  context: FunctionContext,
) => (signature as unknown as NumberDefinition).prepare(options, context);

function checkNumberOptions(name: string, options: Record<string, unknown>): void {
  if (name === 'currency' && options.currencyDisplay === 'never')
    refuse('it sets currencyDisplay=never');
  // Whether an increment fits depends on the digits of the currency, which the value may bring.
  if (
    name === 'currency' &&
    options.roundingIncrement &&
    typeof options.fractionDigits !== 'number'
  )
    refuse('it sets roundingIncrement on :currency without fractionDigits');
  if (name === 'integer' && options.roundingMode) refuse('it passes roundingMode on to :integer');
}

function dateOptions(name: string, options: Record<string, unknown>): Settled['options'] {
  if (options.timeZoneStyle) refuse('it sets timeZoneStyle');
  if (options.timeZone === 'input') refuse('it sets timeZone=input');
  return withoutEmpty({ ...intlDateOptions(name as 'date', options), timeZone: options.timeZone });
}

function withoutEmpty(options: object): Settled['options'] {
  const entries = Object.entries(options).filter(([, value]) => value !== undefined);
  return entries.length ? Object.fromEntries(entries) : undefined;
}
