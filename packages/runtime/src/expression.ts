import {
  MessageFunctionError,
  MessageResolutionError,
  type ErrorTag,
  type Expression,
  type FunctionRef,
} from '@mf2kit/model';
import { didYouMean, functionOf, nfc, show } from '@mf2kit/model/internal';
import {
  exposed,
  fail,
  Failure,
  report,
  Resolved,
  toFunctionError,
  type Application,
  type Declared,
  type PreparedExpression,
  type Setting,
  type Site,
} from './call.js';
import type { FunctionContext, MessageFunction } from './contract.js';
import { prepareOptions, resolveOptions } from './options.js';
import { prepareReference } from './resolve.js';

export function prepareExpression(
  setting: Setting,
  node: Expression,
  needs?: Declared[],
): PreparedExpression {
  const { arg } = node;
  const called = functionOf(node);
  const source = !arg
    ? `:${called!.name}`
    : arg.type === 'literal'
      ? `|${arg.value.replace(/[\\|]/g, '\\$&')}|`
      : `$${arg.name}`;
  const operand = arg && prepareReference(setting, arg, needs);
  const apply = called && prepareFunction(setting, { node, source }, called, needs);
  // The stack that resolves declarations takes its last entry first.
  needs?.reverse();
  return { node, source, operand, apply, implied: undefined };
}

export function findFunction({ functions }: Setting, name: string): MessageFunction | undefined {
  return Object.hasOwn(functions, name) ? (functions[name] as MessageFunction) : undefined;
}

/** The one boundary at which a function is called. */
export function prepareFunction(
  setting: Setting,
  site: Site,
  called: Pick<FunctionRef, 'name' | 'options'>,
  needs?: Declared[],
): Application {
  const { locales, localeDir, functions } = setting;
  const { localeMatcher = 'best fit', timeZone } = setting.options;
  const { source } = site;
  const name = nfc(called.name);
  const handler = findFunction(setting, name);
  if (!handler) {
    return (call) => {
      const suggestion =
        didYouMean(name, Object.keys(functions), ':') ?? 'add it to the option "functions"';
      return fail(
        call,
        site,
        new MessageResolutionError('unknown-function', `There is no function :${name}`, {
          suggestion,
        }),
      );
    };
  }
  const { signature } = handler;
  const preparedOptions = prepareOptions(setting, called.options, needs);
  const memo = new Map();

  let context: FunctionContext | undefined;

  function onError(error: unknown, message?: string): void {
    const made =
      typeof message === 'string'
        ? new MessageFunctionError(error as ErrorTag, message)
        : toFunctionError(error);
    report(setting, site, made);
  }

  return (call, operand) => {
    try {
      if (operand instanceof Failure) {
        if (signature?.passesFailure) return new Failure(operand.error, true);
        throw new MessageFunctionError('bad-operand', `:${name} got no value from ${source}`, {
          cause: operand.error,
        });
      }
      const {
        options,
        dir: ownDir,
        id,
      } = preparedOptions.constant ?? resolveOptions(call, site, preparedOptions);
      const dir = ownDir ?? (operand instanceof Resolved ? operand.setDir : undefined);
      if (!context || context.dir !== dir || context.id !== id) {
        context = {
          locales,
          localeMatcher,
          localeDir,
          timeZone,
          dir,
          id,
          source,
          literalOptionKeys: signature
            ? preparedOptions.literalOptionKeys
            : new Set(preparedOptions.literalOptionKeys),
          memo,
          onError,
        };
      }
      // A plain function may change its options, which are shared between calls.
      const value = handler(
        context,
        signature ? options : { __proto__: null, ...options },
        exposed(operand),
      );
      if (typeof value?.type !== 'string') {
        throw new MessageFunctionError('bad-function-result', `:${name} returned ${show(value)}`, {
          suggestion: 'return an object with a type',
        });
      }
      return new Resolved(value, dir ?? value.dir, dir, !!ownDir, id);
    } catch (thrown) {
      return fail(call, site, toFunctionError(thrown));
    }
  };
}
