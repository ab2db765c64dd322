// The functions that the Unicode suite defines for its own use. They are plain functions that
// import nothing, so they run in any runtime that has `messageformat`'s contract for functions.
import type { Functions } from './adapter.js';

interface TestState {
  input: number;
  decimalPlaces: number;
  failsFormat: boolean;
  failsSelect: boolean;
}

const STATE = /* @__PURE__ */ Symbol('test function state');
const NUMBER_LITERAL = /^-?(0|[1-9]\d*)(\.\d+)?(e[-+]?\d+)?$/i;

const errorOf = (type: string, message: string): Error =>
  Object.assign(new Error(message), { type });

const valueOf = (value: unknown): unknown => value?.valueOf?.();

function readOperand(operand: unknown): TestState {
  const inherited = (operand as { [STATE]?: TestState } | undefined)?.[STATE];
  if (inherited) return { ...inherited };
  const value = valueOf(operand);
  const isNumeric =
    typeof value === 'number' ||
    typeof value === 'bigint' ||
    (typeof value === 'string' && NUMBER_LITERAL.test(value));
  if (!isNumeric) throw errorOf('bad-operand', 'A test function needs a number');
  return { input: Number(value), decimalPlaces: 0, failsFormat: false, failsSelect: false };
}

function toPieces({
  input,
  decimalPlaces,
  failsFormat,
}: TestState): { type: string; value: string }[] {
  if (failsFormat) throw errorOf('bad-option', 'The test function was asked to fail to format');
  const whole = Math.floor(Math.abs(input));
  const pieces = [{ type: 'integer', value: String(BigInt(whole)) }];
  if (input < 0) pieces.unshift({ type: 'minusSign', value: '-' });
  if (decimalPlaces) {
    const tenths = Math.floor((Math.abs(input) - whole) * 10);
    pieces.push({ type: 'decimal', value: '.' }, { type: 'fraction', value: String(tenths) });
  }
  return pieces;
}

function selectKey(
  { input, decimalPlaces, failsSelect }: TestState,
  keys: Set<string>,
): string | null {
  if (failsSelect) throw errorOf('bad-option', 'The test function was asked to fail to select');
  const matches = input !== 1 ? [] : decimalPlaces ? ['1.0', '1'] : ['1'];
  return matches.find((key) => keys.has(key)) ?? null;
}

const testFunction =
  ({ formats, selects }: { formats: boolean; selects: boolean }) =>
  (
    context: { onError(error: unknown): void },
    options: Record<string, unknown>,
    operand?: unknown,
  ): object => {
    const state = readOperand(operand);
    if (options.decimalPlaces !== undefined) {
      const places = valueOf(options.decimalPlaces);
      if (![0, 1, '0', '1'].includes(places as string)) {
        throw errorOf('bad-option', 'decimalPlaces must be 0 or 1');
      }
      state.decimalPlaces = Number(places);
    }
    const fails = valueOf(options.fails) ?? 'never';
    if (!['never', 'format', 'select', 'always'].includes(fails as string)) {
      context.onError(errorOf('bad-option', 'fails must be never, format, select or always'));
    }
    state.failsFormat ||= fails === 'format' || fails === 'always';
    state.failsSelect ||= fails === 'select' || fails === 'always';

    const pieces = (): ReturnType<typeof toPieces> => {
      if (!formats) throw errorOf('not-formattable', ':test:select cannot format');
      return toPieces(state);
    };
    return {
      type: 'test',
      [STATE]: state,
      valueOf: () => state.input,
      toString: () =>
        pieces()
          .map(({ value }) => value)
          .join(''),
      toParts: () => [{ type: 'test', parts: pieces() }],
      selectKey: selects ? (keys: Set<string>) => selectKey(state, keys) : undefined,
    };
  };

export const testFunctions: Functions = {
  'test:function': /* @__PURE__ */ testFunction({ formats: true, selects: true }),
  'test:format': /* @__PURE__ */ testFunction({ formats: true, selects: false }),
  'test:select': /* @__PURE__ */ testFunction({ formats: false, selects: true }),
};
