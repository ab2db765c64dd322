/** The call, a suite or an adapter is unusable. The command prints it as one line and exits with 2. */
export class ConformanceError extends Error {
  override readonly name = 'ConformanceError';
}

export function messageOf(thrown: unknown): string {
  try {
    return String((thrown as Error | undefined)?.message ?? thrown);
  } catch {
    return 'a value that has no text';
  }
}
