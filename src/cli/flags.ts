export interface Flag {
  readonly describe: string;
  readonly type: 'string' | 'boolean';
  /** It may be given more than once. */
  readonly array?: boolean;
  /** Its value is a path to write to. */
  readonly isOutput?: boolean;
}

/** Always read as text, so that `01` stays a name and `1e-9` stays exact. */
export function valued(describe: string): Flag {
  return { describe, type: 'string' };
}

export function flag(describe: string): Flag {
  return { describe, type: 'boolean' };
}

export function output(describe: string): Flag {
  return { ...valued(describe), isOutput: true };
}

function repeatable(describe: string): Flag {
  return { ...valued(describe), array: true };
}

/** Only `check` and `prove` take an open range. */
export const OPEN_GRAPH_FLAG = {
  graph: valued(
    'A file, - for standard input, a family like ring:6, or ring:5.. for every ring from 5 nodes on',
  ),
};

export const NETWORK_FLAGS = {
  graph: valued('A file, - for standard input, or a family like ring:6'),
  home: valued('The homebase (default: the first node)'),
  order: valued('All nodes, comma-separated, the homebase first'),
  hole: valued('The hole, or none with maybeSafe (default: each in turn)'),
  'largest-block': flag('Take the largest biconnected part of the graph'),
};

export const SETTING_FLAGS = {
  inner: valued('The black hole protocol in a reduction (default: algo2)'),
  set: repeatable('NAME=VALUE, passed to the model'),
};

export const MODEL_FLAGS = {
  p: valued('The chance that a crossing is fatal (default: 1/2)'),
  delta: valued('δ, the tolerated error (default: 1/100)'),
  ...SETTING_FLAGS,
};

export const PICKS_FLAG = {
  picks: valued('For a sketch: the answers that search --out has written'),
};

export const GRAPHS_FLAGS = {
  nodes: valued('Every ordered network with this many nodes'),
  connected: flag('With --nodes: every connected graph, trees too'),
  graphs: valued('A range like ring:4..12, a graph6 file, or - for stdin'),
  random: valued('This many random networks'),
  seed: valued('The seed for --random (default: a new one)'),
  'max-nodes': valued('The largest size for --random (default: 8)'),
};

export const TRIPS_FLAG = { rounds: valued('Δ, instead of the one that p and δ give') };

export const ADVERSARY_FLAGS = {
  fairness: valued("none, weak or strong, instead of the model's own"),
  'own-ports': flag("Try only the graph's own port numbering"),
};

export const PROPERTY_FLAG = { property: repeatable('Only this property') };

export const ENGINE_FLAGS = {
  'no-reduce': flag('Explore every interleaving of every single step'),
  'max-states': valued('Give up, as inconclusive, beyond this many states'),
};

export const FIGURE_FLAG = {
  figure: output('Draw the run on a ring or a path, in this .svg or .tex file'),
};

export const TRACE_FLAGS = {
  trace: output('Write the first counterexample to this file'),
  'strict-itf': flag('Write the trace with only strings in its #meta, for itf-rs'),
  ...FIGURE_FLAG,
};

export const COVERAGE_FLAG = { coverage: flag('Name the parts of your files that never ran') };

export const HTML_FLAG = { html: output('Write a page that works offline to this file') };
