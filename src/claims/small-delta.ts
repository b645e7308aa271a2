// A claim that is refuted by a large δ may be true for all small ones.

import { Rational } from '../exact/rational.js';
import type { Finding } from './finding.js';
import type { PartEntry } from './part-tally.js';
import type { Part } from './part.js';

const STEPS = 1000;

interface Failure {
  readonly part: Part;
  readonly refutation?: PartEntry;
}

interface Checks {
  /** Whether the part holds on the network of its refutation, for every δ up to this one. */
  holdsThere(failure: Failure, maxDelta: string): Promise<boolean>;
  /** The whole claim, for every δ up to this one. */
  everywhere(maxDelta: string): Promise<Finding>;
}

export interface SmallDelta extends Finding {
  readonly maxDelta: string;
}

/**
 * The greatest δ, to three decimals, up to which the claim holds on all its networks. Each network
 * that fails lowers it to its own, starting with that of the witness.
 */
export async function smallDelta(first: Failure, checks: Checks): Promise<SmallDelta | undefined> {
  let failing = STEPS;
  for (let failure: Failure | undefined = first; failure;) {
    let holding = 0;
    // Most refutations do not depend on δ, so the least one is tried first.
    for (let step = 1; failing - holding > 1; step = Math.floor((holding + failing) / 2)) {
      if (await checks.holdsThere(failure, deltaAt(step))) holding = step;
      else failing = step;
    }
    if (holding === 0) return undefined;
    const finding = await checks.everywhere(deltaAt(holding));
    if (finding.verdict === 'holds') return { ...finding, maxDelta: deltaAt(holding) };
    [failure, failing] = [finding.refutedTally, holding];
  }
  return undefined;
}

function deltaAt(step: number): string {
  return Rational.of(step, STEPS).toString();
}
