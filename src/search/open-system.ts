// The states of one instance under all candidates at once. What holds in a state, and where it leads,
// are worked out by the general engine, once for each way to answer the questions that come up there.

import type { World } from '../agents/world.js';
import { TupleTable, type Tuple } from '../engine/packed/tuple-table.js';
import type { Condition } from '../engine/query.js';
import type { ObservableSystem } from '../engine/subject.js';
import type { Rational } from '../exact/rational.js';
import { AnswerTree } from './answer-tree.js';

export interface Edge {
  readonly target: OpenState;
  readonly distribution: number;
  readonly crew: number;
  readonly probability: Rational;
}

export interface OpenState {
  readonly id: number;
  /** Whether each of the system's conditions holds. */
  readonly labels: AnswerTree<readonly boolean[]>;
  readonly edges: AnswerTree<readonly Edge[]>;
  /** The distinct ones. Many answers give the same edge, and copies would keep the collector busy. */
  readonly edgesInto: Edge[];
}

export class OpenSystem {
  readonly initial: OpenState;
  readonly tuples: TupleTable;
  readonly #states: OpenState[] = [];

  constructor(
    /** It answers for the candidate of the moment. */
    readonly current: ObservableSystem<World>,
    readonly conditions: readonly Condition<World>[],
  ) {
    this.tuples = new TupleTable(current.initial.length);
    this.initial = this.#stateOf(current.initial);
  }

  readonly labelsOf = ({ id }: OpenState): boolean[] => {
    const tuple = this.tuples.read(id);
    return this.conditions.map((condition) => this.current.holds(tuple, condition));
  };

  readonly edgesOf = ({ id }: OpenState): Edge[] => {
    const edges: Edge[] = [];
    let outcome = 0;
    this.current.expand(this.tuples.read(id), (distribution, next, crew) => {
      const outcomes = this.current.distributions[distribution];
      const { probability } = outcomes[outcome];
      outcome = (outcome + 1) % outcomes.length;
      edges.push(shared({ target: this.#stateOf(next), distribution, crew, probability }));
    });
    // A list that has been pushed to keeps room for more.
    return edges.slice();
  };

  #stateOf(tuple: Readonly<Tuple>): OpenState {
    const id = this.tuples.add(tuple);
    return (this.#states[id] ??= {
      id,
      labels: new AnswerTree(),
      edges: new AnswerTree(),
      edgesInto: [],
    });
  }
}

function shared(edge: Edge): Edge {
  const { target, distribution, crew, probability } = edge;
  for (const known of target.edgesInto) {
    const isAlike = known.distribution === distribution && known.crew === crew;
    if (isAlike && known.probability === probability) return known;
  }
  target.edgesInto.push(edge);
  return edge;
}
