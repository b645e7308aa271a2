import fc from 'fast-check';

// Fixed, so that a failure is the same failure everywhere. SEED and RUNS search further.
fc.configureGlobal({
  seed: Number(process.env.SEED ?? 20070828),
  numRuns: Number(process.env.RUNS ?? 100),
});
