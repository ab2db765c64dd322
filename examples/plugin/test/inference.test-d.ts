// Checked by tsc, in commands.test.ts, against the published declarations.
import { number } from '@mf2kit/functions-intl';
import {
  defineErrorTag,
  defineFunction,
  extendFunction,
  firstOf,
  recoverFrom,
  types,
  type Functions,
  type MessageFormatOptions,
  type ValueType,
} from '@mf2kit/runtime';
import {
  DefaultFunctions,
  DraftFunctions,
  type MessageFunction as PeerFunction,
} from 'messageformat/functions';

type Same<A, B> =
  (<T>() => T extends A ? 1 : 2) extends <T>() => T extends B ? 1 : 2 ? [] : [never];

/** `typeOf(x).is<T>()` compiles only if `x` is exactly a `T`. */
declare function typeOf<Actual>(value: Actual): {
  is<Expected>(...proof: Same<Actual, Expected>): void;
};

// @ts-expect-error The helper itself can fail.
typeOf(1 as number).is<number | string>();

defineFunction({
  operand: types.listOf(types.integer, 2),
  options: {
    case: ['upper', 'lower'],
    side: types.required(types.oneOf('left', 'right')),
    width: types.literal(types.required(types.digitSize(1, 9))),
    fixed: types.required(types.literal(types.boolean)),
    exact: types.decimal,
    since: types.datetime,
  },
  inherits: { code: types.matching(/^\w+$/, 'a code') },
  format(pair, options, context) {
    typeOf(pair).is<number[]>();
    typeOf(options.case).is<'upper' | 'lower' | undefined>();
    typeOf(options.side).is<'left' | 'right'>();
    typeOf(options.width).is<number>();
    typeOf(options.fixed).is<boolean>();
    typeOf(options.exact).is<number | bigint | string | undefined>();
    typeOf(options.since).is<types.DateTime | undefined>();
    typeOf(options.code).is<string | undefined>();
    typeOf(context.locales).is<readonly string[]>();
    // @ts-expect-error The signature has no such option.
    return options.colour;
  },
});

// What `prepare` and `resolve` return is what the later handlers get.
defineFunction({
  operand: types.string,
  options: { granularity: ['word', 'sentence'] },
  keys: ['empty'],
  prepare: (options, { locales }) => new Intl.Segmenter(locales, options),
  resolve: (text, segmenter) => [...segmenter.segment(text)].length,
  format(count, segmenter) {
    typeOf(count).is<number>();
    typeOf(segmenter).is<Intl.Segmenter>();
    return `${count}`;
  },
  select: (count) => (count ? undefined : 'empty'),
});

declare const point: ValueType<{ x: number }>;
defineFunction({ operand: point, format: ({ x }) => x.toFixed() });

defineFunction({
  format(nothing) {
    typeOf(nothing).is<undefined>();
    return '';
  },
});

// @ts-expect-error `format` gives text.
defineFunction({ operand: types.number, format: (value) => value });

// @ts-expect-error A handler cannot claim another type than the signature's.
defineFunction({ operand: types.number, format: (value: string) => value });

const padded = extendFunction(number, {
  options: { width: types.required(types.integer), side: ['start', 'end'] },
  format(text, { width, side }) {
    typeOf(width).is<number>();
    typeOf(side).is<'start' | 'end' | undefined>();
    return text.padStart(width);
  },
});

declare const foreign: PeerFunction<'custom'>;
export const functions: Functions = {
  ...DefaultFunctions,
  ...DraftFunctions,
  foreign,
  padded,
  either: firstOf(number, padded),
};

// A plain function that is written in place gets its parameters' types.
export const options: MessageFormatOptions = {
  functions: { 'ns:source': (context) => ({ type: 'string', toString: () => context.source }) },
  recover: [recoverFrom(defineErrorTag('ns:late', 'It is late'), (error) => error.source)],
};
