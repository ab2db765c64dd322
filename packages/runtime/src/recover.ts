import {
  errorTags,
  MessageError,
  MessageFunctionError,
  type BuiltInTagName,
  type ErrorTag,
} from '@mf2kit/model';
import { didYouMean, show } from '@mf2kit/model/internal';
import { toFunctionError } from './call.js';
import type { FunctionContext, MessageFunction, RecoveryHandler } from './contract.js';

declare const console: { warn(...data: unknown[]): void };

type Tag = BuiltInTagName | ErrorTag | (string & {});

/** Only a value that fails can be replaced. Other errors come before or after values are resolved. */
const isRecoverable = ({ name, lineage }: ErrorTag): boolean =>
  !/^bad-(selector|variant-key)$/.test(name) &&
  /^(error|limit|(resolution|function)-error)$/.test(lineage[lineage.length - 2] ?? name);

/** Why a handler may never see this tag, and whether that is certain: a plugin's tag can have any name. */
function findProblem(tag: Tag): { error: MessageError; isCertain: boolean } | undefined {
  const problem = (reason: string, suggestion: string, isCertain: boolean) => ({
    error: new MessageError('bad-config', reason, { suggestion }),
    isCertain,
  });
  const name = (tag as ErrorTag | undefined)?.name ?? `${tag}`;
  if (Object.hasOwn(errorTags, name)) {
    if (isRecoverable(errorTags[name as BuiltInTagName])) return undefined;
    return problem(`No handler can recover from ${name}`, 'handle it where it is reported', true);
  }
  if ((tag as ErrorTag | undefined)?.lineage || name.includes(':')) return undefined;
  const meant = didYouMean(name, Object.keys(errorTags));
  const suggestion = meant ?? "give a plugin's tag as its object";
  return problem(`There is no built-in error tag ${show(name)}`, suggestion, !!meant || !tag);
}

/**
 * A handler for the option `recover` that passes on every error without one of these tags. It
 * throws `bad-config` if the handler could never run, and warns of any other doubtful tag.
 */
export function recoverFrom(tags: Tag | readonly Tag[], handler: RecoveryHandler): RecoveryHandler {
  const wanted = [tags].flat();
  const problems = wanted.map(findProblem);
  if (problems[0] && problems.every((problem) => problem?.isCertain)) throw problems[0].error;
  for (const problem of problems) if (problem) console.warn(problem.error);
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
        // This only checks that formatting does not throw. Its errors are reported by the real call.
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
  const causes = cause === undefined ? earlier : joinErrors(earlier, cause);
  return new MessageFunctionError({ name, description: '', lineage, see }, reason, {
    suggestion,
    cause: causes,
  });
}

/** Older engines, such as Hermes, have no AggregateError. */
const joinErrors = (earlier: MessageError, cause: unknown): Error =>
  typeof AggregateError === 'function'
    ? new AggregateError([earlier, cause], earlier.message, { cause })
    : Object.assign(new Error(earlier.message), { errors: [earlier, cause], cause });
