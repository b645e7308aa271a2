// npm run bench [-- NAME… FILE…]: the named benchmarks, or all but the long ones. A graph file adds
// COLORING and the reduction on that graph. Run it on a machine that is doing nothing else. With
// BESIDE set to the folder of another built release, each command is timed there too.

import { existsSync } from 'node:fs';
import { besideSpin } from './beside-spin.js';
import { fractions } from './fractions.js';
import { EXTENSIONS, reading } from './reading.js';
import { ratio, searched, show, timed } from './report.js';

const COIN = 'check examples/shared-coin.ts';
const EMERGING = 'search bench/emerging.ts --graphs ring:4..8';
const DIALS = 'check bench/dials.ts';

const QUICK: Record<string, () => void> = {
  ring6: () => besideSpin({ size: 6, hole: 4, rounds: 3 }, { hashBits: 22, unreduced: true }),
  prove() {
    const checked = timed('check reduction --graph ring:12 --hole 7');
    ratio('times as long as check', timed('prove reduction --graph ring:12 --hole 7') / checked);
  },
  herman() {
    timed('check examples/herman.ts --set n=9');
    timed('check examples/herman.ts --set n=11');
    timed('check examples/herman.ts --set n=13');
  },
  grid() {
    timed('check examples/grid-walk.ts --set n=30');
    timed('check examples/grid-walk.ts --set n=40');
    timed('check examples/grid-walk.ts --set n=100');
  },
  coin() {
    timed(`${COIN} --set N=4 --set K=2`);
    timed(`${COIN} --set N=6 --set K=2 --property allHeads`);
  },
  fairness() {
    for (const only of [' --property reaches', '']) {
      const [unfair, ...fair] = ['none', 'weak', 'strong'].map((fairness) =>
        timed(`${DIALS} --fairness ${fairness}${only}`),
      );
      ratio('times as long as unfair, at worst', Math.max(...fair) / unfair);
    }
  },
  models() {
    for (const name of ['emerging-four', 'emerging-pebble']) timed(`check ${name} --graph ring:12`);
    timed('check examples/probe-and-wait.ts --graph ring:100');
  },
  general() {
    timed('check ping-pong --graph ring:20');
    timed('check dynamic-ring --graph ring:10');
    timed('check pendulum --graph ring:14');
    timed('check three-robots-repaired --graph ring:40');
  },
  ports() {
    for (const graph of ['complete:5', 'wheel:6']) timed(`check dispersion --graph ${graph}`);
    timed('claims dispersion --published --max-nodes 5');
  },
  search() {
    timed('search few-states --graphs ring:3..8');
    timed('search few-states --graphs ring:3.. --set states=3');
    timed('search any-two-lights --graphs ring:6..7');
    timed('search any-two-lights-ssync --graphs ring:6..7');
    timed('search examples/guard.ts --graphs ring:3..');
    for (const states of [2, 3]) searched(`${EMERGING} --set states=${states}`);
  },
  claims: () => void timed('claims'),
  published: () => void timed('claims --published'),
  sweeps() {
    timed('sweep coloring --nodes 6');
    timed('sweep coloring --nodes 6 --prove');
    timed('sweep coloring --nodes 7');
  },
  rounds() {
    for (const rounds of [100, 1000, 10000]) {
      timed(`check coloring --rounds ${rounds} --p 1/1000 --graph ring:6 --delta 1`);
    }
  },
  nodes() {
    for (const size of [100, 1000]) timed(`check coloring --graph ring:${size} --hole 3`);
  },
  reading() {
    for (const extension of EXTENSIONS) {
      for (const size of [10_000, 100_000])
        show(`${size} nodes, ${extension}`, reading(extension, size));
    }
  },
  fractions() {
    for (const power of [200, 2000]) {
      const { ours, theirs } = fractions(power);
      ratio(`times sooner than fraction.js at 0.999^${power}`, theirs / ours);
    }
  },
  help: () => void timed('--help'),
};

const LONG: Record<string, () => void> = {
  ring8: () => besideSpin({ size: 8, hole: 5, rounds: 3 }, { hashBits: 26 }),
  ring24: () => void timed('check reduction --graph ring:24 --hole 13'),
  ring30: () => void timed('check reduction --graph ring:30 --hole 16'),
  theorem1: () => void timed('claims theorem-1 --max-nodes 6'),
  sweep8: () => void timed('sweep coloring --nodes 8'),
};

const benchmarks = { ...QUICK, ...LONG };
const asked = process.argv.slice(2);
for (const name of asked.length > 0 ? asked : Object.keys(QUICK)) {
  if (name in benchmarks) benchmarks[name]();
  else if (existsSync(name)) {
    for (const protocol of ['coloring', 'reduction']) timed(`check ${protocol} --graph ${name}`);
  } else {
    const known = Object.keys(benchmarks).join(', ');
    throw new Error(`There is no benchmark ${name}; there are ${known}.`);
  }
}
