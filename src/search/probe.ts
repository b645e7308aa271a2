// A probe looks for an offending run of one instance, among the states that the decisions so far
// settle. It goes on from where it was before the latest decisions, and it can only refute: what it
// does not find is left to an ordinary check.

import type { World } from '../agents/world.js';
import type { Fairness } from '../engine/fairness.js';
import { zeros } from '../engine/packed/arrays.js';
import type { Condition } from '../engine/query.js';
import { Rational } from '../exact/rational.js';
import { memoized } from '../support/collections.js';
import type { AnswerTree, Lookup } from './answer-tree.js';
import { OPEN, type Blame } from './candidate.js';
import { isArrival, runCommitting, type Offence, type KnownPart } from './offences.js';
import type { Edge, OpenState, OpenSystem } from './open-system.js';

/** The blame for an offending run, or else the open questions that keep the probe from going on. */
export type Sighting = Blame | readonly number[];

/** A state that the candidate reaches. */
interface Visit {
  readonly state: OpenState;
  /** Its place among those reached. */
  readonly place: number;
  /** The way by which it was first reached. */
  readonly from?: Visit;
  readonly edge?: Edge;
  /** These are the candidate's only once it is expanded, and `rank` is its place among those that are. */
  labels?: AnswerTree<readonly boolean[]>;
  edges?: AnswerTree<readonly Edge[]>;
  rank: number;
}

/** How far the probe had come, with so many decisions. */
interface Checkpoint {
  readonly depth: number;
  readonly serial: number | undefined;
  readonly reached: number;
  readonly expanded: number;
  readonly waiting: readonly Visit[];
  readonly open: readonly number[];
}

export class Probe {
  readonly #reached: Visit[] = [];
  readonly #expanded: Visit[] = [];
  /** By state, its latest visit. */
  readonly #visits: (Visit | undefined)[] = [];
  readonly #checkpoints: Checkpoint[];
  readonly #arrivals: readonly (Offence<World> & { readonly label: number })[];
  readonly #others: readonly Offence<World>[];

