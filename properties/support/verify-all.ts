import { isOutOfMemory, workerPool } from '../../src/support/pool.js';
import { unknownName } from '../../src/support/unknown-name.js';
import { CLAIMS } from '../catalog.js';
import { unverified, type ClaimResult } from './verify.js';
import type { ClaimTask } from './worker.js';

export interface VerifyOptions {
  readonly maxNodes?: number;
  /** Once it is aborted, the claims that are not yet decided are inconclusive. */
  readonly signal: AbortSignal;
  readonly onProgress: (done: number, all: number) => void;
}

/** Verifies the named claims, or all, on every core. */
export async function verifyAll(
  ids: readonly string[],
  options: VerifyOptions,
): Promise<ClaimResult[]> {
  const { maxNodes, signal, onProgress } = options;
  const known = CLAIMS.map(({ id }) => id);
  const unknown = ids.find((id) => !known.includes(id));
  if (unknown !== undefined) throw unknownName('claim', unknown, known);
  const indices = [...new Set(ids.length > 0 ? ids : known)].map((id) => known.indexOf(id));

  const pool = workerPool(new URL('./worker.js', import.meta.url), indices.length, signal);
  let done = 0;
  const verified = async (index: number): Promise<ClaimResult> => {
    try {
      return (await pool.run({ index, maxNodes } satisfies ClaimTask)) as ClaimResult;
    } catch (thrown) {
      if (signal.aborted || isOutOfMemory(thrown)) return unverified(CLAIMS[index]);
      throw thrown;
    } finally {
      onProgress(++done, indices.length);
    }
  };
  onProgress(done, indices.length);
  try {
    return await Promise.all(indices.map(verified));
  } finally {
    await pool.destroy();
  }
}
