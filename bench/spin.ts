import { execFileSync } from 'node:child_process';
import { fileURLToPath } from 'node:url';
import { inScratchFolder, measure, type Measurement } from './measure.js';

export interface Ring {
  readonly size: number;
  readonly hole: number;
  readonly rounds: number;
}

const MODEL = fileURLToPath(new URL('reduction.pml', import.meta.url));

/** SPIN's search alone, with a hash table of 2^hashBits slots. Compiling is not timed. */
export function spin(
  { size, hole, rounds }: Ring,
  hashBits: number,
): Measurement & { states: number } {
  return inScratchFolder((cwd) => {
    execFileSync('spin', [`-DN=${size}`, `-DHOLE=${hole}`, `-DDELTA=${rounds}`, '-a', MODEL], {
      cwd,
    });
    execFileSync('gcc', ['-O2', '-DSAFETY', '-o', 'pan', 'pan.c'], { cwd });
    const search = measure(['./pan', `-w${hashBits}`], cwd);
    if (!search.stdout.includes('errors: 0') || /not completed|too small/i.test(search.stdout)) {
      throw new Error(`SPIN did not finish its search:\n${search.stdout}`);
    }
    return { ...search, states: Number(/(\S+) states, stored/.exec(search.stdout)?.[1]) };
  });
}
