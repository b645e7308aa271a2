// The states of one instance under all candidates at once. What holds in a state, and where it leads,
// are worked out by the meaning of a run, once for each way to answer the questions that come up there.

import type { Decision } from '../agents/decision.js';
import { cachedRunner, type CachedRunner } from '../agents/general/cached-runner.js';
import { Codec, DUE, REPORT } from '../agents/general/codec.js';
import { FateOdds } from '../agents/general/fate-odds.js';
import type { Instance } from '../agents/instance.js';
import { Labeller } from '../agents/labeller.js';
import { choicesAt } from '../agents/meaning/choices.js';
import { readerOf } from '../agents/meaning/reader.js';
import { initialState } from '../agents/meaning/setup.js';
import type { Runner, State } from '../agents/meaning/state.js';
import type { Surroundings } from '../agents/sight.js';
import { TeamValues } from '../agents/team-values.js';
import type { Team } from '../agents/team.js';
import { WatchedWorld } from '../agents/watched-world.js';
import type { StateReader, World } from '../agents/world.js';
import { Crews, HIDDEN } from '../engine/crews.js';
import { TupleTable, type Tuple } from '../engine/packed/tuple-table.js';
import type { Condition } from '../engine/query.js';
import type { Distribution } from '../engine/subject.js';
import type { Rational } from '../exact/rational.js';
import { flatMapped } from '../support/collections.js';
import { AnswerTree, type Lookup } from './answer-tree.js';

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

/** What all holes share. */
interface OpenSteps {
  readonly values: TeamValues;
  readonly runner: CachedRunner;
}

export function openSteps(team: Team, lookup: Lookup): OpenSteps {
  const values = new TeamValues(team);
  const trees: AnswerTree<Decision<number>>[] = [];
  const ask = (seen: Surroundings<number>): Decision<number> => values.decisionOn(seen);
  const runner = cachedRunner(values, (sight, seen) =>
    lookup.read((trees[sight] ??= new AnswerTree()), ask, seen),
  );
  return { values, runner };
}

export class OpenSystem {
  readonly initial: OpenState;
  readonly crews = new Crews<number>();
  readonly tuples: TupleTable;
  readonly #states: OpenState[] = [];
  readonly #runner: Runner<number>;
  readonly #reader: StateReader<State<number>>;
  readonly #labeller: Labeller;
  readonly #codec: Codec;
  readonly #odds: FateOdds;

  constructor(
    instance: Instance,
    { values, runner }: OpenSteps,
    readonly conditions: readonly Condition<World>[],
  ) {
    this.#runner = { ...instance, ...runner };
    this.#reader = readerOf(this.#runner, values.valueAt);
    this.#labeller = new Labeller(instance, [values]);
    this.#codec = new Codec(instance.context.network.size);
    this.#odds = new FateOdds(instance);
    const first = this.#codec.pack(initialState(this.#runner));
    this.tuples = new TupleTable(first.length);
    this.initial = this.#stateOf(first);
  }

  get distributions(): readonly Distribution[] {
    return this.#odds.all;
  }

  readonly labelsOf = ({ id }: OpenState): boolean[] => {
    const tuple = this.tuples.read(id);
    const state = this.#codec.unpack(tuple);
    return this.conditions.map(
      (condition) =>
        tuple[DUE] === 0 &&
        (this.#labeller.known(condition, tuple[REPORT]) ??
          this.#labeller.ask(
            condition,
            tuple[REPORT],
            new WatchedWorld(this.#runner, this.#reader, state),
          )),
    );
  };

  readonly edgesOf = ({ id }: OpenState): Edge[] => {
    const tuple = this.tuples.read(id);
    const source = { tuple, state: this.#codec.unpack(tuple) };
    const edges = flatMapped(choicesAt(this.#runner, source.state), ({ kind, picked, fates }) => {
      const distribution = this.#odds.idOf(kind, fates);
      const crew = tuple[DUE] === 0 ? this.crews.idOf(picked) : HIDDEN;
      return fates.map(({ state }, outcome) => {
        const target = this.#stateOf(this.#codec.pack(state, source));
        const { probability } = this.#odds.all[distribution][outcome];
        return shared({ target, distribution, crew, probability });
      });
    });
    // A list that has been pushed to keeps room for more.
    return edges.slice();
  };

  #stateOf(tuple: Tuple): OpenState {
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
