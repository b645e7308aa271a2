import { limitBehind } from '../../src/support/memory.js';
import { CLAIMS } from '../catalog.js';
import { unverified, verify, type ClaimResult } from './verify.js';

export interface ClaimTask {
  /** Into `CLAIMS`. */
  readonly index: number;
  readonly maxNodes?: number;
}

export default function verifyClaim({ index, maxNodes }: ClaimTask): ClaimResult {
  try {
    return verify(CLAIMS[index], maxNodes);
  } catch (thrown) {
    if (limitBehind(thrown)) return unverified(CLAIMS[index]);
    throw thrown;
  }
}
