// Every hole of one `check` or `prove`.

import { availableParallelism } from 'node:os';
import { cutShort, holeDecider, witnessedIn } from '../pipeline/decide.js';
import type { Problem } from '../pipeline/problem.js';
import type { InstanceRecord } from '../pipeline/record.js';
import { LimitReached } from '../support/errors.js';
import { counted } from '../support/words.js';
import type { Request } from './arguments.js';
import { interruptible } from './interrupt.js';
import { Progress } from './progress.js';
import { withThreads } from './threads.js';

const SLOW_TO_SOLVE = 20_000;
/** In milliseconds, what a thread takes to start. It takes longer if it must compile the user's file. */
const [START_UP, START_UP_WITH_FILE] = [300, 1200];
/** Threads pay only for more work than this. */
const WORTH_SPREADING = 2500;

/**
 * Begins in this thread, and spreads the other holes over all cores once that looks worth it. Ctrl-C
 * keeps the records so far, and adds one for the first hole that is not done.
 */
export async function decideHoles(
  problem: Problem,
  { origin, sha256, options: { network, ...options } }: Request,
): Promise<Map<number, InstanceRecord>> {
  const { holes } = problem;
  const records = new Map<number, InstanceRecord>();
  const open = (): number[] => holes.filter((hole) => !records.has(hole));
  const progress = new Progress();
  const times: number[] = [];
  let states = 0;
  const decideHere = holeDecider(problem, (count, property) => {
    states = count;
    const place = holes.length > 1 ? `hole ${records.size + 1} of ${holes.length}: ` : '';
    const line = (): string =>
      `${place}${counted(states, 'state')}${property ? `, solving ${property}` : ''}`;
    // Solving tells of no progress, so its line must be up before it starts.
    progress.show(line, property !== undefined && states > SLOW_TO_SOLVE);
  });
  const workHere = (isEnough: () => boolean): void =>
    interruptible(() => {
      for (const hole of open()) {
        if (isEnough()) return;
        const start = performance.now();
        records.set(hole, decideHere(hole));
        times.push(performance.now() - start);
      }
    });

  const spread = (): Promise<void> => {
    const [mode, graph] = [problem.proof ? 'prove' : 'check', network?.graph] as const;
    const witnessed = witnessedIn([...records.values()]);
    states = 0;
    progress.tick(() => `${records.size} of ${holes.length} holes done`);
    return withThreads('holes', { mode, origin, sha256, graph, options, witnessed }, (pool) =>
      pool.map(open(), {
        deliver(done) {
          for (const [hole, result] of done) {
            if (typeof result === 'string') records.set(hole, cutShort(problem, hole, result));
            else if (result) records.set(hole, result);
          }
        },
      }),
    ).finally(() => progress.clear());
  };

  try {
    const startUp = sha256 === undefined ? START_UP : START_UP_WITH_FILE;
    workHere(() => paysToSpread(times, holes.length - records.size, startUp));
    if (records.size < holes.length) await spread();
    if (records.size < holes.length) workHere(() => false);
  } catch (thrown) {
    if (!(thrown instanceof LimitReached)) throw thrown;
    for (const hole of open().slice(0, 1)) {
      records.set(hole, cutShort(problem, hole, thrown.limit, states));
    }
  } finally {
    progress.clear();
  }
  return new Map([...records].sort(([one], [other]) => holes.indexOf(one) - holes.indexOf(other)));
}

/**
 * `times` are those of the holes so far. The first go to warming up and to filling caches, which each
 * thread would have to do again, so only the latest tells what a hole takes.
 */
function paysToSpread(times: readonly number[], left: number, startUp: number): boolean {
  const isMeasured = times.reduce((sum, time) => sum + time, 0) > startUp;
  const isLong = left > 1 && (times.at(-1) ?? 0) * left > WORTH_SPREADING;
  return isMeasured && isLong && availableParallelism() > 1;
}
