import type { Formatter } from '../call.js';
import { resolve } from '../run.js';

export interface UnicodeSettings {
  /** The entry whose function has the options. */
  index: number;
  isolate?: string;
  attributes: object;
}

/** The options `u:dir` and `u:id`. A fallback ignores them. */
export const unicode: Formatter =
  (_scope, { index, isolate, attributes }: UnicodeSettings) =>
  (_operand, call) => {
    const result = resolve(call, index);
    // To a string, an object with no text becomes a fallback too.
    const shows = call.options.render ? result.value : result.text;
    return shows === undefined
      ? result
      : { ...result, isolate: isolate ?? result.isolate, attributes };
  };
