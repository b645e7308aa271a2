import fc from 'fast-check';

/** A share of the usual number of runs, so that RUNS scales every search. */
export const effort = (share) => ({ numRuns: Math.ceil(share * fc.readConfigureGlobal().numRuns) });
