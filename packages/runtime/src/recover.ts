import {
  MessageFunctionError,
  type BuiltInTagName,
  type ErrorTag,
  type MessageError,
} from '@mf2kit/model';
import { toFunctionError } from './call.js';
import type { FunctionContext, MessageFunction, RecoveryHandler } from './contract.js';

type Tag = BuiltInTagName | ErrorTag | (string & {});

/** A handler for the option `recover` that passes on every error without one of these tags. */
export function recoverFrom(tags: Tag | readonly Tag[], handler: RecoveryHandler): RecoveryHandler {
  const wanted = [tags].flat();
  return (error) => (wanted.some((tag) => error.is(tag)) ? handler(error) : undefined);
}

/**
 * Makes a function that tries each of `functions` on the original operand and options, and is the
 * first that neither throws nor fails to give its text. What the others reported is dropped. If all
 * fail, so does it, with the last one's tag and each earlier error among the causes.
 */
export function firstOf(...functions: [MessageFunction, ...MessageFunction[]]): MessageFunction {
  return (context, options, operand) => {
    let failure: MessageError | undefined;
    for (const attempt of functions) {
      let held: unknown[][] | undefined = [];
      const onError = (...args: unknown[]): void =>
        void (held ? held.push(args) : context.onError(...(args as [unknown])));
      try {
        const value = attempt({ ...context, onError } as FunctionContext, { ...options }, operand);
        if (typeof value?.type !== 'string')
          throw new MessageFunctionError(
            'bad-function-result',
            'A function returned no message value',
          );
        const reports = held;
        // Formatting is tried only to see whether it throws; it reports again when it counts.
        held = [];
        value.toString?.();
        held = undefined;
        for (const args of reports) onError(...args);
        return value;
      } catch (thrown) {
        failure = chain(toFunctionError(thrown), failure);
      }
    }
    throw failure;
  };
}

function chain(error: MessageError, earlier: MessageError | undefined): MessageError {
  if (!earlier) return error;
  const { type: name, tags: lineage, see, reason, suggestion, cause } = error;
  // An error has one cause, so where this one has its own, the two are joined.
  const causes =
    cause === undefined
      ? earlier
      : new AggregateError([earlier, cause], earlier.message, { cause });
  return new MessageFunctionError({ name, description: '', lineage, see }, reason, {
    suggestion,
    cause: causes,
  });
}
