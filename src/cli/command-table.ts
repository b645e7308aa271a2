// A command's module is loaded only once it is chosen, which keeps start-up quick.

import { ENGINE_FLAGS, flag, HTML_FLAG, MODEL_FLAGS, NETWORK_FLAGS } from './flags.js';
import { ADVERSARY_FLAGS, output, PROPERTY_FLAG, TRIPS_FLAG, valued, type Flag } from './flags.js';
import { COVERAGE_FLAG, OPEN_GRAPH_FLAG, SETTING_FLAGS, TRACE_FLAGS } from './flags.js';
import { FIGURE_FLAG, GRAPHS_FLAGS, PICKS_FLAG } from './flags.js';
import type { Outcome } from './output.js';

export interface Command {
  readonly usage: string;
  readonly summary: string;
  readonly flags: Readonly<Record<string, Flag>>;
  readonly example: string;
  readonly load: () => Promise<{ run(args: never): Outcome | Promise<Outcome> }>;
}

export function nameOf({ usage }: Command): string {
  return usage.split(' ')[0];
}

const MAX_DELTA_FLAG = { 'max-delta': valued('Only for every δ up to this one (default: 1)') };
const INSTANCE_FLAGS = {
  ...NETWORK_FLAGS,
  ...MODEL_FLAGS,
  ...PICKS_FLAG,
  ...ADVERSARY_FLAGS,
  ...ENGINE_FLAGS,
};

export const COMMANDS: readonly Command[] = [
  {
    usage: 'claims [ids..]',
    summary: "Check the paper's claims, or a file of yours",
    flags: {
      published: flag('Take the results of other published protocols'),
      'max-nodes': valued('Cover every network of up to this many nodes'),
      graph: valued('Only this network, a family like ring:6'),
      strict: flag('Exit with 1 if a claim is refuted'),
      latex: flag('Print the verdicts as a table for LaTeX'),
      ...COVERAGE_FLAG,
      ...HTML_FLAG,
    },
    example: 'claims lemma-9',
    load: () => import('./commands/claims.js'),
  },
  {
    usage: 'check <target>',
    summary: 'Check a protocol, or a file of yours',
    flags: {
      ...INSTANCE_FLAGS,
      ...OPEN_GRAPH_FLAG,
      ...TRIPS_FLAG,
      ...PROPERTY_FLAG,
      ...COVERAGE_FLAG,
      ...TRACE_FLAGS,
      ...HTML_FLAG,
    },
    example: 'check coloring --graph ring:6 --p 1/2 --delta 1%',
    load: () => import('./commands/check.js'),
  },
  {
    usage: 'prove <target>',
    summary: 'Decide for every p and δ, and give formulas',
    flags: {
      ...NETWORK_FLAGS,
      ...OPEN_GRAPH_FLAG,
      ...SETTING_FLAGS,
      ...PICKS_FLAG,
      ...ADVERSARY_FLAGS,
      ...ENGINE_FLAGS,
      ...TRIPS_FLAG,
      ...MAX_DELTA_FLAG,
      ...PROPERTY_FLAG,
      ...COVERAGE_FLAG,
      ...TRACE_FLAGS,
      ...HTML_FLAG,
    },
    example: 'prove coloring --graph ring:6',
    load: () => import('./commands/check.js').then(({ prove }) => ({ run: prove })),
  },
  {
    usage: 'search <target>',
    summary: 'Complete a sketch, or show that none works',
    flags: {
      ...GRAPHS_FLAGS,
      graphs: valued(
        'A range like ring:3..8, ring:3.. for every ring, a graph6 file, or - for stdin',
      ),
      out: output('Write the picks that are found to this file'),
      'max-tries': valued('Give up, as inconclusive, after this many candidates'),
      latex: flag('Print the rules as a table for LaTeX'),
      hole: NETWORK_FLAGS.hole,
      ...MODEL_FLAGS,
      ...ADVERSARY_FLAGS,
      ...TRIPS_FLAG,
      ...PROPERTY_FLAG,
      ...ENGINE_FLAGS,
      ...HTML_FLAG,
    },
    example: 'search few-states --graphs ring:3.. --set states=3',
    load: () => import('./commands/search.js'),
  },
  {
    usage: 'simulate <target>',
    summary: 'Watch one random run',
    flags: {
      ...NETWORK_FLAGS,
      hole: valued('The hole (default: a random node)'),
      ...MODEL_FLAGS,
      ...PICKS_FLAG,
      ...TRIPS_FLAG,
      'own-ports': flag("Keep the graph's own port numbering"),
      seed: valued('The seed (default: a new one)'),
      steps: valued('Stop after this many steps, or synchronous rounds (default: 1000)'),
      ...TRACE_FLAGS,
      trace: output('Write the run to this file'),
      ...HTML_FLAG,
    },
    example: 'simulate coloring --graph ring:6 --seed 1',
    load: () => import('./commands/simulate.js'),
  },
  {
    usage: 'tune <target>',
    summary: 'Find the least Δ with error at most δ',
    flags: INSTANCE_FLAGS,
    example: 'tune algo2 --graph petersen --delta 1e-6',
    load: () => import('./commands/tune.js'),
  },
  {
    usage: 'sweep <target>',
    summary: 'Check a protocol on many networks',
    flags: {
      ...GRAPHS_FLAGS,
      out: output('Record results in this file, and resume from it'),
      shard: valued('I/N: do only the Ith of N shares, counting from 1'),
      prove: flag('Decide for every p and δ, and list the formulas'),
      ...MAX_DELTA_FLAG,
      ...MODEL_FLAGS,
      ...PICKS_FLAG,
      ...ADVERSARY_FLAGS,
      ...TRIPS_FLAG,
      ...PROPERTY_FLAG,
      ...ENGINE_FLAGS,
    },
    example: 'sweep coloring --nodes 6 --out six.jsonl',
    load: () => import('./commands/sweep.js'),
  },
  {
    usage: 'merge <files..>',
    summary: 'Sum up the --out files of all shards',
    flags: {},
    example: 'merge shard-*.jsonl',
    load: () => import('./commands/merge.js'),
  },
  {
    usage: 'export <target>',
    summary: 'Write the state space for another tool',
    flags: {
      format: valued('prism, drn or dot'),
      out: output('The file, or the stem of the files for prism'),
      ...INSTANCE_FLAGS,
      ...TRIPS_FLAG,
      ...PROPERTY_FLAG,
    },
    example: 'export a0 --graph ring:4 --hole 3 --format prism --out a0',
    load: () => import('./commands/export.js'),
  },
  {
    usage: 'replay <trace> [file]',
    summary: 'Re-run a trace through the plain model',
    flags: {
      model: valued('Your file, if the trace is of one'),
      inner: valued('Your inner protocol, if the trace has one'),
      fairness: valued("none, weak or strong: what a lasso must be, instead of the trace's own"),
      picks: valued("For a sketch: other answers than the trace's own"),
      ...FIGURE_FLAG,
      ...HTML_FLAG,
    },
    example: 'replay found.itf.json ./mine.ts',
    load: () => import('./commands/replay.js'),
  },
  {
    usage: 'list',
    summary: 'Name the protocols and graph families',
    flags: {},
    example: 'list',
    load: () => import('./commands/list.js'),
  },
];
