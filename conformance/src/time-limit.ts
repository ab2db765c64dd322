export const DEFAULT_TIMEOUT = 10_000;

export class TimeoutError extends Error {
  constructor(timeout: number) {
    super(`the implementation gave no answer in ${timeout} ms`);
  }
}

let sandbox: Record<string, unknown> | undefined;

/**
 * Calls `work`, and throws if it is still running after `timeout` milliseconds. Only Node can
 * stop an endless loop; in a browser there is no limit.
 */
function callWithin<Result>(timeout: number, work: () => Result): Result {
  const vm = globalThis.process?.getBuiltinModule?.('node:vm');
  if (!vm || timeout === Infinity) return work();
  const context = (sandbox ??= vm.createContext({}));
  context.work = work;
  try {
    return vm.runInContext('work()', context, { timeout });
  } catch (thrown) {
    const code = (thrown as { code?: string } | undefined)?.code;
    throw code === 'ERR_SCRIPT_EXECUTION_TIMEOUT' ? new TimeoutError(timeout) : thrown;
  }
}

/** Limits both the call and the wait for its promise. */
export async function awaitWithin<Result>(
  timeout: number,
  work: () => Result,
): Promise<Awaited<Result>> {
  if (timeout === Infinity) return await work();
  const started = callWithin(timeout, work);
  let timer: ReturnType<typeof setTimeout> | undefined;
  const late = new Promise<never>((_, reject) => {
    timer = setTimeout(() => reject(new TimeoutError(timeout)), timeout);
  });
  try {
    return await Promise.race([started, late]);
  } finally {
    clearTimeout(timer);
  }
}