  constructor(
    private readonly system: OpenSystem,
    offences: readonly Offence<World>[],
    private readonly lookup: Lookup,
    private readonly limits: { readonly fairness: Fairness; readonly maxStates: number },
  ) {
    const waiting = [this.#visit(system.initial)];
    this.#checkpoints = [{ depth: 0, serial: 0, reached: 1, expanded: 0, waiting, open: [] }];
    this.#others = offences.filter((offence) => !isArrival(offence));
    this.#arrivals = offences
      .filter(isArrival)
      .map((offence) => ({ ...offence, label: system.conditions.indexOf(offence.query.target) }));
  }

  look(): Sighting {
    const { candidate } = this.lookup;
    const checkpoints = this.#checkpoints;
    const isStale = ({ depth, serial }: Checkpoint): boolean =>
      candidate.serialAt(depth) !== serial;
    while (isStale(checkpoints[checkpoints.length - 1])) checkpoints.pop();
    const checkpoint = checkpoints[checkpoints.length - 1];
    const isStuck = checkpoint.open.every((question) => candidate.optionOf(question) === OPEN);
    return isStuck && checkpoints.length > 1 ? checkpoint.open : this.#goOnFrom(checkpoint);
  }

  #goOnFrom(checkpoint: Checkpoint): Sighting {
    const { lookup, system, limits } = this;
    const reached = this.#reached;
    const expanded = this.#expanded;
    while (reached.length > checkpoint.reached) reached.pop();
    while (expanded.length > checkpoint.expanded) expanded.pop();
    const queue = checkpoint.waiting.slice();
    const waiting: Visit[] = [];
    const open: number[] = [];
    let mayEnd = false;
    for (const visit of queue) {
      if (reached.length > limits.maxStates) break;
      const labels = lookup.find(visit.state.labels, system.labelsOf, visit.state);
      visit.labels = labels;
      if (!labels.isOpen && this.#isOffending(visit, labels.result)) return this.#blameTo(visit);
      const edges = labels.isOpen
        ? undefined
        : lookup.find(visit.state.edges, system.edgesOf, visit.state);
      if (!edges || edges.isOpen) {
        waiting.push(visit);
        open.push((edges ?? labels).question);
        continue;
      }
      visit.edges = edges;
      visit.rank = expanded.push(visit) - 1;
      const before = queue.length;
      for (const edge of edges.result) {
        if (!this.#visitOf(edge.target)) queue.push(this.#visit(edge.target, visit, edge));
      }
      mayEnd ||= queue.length - before < Math.max(1, edges.result.length);
    }
    const blame = expanded.length > checkpoint.expanded ? this.#blameWithin(mayEnd) : undefined;
    if (blame !== undefined) return blame;
    const { depth } = lookup.candidate;
    const serial = lookup.candidate.serialAt(depth);
    const [size, rank] = [reached.length, expanded.length];
    this.#checkpoints.push({ depth, serial, reached: size, expanded: rank, waiting, open });
    return open;
  }

  #visit(state: OpenState, from?: Visit, edge?: Edge): Visit {
    const place = this.#reached.length;
    const visit = { state, place, from, edge, labels: undefined, edges: undefined, rank: 0 };
    while (this.#visits.length <= state.id) this.#visits.push(undefined);
    this.#reached.push((this.#visits[state.id] = visit));
    return visit;
  }

  #visitOf({ id }: OpenState): Visit | undefined {
    const visit = id < this.#visits.length ? this.#visits[id] : undefined;
    const isCurrent = visit && visit.place < this.#reached.length;
    return isCurrent && this.#reached[visit.place] === visit ? visit : undefined;
  }

  #isOffending(visit: Visit, labels: readonly boolean[]): boolean {
    return this.#arrivals.some(
      ({ label, isLikelyEnough }) => labels[label] && (isLikelyEnough?.(chanceOf(visit)) ?? true),
    );
  }

  /** What would happen in the last state is no part of it. */
  #blameTo(last: Visit): Blame {
    let blame = this.lookup.blameOf(last.labels as AnswerTree<unknown>);
    for (let visit = last.from; visit; visit = visit.from) blame |= this.#blameIn(visit);
    return blame;
  }

  #blameIn({ labels, edges }: Visit): Blame {
    const { lookup } = this;
    return (
      lookup.blameOf(labels as AnswerTree<unknown>) | lookup.blameOf(edges as AnswerTree<unknown>)
    );
  }

  /** Unless a run `mayEnd` or go round in the states that are new, there is no new whole run. */
  #blameWithin(mayEnd: boolean): Blame | undefined {
    let known: KnownPart<World> | undefined;
    for (const offence of this.#others) {
      if (!mayEnd && !offence.overrun) continue;
      const ranks = runCommitting(offence, (known ??= this.#knownPart()));
      if (!ranks) continue;
      const visits = ranks.filter((rank) => rank < this.#expanded.length);
      return visits.reduce((blame, rank) => blame | this.#blameIn(this.#expanded[rank]), 0n);
    }
    return undefined;
  }

  #knownPart(): KnownPart<World> {
    const { system, limits } = this;
    const expanded = this.#expanded;
    const beyond = expanded.length;
    const firstEdge = zeros(Int32Array, beyond + 2);
    const edges: Edge[] = [];
    for (const { rank, edges: own } of expanded) {
      for (const edge of own?.result ?? []) edges.push(edge);
      firstEdge[rank + 1] = firstEdge[rank + 2] = edges.length;
    }
    const [targets, distributionIds, crews] = [0, 1, 2].map(() => zeros(Int32Array, edges.length));
    edges.forEach(({ target, distribution, crew }, at) => {
      const visit = this.#visitOf(target) as Visit;
      targets[at] = visit.rank < beyond && expanded[visit.rank] === visit ? visit.rank : beyond;
      distributionIds[at] = distribution;
      crews[at] = crew;
    });
    const where = memoized((condition: Condition<World>) => {
      const [label, set] = [system.conditions.indexOf(condition), zeros(Uint8Array, beyond + 1)];
      for (const { rank, labels } of expanded) set[rank] = Number(labels?.result[label]);
      return set;
    });
    const space = {
      size: beyond + 1,
      expanded: beyond,
      states: system.tuples,
      firstEdge,
      targets,
      distributionIds,
      distributions: system.current.distributions,
      crews,
      actorsIn: system.current.actorsIn,
    };
    return { space, where, fairness: limits.fairness };
  }
}

function chanceOf(last: Visit): Rational {
  let chance = Rational.ONE;
  for (let visit: Visit | undefined = last; visit?.edge; visit = visit.from) {
    if (visit.edge.probability !== Rational.ONE) chance = chance.times(visit.edge.probability);
  }
  return chance;
}
