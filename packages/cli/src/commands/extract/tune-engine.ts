import { setFlagsFromString } from 'node:v8';

/**
 * Makes V8 optimise hot functions sooner. The parser has hundreds of them, and would read much of
 * a large app with slow code. Only a command may do this, since it holds for the whole process.
 */
export function tuneEngine(): void {
  // This is the V8 of Node 20. Later ones tier up in another way, and may not know the flag.
  if (process.versions.v8.startsWith('11.3.')) setFlagsFromString('--interrupt-budget=8000');
}
