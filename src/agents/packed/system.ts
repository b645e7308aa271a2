import { Distributions } from '../../engine/distributions.js';
import { sortIn } from '../../engine/packed/sort-in.js';
import type { Tuple } from '../../engine/packed/tuple-table.js';
import type { Condition } from '../../engine/query.js';
import { FIRST_CREW } from '../../engine/crews.js';
import { NotPreserved, type Explored, type Systems } from '../../engine/subject.js';
import type { NamedValues } from '../../engine/growth.js';
import type { Distribution, Emit, FullSystem, ReducedSystem } from '../../engine/subject.js';
import { lazy } from '../../support/collections.js';
import { ModelError } from '../../support/errors.js';
import type { Instance } from '../instance.js';
import { Labeller } from '../labeller.js';
import { plainTurns } from '../plain-turns.js';
import { hasLikeAgents } from '../team.js';
import { WatchedWorld } from '../watched-world.js';
import type { StateReader, World } from '../world.js';
import { auditReductions } from './audit.js';
import { Layout } from './layout.js';
import { Lookahead, NO_AGENT } from './lookahead.js';
import { Moves, type Move, type Reductions } from './moves.js';
import { NO_REPORT, NO_WRITE } from './parts.js';
import { packedReader, showState } from './reader.js';

type State = Readonly<Tuple>;

const BEFORE_THE_STALL = { watchesList: true, hidesStall: true };

const NONE: Reductions = {
  symmetry: false,
  walks: false,
  privateSteps: false,
  waits: false,
  reportsOnly: false,
};
const SYMMETRY: Reductions = { ...NONE, symmetry: true };
const ALL: Reductions = { ...SYMMETRY, walks: true, privateSteps: true, waits: true };

/** The basic model has an engine of its own, since only there do most steps commute. */
export function basicSystems({
  teams,
  members,
}: Omit<Instance, 'hole'>): (instance: Instance) => Systems<World> {
  const layout = lazy(() => new Layout(teams, members));
  const odds = new Distributions();
  return (instance) => {
    const system = (reductions: Reductions): (() => AgentSystem) =>
      lazy(() => new AgentSystem(instance, layout(), odds, reductions));
    const reductions = {
      // Looking ahead in a lone team would cost more than exploring it.
      forReports: teams.length > 1 ? system({ ...ALL, reportsOnly: true }) : undefined,
      strongest: system(ALL),
      stepByStep: system(SYMMETRY),
      fusedWalks: system({ ...NONE, walks: true, waits: true }),
      isSymmetric: hasLikeAgents(members),
    };
    return {
      full: system(NONE),
      reductions,
      inPlainOrder: (turns) => plainTurns(instance, layout().parts, turns),
    };
  };
}

/** A protocol with one hole. With no reductions it is the full system. */
class AgentSystem implements FullSystem<World>, ReducedSystem<World> {
  readonly initial: State;
  readonly distributions: readonly Distribution[];
  readonly skipsStates: boolean;
  readonly #moves: Moves;
  readonly #lookaheads: readonly Lookahead[];
  readonly #reader: StateReader<State>;
  readonly #offers: (Move | undefined)[];
  readonly #next: Tuple;
  readonly #labeller: Labeller;
  readonly #manner: { readonly watchesList: boolean };

