import fc from 'fast-check';

// A fixed seed keeps runs repeatable; set FC_SEED to explore further.
fc.configureGlobal({ seed: Number(process.env.FC_SEED ?? 482), numRuns: 300 });
