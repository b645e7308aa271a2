// A long run of like nodes with nobody on them is kept as a few nodes and a pump, which stands for
// any number of further blocks of such nodes. One pumped ring is so a state of infinitely many rings.
// See the lemma "Stretches".

import { Stack } from 'immutable';
import { range } from '../../support/collections.js';
import { NO_HOLE } from '../instance.js';
import { isMarked } from '../meaning/marks.js';
import { bodyWith, stateWith, type Body, type Mark, type State } from '../meaning/state.js';

export interface Precision {
  /** A stretch has at least so many nodes: more than agents can cross in a step from both ends. */
  readonly stretch: number;
  /** The nodes of a pump come in blocks of so many. */
  readonly block: number;
  /** Smaller rings are left out. */
  readonly least: number;
}

/** A state of the ring that has just its explicit nodes. A landmark that it lacks is at 0. */
export interface PumpedRing {
  readonly state: State<number>;
  readonly hole: number;
  readonly here: number;
  readonly home: number;
  /** The nodes that may have more like them beside them. */
  readonly pumps: readonly number[];
  /** Where the adversary numbers the ports: by node − 1, the direction of port 0, or 0 if that is open. */
  readonly facings?: readonly number[];
}

/** Some nodes of a new ring, each as the old node that it copies. */
interface Piece {
  readonly nodes: readonly number[];
  readonly isPumped?: boolean;
  readonly forgetsPorts?: boolean;
}

/** No node is the hole, so a report that names this one is wrong. */
const ELSEWHERE = -1;

export function sizeOf({ state }: PumpedRing): number {
  return state.pebbles.length;
}

/** The node that is so many links further on. */
export function onward(size: number, node: number, links: number): number {
  return ((node - 1 + links + size) % size) + 1;
}

/**
 * After a step: all that the ring may now be, in the form in which each state has one name. A stretch
 * that has run short takes more nodes from its pump, or the pump turns out to be empty.
 */
export function settled(ring: PumpedRing, precision: Precision): PumpedRing[] {
  const layouts = runsOf(ring).reduce<Piece[][]>(
    (soFar, run) =>
      piecesFor(run, ring, precision).flatMap((piece) => soFar.map((pieces) => [...pieces, piece])),
    [[]],
  );
  const isLargeEnough = (pieces: readonly Piece[]): boolean =>
    pieces.some(({ isPumped }) => isPumped) ||
    pieces.reduce((size, { nodes }) => size + nodes.length, 0) >= precision.least;
  return layouts.filter(isLargeEnough).flatMap((pieces) => withPortsKnown(rebuilt(ring, pieces)));
}

/** The ring from its first landmark or agent on, cut into runs of like nodes. A node in use is alone. */
function runsOf(ring: PumpedRing): number[][] {
  const { agents, boards, pebbles, marks } = ring.state;
  const size = sizeOf(ring);
  const inUse = [ring.hole, ring.here, ring.home, ...agents.flatMap(nodesOf)].filter(
    (node) => node > 0,
  );
  const contentOf = (node: number): string | undefined => {
    if (inUse.includes(node)) return undefined;
    const ends =
      marks.length > 0 && [1, -1].map((side) => isMarked(marks, node, onward(size, node, side)));
    return `${boards[0][node - 1]} ${pebbles[node - 1]} ${String(ends)}`;
  };
  const runs: number[][] = [];
  let last: string | undefined;
  for (let links = 0; links < size; links++) {
    const node = onward(size, inUse[0], links);
    const content = contentOf(node);
    if (content !== undefined && content === last) runs[runs.length - 1].push(node);
    else runs.push([node]);
    last = content;
  }
  return runs;
}

/** Its own node, and those next to it that it has come from or is bound for. */
function nodesOf({ node, from, route, plan }: Body<number>): number[] {
  return [node, from, plan?.to ?? 0, ...route.take(2)];
}

function piecesFor(
  run: readonly number[],
  { pumps }: PumpedRing,
  { stretch, block }: Precision,
): Piece[] {
  const piece = (length: number): Piece => ({
    nodes: new Array<number>(length).fill(run[0]),
    isPumped: length >= stretch,
    forgetsPorts: true,
  });
  if (run.length >= stretch) return [piece(stretch + ((run.length - stretch) % block))];
  if (!run.some((node) => pumps.includes(node))) return [{ nodes: run }];
  return range(0, Math.ceil((stretch - run.length) / block)).map((blocks) =>
    piece(run.length + blocks * block),
  );
}

function rebuilt(ring: PumpedRing, pieces: readonly Piece[]): PumpedRing {
  const { state, hole, here, home, facings } = ring;
  const sources = pieces.flatMap(({ nodes }) => nodes);
  const [size, oldSize] = [sources.length, sizeOf(ring)];
  const moved = (node: number): number => sources.indexOf(node) + 1;
  const [pumps, marks]: [number[], Mark[]] = [[], []];
  let first = 1;
  for (const { nodes, isPumped } of pieces) {
    // No step can reach the middle of a stretch.
    if (isPumped) pumps.push(first + (nodes.length >> 1));
    first += nodes.length;
  }
  for (let node = 1; node <= size && state.marks.length > 0; node++) {
    const source = sources[node - 1];
    const sides = [1, -1].filter((side) =>
      isMarked(state.marks, source, onward(oldSize, source, side)),
    );
    for (const to of sides.map((side) => onward(size, node, side)).sort((a, b) => a - b))
      marks.push([node, to]);
  }
  const agents = state.agents.map((body) =>
    body.status === 'destroyed'
      ? body
      : bodyWith(body, {
          node: moved(body.node),
          from: moved(body.from),
          route: body.route.size === 0 ? body.route : Stack(body.route.toArray().map(moved)),
          plan: body.plan?.to ? { ...body.plan, to: moved(body.plan.to) } : body.plan,
        }),
  );
  return {
    state: stateWith(state, {
      agents,
      boards: [sources.map((source) => state.boards[0][source - 1])],
      pebbles: sources.map((source) => state.pebbles[source - 1]),
      marks,
      report: state.report?.map((node) =>
        node === hole && hole !== NO_HOLE ? moved(hole) : ELSEWHERE,
      ),
    }),
    hole: moved(hole),
    here: moved(here),
    home: moved(home),
    pumps,
    facings:
      facings &&
      pieces.flatMap(({ nodes, forgetsPorts }) =>
        nodes.map((node) => (forgetsPorts ? 0 : facings[node - 1])),
      ),
  };
}

/** An agent that has come to a node with open ports was given its `entry` as if port 0 led onward. */
function withPortsKnown(ring: PumpedRing): PumpedRing[] {
  const { state, facings } = ring;
  const node = facings && state.agents.find((body) => facings[body.node - 1] === 0)?.node;
  if (!facings || node === undefined) return [ring];
  const agents = state.agents.map((body) =>
    body.node === node && body.entry !== undefined
      ? bodyWith(body, { entry: 1 - body.entry })
      : body,
  );
  return [
    { ...ring, facings: facings.with(node - 1, 1) },
    { ...ring, facings: facings.with(node - 1, -1), state: stateWith(state, { agents }) },
  ].flatMap(withPortsKnown);
}
