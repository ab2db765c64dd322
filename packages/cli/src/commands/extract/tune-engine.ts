import { setFlagsFromString } from 'node:v8';

const FLAGS = [
  // The parser has hundreds of hot functions, and would read much of a large app with slow code.
  '--interrupt-budget=8000',
  // With few cores, compiling them takes time from the parser itself.
  '--max-inlined-bytecode-size=120',
  '--max-inlined-bytecode-size-cumulative=250',
  // What is kept of each file lives until the end, so collecting early frees little.
  '--semi-space-growth-factor=16',
  '--heap-growing-percent=1000',
];

/** Suits V8 to a run of a few seconds. Only a command may do this, since it holds for the whole process. */
export function tuneEngine(): void {
  // This is the V8 of Node 20. Later ones optimise in another way, and may not know a flag.
  if (process.versions.v8.startsWith('11.3.')) for (const flag of FLAGS) setFlagsFromString(flag);
}
