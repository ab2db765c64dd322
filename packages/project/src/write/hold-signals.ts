import { setImmediate } from 'node:timers/promises';

const SIGNALS = ['SIGINT', 'SIGTERM', 'SIGHUP'] as const;

/** Runs a task to its end. A signal that arrives meanwhile has its usual effect afterwards. */
export async function holdingSignals<Result>(task: () => Result): Promise<Result> {
  function release(): void {
    for (const signal of SIGNALS) process.off(signal, onSignal);
  }
  function onSignal(signal: NodeJS.Signals): void {
    release();
    // With a listener of its own, the program decides what the signal means.
    if (!process.listenerCount(signal)) process.kill(process.pid, signal);
  }
  // Ours goes first, because some libraries end the process only if no other listener is left.
  for (const signal of SIGNALS) process.prependListener(signal, onSignal);
  try {
    return task();
  } finally {
    // Node delivers signals when it polls for events, which it does between two immediates.
    await setImmediate();
    await setImmediate();
    release();
  }
}
