import type { Expression } from '@mf2kit/model';
import { functionOf } from '@mf2kit/model/internal';
import type { Functions, MessageValue } from '@mf2kit/runtime';
import { isScalar } from '../types/type.js';
import { Cache } from './cache.js';
import type { Step, Value } from './flow.js';
import { OPERAND, prepareRun } from './run.js';
import { selectsPlurals } from './signature.js';

export const CATEGORIES = ['zero', 'one', 'two', 'few', 'many', 'other'];

const hostSupport = /* @__PURE__ */ new Cache<boolean>();

/** A host without a language's rules silently uses those of its default locale. */
export const hasPluralRules = (locale: string): boolean =>
  hostSupport.get(locale, () => Intl.PluralRules.supportedLocalesOf(locale).length > 0);

const MAX_CHAIN = 10;
const MILLION = 1_000_000;

/** These numbers reach every cardinal and ordinal category of every language. */
function numbersToTry(): number[] {
  const small = Array.from({ length: 122 }, (_, index) => index + 1);
  const large = [200, 300, 800, 1000, 1001, 1002, 1003, 1005, 1011, 100_000, MILLION, 2 * MILLION];
  const fractions = [1.5, 0.5, 2.5, 0.1, 1.1, 2.1, 0.2, 1.2, 5.5, 10.1, 0.01, 0.02, 0.11, 1.01];
  return [...small, 0, ...large, ...fractions, -1, -2];
}

/** A group of numbers for which a plural selector matches the same keys. */
export interface PluralCase {
  inputs: number[];
  /** The message's keys that match, best first. */
  matches: string[];
  /** Left out with `select=exact`. */
  category?: string;
  /** The numbers are ordinary counts: whole, not negative, and under a million. */
  isCount: boolean;
}

/** The function calls between an external variable and a plural selector, as JSON for cache keys. */
export type CallChain = string;

/** Gives `undefined` if the selector is not a plural one, or an option comes from a variable. */
export function callChainOf(selector: Value): CallChain | undefined {
  if (!selector.input || !selectsPlurals(selector.madeBy?.signature)) return undefined;
  const calls: unknown[] = [];
  let value = selector;
  for (let step: Step | undefined; (step = value.madeBy); value = step.operand!) {
    const isKnown = step.signature && step.options.every(({ node }) => node.type === 'literal');
    if (!isKnown || calls.length === MAX_CHAIN) return undefined;
    calls.unshift(functionOf(step.node as Expression));
  }
  return JSON.stringify([value.origin === 'declared' && isScalar(value.type, 'integer'), calls]);
}

export type PluralCases = (
  callChain: CallChain,
  keys: readonly string[],
  locale: string,
) => PluralCase[];

/** Calls the real functions, so that rounding, offsets and `select` are taken into account. */
export function createPluralCases(functions: Functions): PluralCases {
  const cache = new Cache<PluralCase[]>();
  return (callChain, keys, locale) =>
    cache.get(`${locale} ${callChain} ${keys.join(' ')}`, () => {
      if (!hasPluralRules(locale)) return [];
      const [isInteger, calls] = JSON.parse(callChain) as [boolean, Expression['function'][]];
      const chain = calls.map((call): Expression => ({
        type: 'expression',
        arg: OPERAND,
        function: call,
      }));
      const run = prepareRun(locale, functions, chain);
      const resolve = (input: number): MessageValue | undefined => {
        const { value, errors } = run({ [OPERAND.name]: input });
        return errors.length === 0 ? value : undefined;
      };
      try {
        return groupNumbers(resolve, keys, isInteger);
      } catch {
        // The rule bad-selector reports a plugin that throws here.
        return [];
      }
    });
}

function groupNumbers(
  resolve: (input: number) => MessageValue | undefined,
  keys: readonly string[],
  isInteger: boolean,
): PluralCase[] {
  const toInput = calibrate(resolve);
  const written = new Set(keys);
  const offered = new Set([...keys, ...CATEGORIES]);
  const exact = keys.map(Number).filter(Number.isFinite);
  const cases = new Map<string, PluralCase>();
  for (const number of new Set([...numbersToTry(), ...exact])) {
    const input = toInput(number);
    if (isInteger && !Number.isInteger(input)) continue;
    const all = resolve(input)?.selectKeys?.(offered);
    if (!all) continue;
    const matches = all.filter((key) => written.has(key));
    const category = all.find((key) => CATEGORIES.includes(key));
    const isCount = Number.isInteger(number) && number >= 0 && number < MILLION && input >= 0;
    const identity = `${matches} ${category} ${isCount}`;
    if (!cases.has(identity)) cases.set(identity, { inputs: [], matches, category, isCount });
    cases.get(identity)!.inputs.push(input);
  }
  return [...cases.values()];
}

/** Finds the input for which the selector sees a given number: `:offset` shifts it, `:percent` scales it. */
function calibrate(resolve: (input: number) => MessageValue | undefined): (seen: number) => number {
  const shift = Number(resolve(0)?.valueOf?.()) || 0;
  const exactly = (value: number): number => Number(value.toPrecision(15));
  const shifted = (seen: number): number => (shift ? exactly(seen - shift) : seen);
  const scaled = (seen: number): number => exactly(seen / 100 - shift);
  return resolve(scaled(700))
    ?.selectKeys?.(new Set(['700']))
    .includes('700')
    ? scaled
    : shifted;
}
