import type { Answer, Formatter, Functions, LibraryAdapter } from './adapter.js';
import { messageOf } from './errors.js';
import { toValues } from './params.js';
import type { Request } from './suite.js';
import { show } from './text.js';
import { isEqual, isRecord } from './values.js';

export function askLibrary(
  adapter: LibraryAdapter,
  request: Request,
  functions: Functions,
): Answer {
  const { locale, src } = request;
  const options = { ...optionsFor(request), functions: { ...adapter.functions, ...functions } };
  const typeOf = (error: unknown): string => adapter.errorType?.(error) ?? ownTypeOf(error);
  let failure: string | undefined;
  let formatter: Formatter;
  try {
    const message = adapter.parse ? adapter.parse(src) : src;
    failure = checkRoundTrip(adapter, message);
    formatter = new adapter.MessageFormat(locale, message as never, options as never);
  } catch (thrown) {
    return { ...rejection(thrown, typeOf), failure };
  }
  return { ...formatRequest(request, formatter, typeOf), failure };
}

/** Other cases get no zone, so that a run shows whether the host's leaks into their results. */
export const optionsFor = ({
  bidiIsolation,
  params,
}: Request): Pick<Request, 'bidiIsolation'> & { timeZone?: string } =>
  params.some(({ type }) => type === 'datetime')
    ? { bidiIsolation, timeZone: 'UTC' }
    : { bidiIsolation };

const ownTypeOf = (error: unknown): string =>
  isRecord(error) && typeof error.type === 'string' ? error.type : `untyped: ${messageOf(error)}`;

/** The answer for a message that could not be read. */
export const rejection = (thrown: unknown, typeOf = ownTypeOf): Answer => ({
  errors: [typeOf(thrown)],
  error: messageOf(thrown),
});

/** Formatting must report its errors: one that it throws is not caught here, and fails the case. */
export function formatRequest(
  { params }: Request,
  formatter: Formatter,
  typeOf = ownTypeOf,
): Answer {
  const errors: string[] = [];
  const result = formatter.format(toValues(params), (error) => errors.push(typeOf(error)));
  if (!formatter.formatToParts) return { result, errors };
  const partsErrors: string[] = [];
  const parts = formatter.formatToParts(toValues(params), (error) =>
    partsErrors.push(typeOf(error)),
  );
  return { result, errors, parts, partsErrors };
}

function checkRoundTrip(adapter: LibraryAdapter, message: unknown): string | undefined {
  if (!adapter.parse || !adapter.stringify) return undefined;
  try {
    const printed = adapter.stringify(message as never);
    return isEqual(adapter.parse(printed), message)
      ? undefined
      : `round trip: it prints as ${show(printed)}, which is another message`;
  } catch (thrown) {
    return `round trip: ${messageOf(thrown)}`;
  }
}
