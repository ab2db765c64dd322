import type { Functions, MessageValue } from '@mf2kit/runtime';

/** The errors that only a plugin can cause need a plugin that causes them. */
export const demoFunctions: Functions = {
  'demo:throw'(): never {
    throw new TypeError('The exchange rates are not loaded');
  },
  'demo:nothing': () => undefined as never,
  'demo:parity': (_context: unknown, _options: unknown, operand: unknown): MessageValue => ({
    type: 'parity',
    selectKeys: () => [Number(operand) % 2 === 0 ? 'even' : 'odd'],
  }),
};

/** The same, as the code to copy has it. */
export const DEMO_CODE = `
const demoFunctions = {
  'demo:throw'() {
    throw new TypeError('The exchange rates are not loaded');
  },
  'demo:nothing': () => undefined,
  'demo:parity': (context, options, operand) => ({
    type: 'parity',
    selectKeys: () => [Number(operand) % 2 === 0 ? 'even' : 'odd'],
  }),
};`;