  constructor(
    private readonly instance: Instance,
    private readonly layout: Layout,
    private readonly odds: Distributions,
    private readonly reductions: Reductions,
  ) {
    this.#labeller = new Labeller(instance, layout.parts);
    this.#manner = { watchesList: reductions.walks };
    this.initial = layout.initial;
    this.distributions = odds.all;
    this.skipsStates = reductions.walks;
    this.#moves = new Moves(layout, instance.hole, instance.p, reductions, odds);
    const looksAhead = reductions.reportsOnly && reductions.privateSteps && reductions.waits;
    this.#lookaheads = [...layout.teams.keys()]
      .filter((team) => looksAhead && layout.gates[team].length === 0)
      .map((team) => new Lookahead(layout, this.#moves, team));
    this.#reader = packedReader(layout, (state, agent) => this.#moveOf(state, agent));
    this.#offers = layout.members.map(() => undefined);
    this.#next = [...layout.initial];
  }

  expand(state: State, emit: Emit): void {
    const { members, reportSlot } = this.layout;
    if (state[reportSlot] !== NO_REPORT) return;
    const offers = this.#offers;
    let pattern = 0;
    for (let agent = 0; agent < members.length; agent++) {
      const { team } = members[agent];
      if (agent === 0 || team !== members[agent - 1].team)
        pattern = this.layout.patternOf(state, team);
      const move = this.#repeatsTwin(state, agent)
        ? undefined
        : this.#moves.of(state, agent, team, pattern);
      if (move?.goesFirst) return this.#apply(state, agent, move, emit);
      offers[agent] = move;
    }
    const only = this.#undisturbedIn(state);
    for (let agent = 0; agent < members.length; agent++) {
      const move = offers[agent];
      if (move && (only === NO_AGENT || only === agent)) this.#apply(state, agent, move, emit);
    }
  }

  holds(state: State, condition: Condition<World>): boolean {
    const report = state[this.layout.reportSlot];
    const known = this.#labeller.known(condition, report);
    if (known !== undefined) return known;
    const world = new WatchedWorld(this.instance, this.#reader, state, this.#manner);
    const answer = this.#labeller.ask(condition, report, world);
    // A step with a `once` is an access. If it goes first, it is never offered on the whiteboards
    // that are written later, so `everyAccess` would miss those.
    if (world.sawAccesses && this.#moves.hurriesWaits) throw new NotPreserved();
    const mayTell = this.reductions.walks && (world.sawAgents || world.sawStalled);
    if (mayTell && !this.#isPreserved(state, condition, world, answer)) throw new NotPreserved();
    return answer;
  }

  /** Most conditions read the report alone, and then the rest of a state need not be unpacked. */
  holdsIn({ states }: Explored, condition: Condition<World>): (state: number) => boolean {
    const tuple: Tuple = [];
    return (state) =>
      this.#labeller.known(condition, states.get(state, this.layout.reportSlot)) ??
      this.holds(states.read(state, tuple), condition);
  }

  requireUnchanged(): void {
    if (!this.#labeller.hasShownValues) return;
    for (const parts of this.layout.parts) parts.requireUnchanged();
  }

  cautions(about?: Condition<World>): string[] {
    return this.#labeller.cautions(about);
  }

  stores(): NamedValues[] {
    return this.layout.parts.flatMap(({ stores }) => stores);
  }

  audit(hasCycle: boolean): AgentSystem | undefined {
    const moves = this.#moves.known.filter((move) => move !== undefined);
    const hurries =
      this.#lookaheads.some(({ wasUsed }) => wasUsed) ||
      moves.some(({ goesFirst, step }) => goesFirst && step);
    const weaker = auditReductions(this.layout, moves, this.reductions, hasCycle && hurries);
    return weaker && new AgentSystem(this.instance, this.layout, this.odds, weaker);
  }

  follow(state: State, choose: (reducedState: State) => number): number {
    const moves = this.#movesIn(state);
    const able = [...moves.keys()].filter((agent) => moves[agent]);
    const urgent = able.findIndex((agent) => moves[agent]?.goesFirst);
    if (urgent !== -1) return urgent;
    const { members } = this.layout;
    const sorted = [...state];
    if (this.reductions.symmetry) {
      members.forEach(({ first }, agent) => sortIn(sorted, agent, first, agent));
    }
    const offers = this.#movesIn(sorted);
    const choices = [...offers.keys()].filter(
      (agent) => offers[agent] && !this.#repeatsTwin(sorted, agent),
    );
    const only = this.#undisturbedIn(sorted);
    const chosen = only === NO_AGENT ? choices[choose(sorted)] : only;
    return able.findIndex(
      (agent) => members[agent].first === members[chosen].first && state[agent] === sorted[chosen],
    );
  }

  show(state: State): string {
    return showState(this.instance, this.layout, state);
  }

  choiceNames(state: State): string[] {
    const moves = this.#movesIn(state);
    return this.layout.members.filter((_, agent) => moves[agent]).map(({ name }) => name);
  }

  #undisturbedIn(state: State): number {
    for (const lookahead of this.#lookaheads) {
      const agent = lookahead.firstIn(state);
      if (agent !== NO_AGENT) return agent;
    }
    return NO_AGENT;
  }

  #moveOf(state: State, agent: number): Move | undefined {
    const { team } = this.layout.members[agent];
    return this.#moves.of(state, agent, team, this.layout.patternOf(state, team));
  }

  #movesIn(state: State): (Move | undefined)[] {
    if (state[this.layout.reportSlot] !== NO_REPORT) return [];
    return this.layout.members.map((_, agent) => this.#moveOf(state, agent));
  }

  #repeatsTwin(state: State, agent: number): boolean {
    const { symmetry } = this.reductions;
    return (
      symmetry && agent > this.layout.members[agent].first && state[agent] === state[agent - 1]
    );
  }

  #apply(state: State, agent: number, move: Move, emit: Emit): void {
    const { layout } = this;
    const { team, node, effects, distribution } = move;
    const { first, last } = layout.members[agent];
    const area = layout.firstArea + team;
    const next = this.#next;
    for (let outcome = 0; outcome < effects.length; outcome++) {
      const { local, write, report } = effects[outcome];
      for (let slot = 0; slot < next.length; slot++) next[slot] = state[slot];
      next[agent] = local;
      next[layout.reportSlot] = report;
      if (write !== NO_WRITE) next[area] = layout.parts[team].afterWrite(state[area], node, write);
      if (this.reductions.symmetry) sortIn(next, agent, first, last);
      if (report !== NO_REPORT && this.reductions.reportsOnly) next.fill(0, 0, layout.reportSlot);
      emit(distribution, next, FIRST_CREW + agent);
    }
  }

  /**
   * The reductions keep the sequence of whiteboards and every stalled state, but skip the states in
   * which agents are on their way. So a condition may read the agents only in a stalled state. And
   * if it holds while the last agents are still walking, it must also hold once they have stalled,
   * since only that state is explored. See the lemma "Visibility".
   */
  #isPreserved(
    state: State,
    condition: Condition<World>,
    world: WatchedWorld<State>,
    answer: boolean,
  ): boolean {
    if (!world.stalled) return !world.sawAgents;
    const earlier = new WatchedWorld(this.instance, this.#reader, state, BEFORE_THE_STALL);
    try {
      return (!condition(earlier.shown) || answer) && !earlier.sawAgents;
    } catch (thrown) {
      if (thrown instanceof ModelError) return false;
      throw thrown;
    }
  }
}
