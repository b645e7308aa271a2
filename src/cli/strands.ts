// One `search`. It begins in this thread, and a long one goes on in rounds on all cores. Each round
// gives every thread the same counted amount of work, so the result depends only on the number of cores.

import { availableParallelism } from 'node:os';
import { nextShares, settle, type Share } from '../search/forks.js';
import { StintTally, type SearchResult } from '../search/result.js';
import { Searcher, WHOLE, type Stint, type Strand } from '../search/searcher.js';
import type { Sketch } from '../search/sketch.js';
import { LimitReached } from '../support/errors.js';
import { counted } from '../support/words.js';
import { interruptible } from './interrupt.js';
import type { StrandsData } from './jobs.js';
import { Progress } from './progress.js';
import { withThreads } from './threads.js';

/** It takes a second or two. */
const WORK_OF_A_STINT = 20_000;

export async function searchOnAllCores(
  sketch: Sketch,
  data: StrandsData,
  maxTries = Infinity,
): Promise<SearchResult> {
  const [tally, progress, cores] = [new StintTally(sketch), new Progress(), availableParallelism()];
  const whole: Share = { strand: WHOLE };
  const take = (share: Share, stint: Stint): void => {
    tally.add(stint);
    settle(whole, share, stint);
  };
  const isOver = (): boolean =>
    tally.picks !== undefined || whole.blame !== undefined || tally.tried >= maxTries;
  const line = (tried: number): string => `${counted(tried, 'candidate')} tried`;
  const searcher: Searcher = new Searcher(sketch, () => progress.show(() => line(searcher.tried)));

  const spread = (): Promise<void> =>
    withThreads('strands', data, async (pool) => {
      progress.tick(() => line(tally.tried));
      while (!isOver()) {
        const left = maxTries - tally.tried;
        const shares = nextShares(whole, Math.min(cores, left));
        const allowance = { tries: Math.floor(left / shares.length), work: WORK_OF_A_STINT };
        const tasks = shares.map(({ strand }) => ({ strand: strand as Strand, allowance }));
        await pool.map(tasks, {
          deliver(done) {
            for (const [task, stint] of done) {
              if (typeof stint === 'string') throw new LimitReached(stint);
              take(shares[tasks.indexOf(task)], stint);
            }
          },
        });
      }
    });

  try {
    const allowance = { tries: maxTries, work: cores > 1 ? WORK_OF_A_STINT : Infinity };
    take(
      whole,
      interruptible(() => searcher.run(WHOLE, allowance)),
    );
    if (!isOver()) await spread();
    progress.clear();
    return interruptible(() => tally.result(whole.blame !== undefined));
  } catch (thrown) {
    if (!(thrown instanceof LimitReached)) throw thrown;
    return { ...tally.cutShort(thrown.limit), tried: tally.tried || searcher.tried };
  } finally {
    progress.clear();
  }
}
