// Every model but the basic one is explored by running its meaning on packed states, scene by scene.
// Like agents may be kept sorted: see the lemma "Symmetry".

import { choicesIn } from '../../engine/choices.js';
import { Crews, HIDDEN, NOBODY } from '../../engine/crews.js';
import type { NamedValues } from '../../engine/growth.js';
import { sortIn } from '../../engine/packed/sort-in.js';
import type { Tuple } from '../../engine/packed/tuple-table.js';
import type { Condition } from '../../engine/query.js';
import type { Distribution, Emit, FullSystem, ReducedSystem } from '../../engine/subject.js';
import type { Explored, ObservableSystem, System, Systems } from '../../engine/subject.js';
import { lazy } from '../../support/collections.js';
import { INSIDE_A_VISIT, InsideVisit } from '../../support/errors.js';
import { hasRounds, hidesVisits } from '../execution-model.js';
import type { Instance, PortTable } from '../instance.js';
import { Labeller } from '../labeller.js';
import { choicesAt } from '../meaning/choices.js';
import { numberingCount } from '../meaning/ports.js';
import { readerOf } from '../meaning/reader.js';
import { initialState } from '../meaning/setup.js';
import type { Runner, State } from '../meaning/state.js';
import { plainTurns } from '../plain-turns.js';
import { TeamValues } from '../team-values.js';
import { hasLikeAgents } from '../team.js';
import { WatchedWorld } from '../watched-world.js';
import type { StateReader, World } from '../world.js';
import { cachedRunner, type CachedRunner } from './cached-runner.js';
import { AGENTS, Codec, DUE, REPORT } from './codec.js';
import { FateOdds } from './fate-odds.js';
import { labelsOf } from './labels.js';
import type { NewMemo } from './memo.js';
import { OpenPorts } from './open-ports.js';
import { Scenes } from './scenes.js';
import { showState } from './show.js';
import { successorsBy, type Deliver, type Successors } from './successors.js';

/** What all holes share. */
interface Tables {
  readonly values: TeamValues;
  readonly runner: CachedRunner;
  readonly codec: Codec;
  readonly odds: FateOdds;
  /** Absent where the states differ mostly in their numbering, so that few scenes would recur. */
  readonly scenes?: Scenes;
  readonly ports?: OpenPorts;
}

/**
 * With `openPorts`, the ports that it leaves open are numbered during the run. The full system is
 * then not the plain model, and there is no other.
 */
export function generalSystems(
  common: Omit<Instance, 'hole'>,
  openPorts?: PortTable,
): (instance: Instance) => Systems<World> {
  const { teams, members, model } = common;
  const tables = lazy(() => tablesOf(common, openPorts));
  const [isSymmetric, inRounds] = [hasLikeAgents(members), hasRounds(model)];
  return (instance) => {
    const system = (
      sorts: boolean,
      isByScenes: boolean,
      fusesVisits = false,
    ): (() => GeneralSystem) =>
      lazy(() => new GeneralSystem(instance, tables(), { sorts, isByScenes, fusesVisits }));
    // Fairness must know which agent is which.
    if (openPorts)
      return { full: system(model.timing === 'synchronous' || model.fairness === 'none', true) };
    const reduced = system(true, true);
    const fusedWalks =
      teams[0].trips === undefined && hidesVisits(model) ? system(true, true, true) : undefined;
    return {
      full: system(false, !inRounds),
      reductions:
        isSymmetric || inRounds || fusedWalks
          ? {
              strongest: fusedWalks ?? reduced,
              stepByStep: reduced,
              fusedWalks,
              isSymmetric,
              savesNoStates: !isSymmetric && !fusedWalks,
            }
          : undefined,
      inPlainOrder: (turns) => plainTurns(instance, [tables().values], turns),
    };
  };
}

/** For a search: by hole, a system that has every state, and keeps what steps do only in these memos. */
export function systemsWith(
  newMemo: NewMemo,
  common: Omit<Instance, 'hole'>,
): (hole: number) => ObservableSystem<World> {
  const tables = tablesOf(common, undefined, newMemo);
  const manner = { sorts: false, isByScenes: true, fusesVisits: false };
  return (hole) => new GeneralSystem({ ...common, hole }, tables, manner);
}

function tablesOf(
  common: Omit<Instance, 'hole'>,
  openPorts?: PortTable,
  newMemo?: NewMemo,
): Tables {
  const { teams, members, context } = common;
  const values = new TeamValues(teams[0]);
  const [codec, odds] = [new Codec(context.network.size), new FateOdds(common)];
  const ports = openPorts && new OpenPorts(common, openPorts);
  const recurs = ports ?? numberingCount(common) === 1n;
  const scenes = recurs ? new Scenes(codec, odds, members.length, ports, newMemo) : undefined;
  return { values, runner: cachedRunner(values, newMemo), codec, odds, scenes, ports };
}

class GeneralSystem implements FullSystem<World>, ReducedSystem<World> {
  readonly initial: Readonly<Tuple>;
  readonly distributions: readonly Distribution[];
  readonly skipsStates = false;
  readonly #crews = new Crews<number>();
  readonly actorsIn = this.#crews.actorsIn;
  readonly #runner: Runner<number>;
  readonly #reader: StateReader<State<number>>;
  readonly #labeller: Labeller;
  readonly #successors: Successors | undefined;
  readonly #labels = new WeakMap<Explored, ReturnType<typeof labelsOf>>();
  readonly #sorts: boolean;
  /** Only where Δ is generic: whether a visit may be one step here, and whether one has been. */
  readonly #visits: { readonly mayFuse: boolean; hasFused: boolean } | undefined;

  constructor(
    instance: Instance,
    private readonly tables: Tables,
    { sorts, isByScenes, fusesVisits }: Record<'sorts' | 'isByScenes' | 'fusesVisits', boolean>,
  ) {
    const { values, runner, codec, odds, scenes, ports } = tables;
    this.#sorts = sorts && hasLikeAgents(instance.members);
    if (values.team.trips === undefined) this.#visits = { mayFuse: fusesVisits, hasFused: false };
    this.#labeller = new Labeller(instance, [values]);
    // With open ports the adversary picks no numbering before the run.
    this.#runner = { ...instance, ...runner, ...(ports && { ownPorts: true }) };
    this.#reader = readerOf(this.#runner, values.valueAt);
    this.initial = this.#sorted(codec.pack(initialState(this.#runner)));
    this.distributions = odds.all;
    this.#successors =
      isByScenes && scenes
        ? successorsBy({ runner: this.#runner, codec, odds, scenes })
        : undefined;
  }

  expand(tuple: Readonly<Tuple>, emit: Emit): void {
    const isHidden = tuple[DUE] !== 0;
    const deliver: Deliver = (distribution, next, picked) => {
      if (this.#visits && this.tables.odds.hasVisit(distribution)) {
        if (!this.#visits.mayFuse) throw new InsideVisit(INSIDE_A_VISIT);
        this.#visits.hasFused = true;
      }
      emit(distribution, this.#sorted(next), isHidden ? HIDDEN : this.#crews.idOf(picked));
    };
    if (isHidden || !this.#successors) this.#byMeaning(tuple, deliver);
    else if (tuple[REPORT] === 0) this.#successors(tuple, deliver);
  }

  holds(tuple: Readonly<Tuple>, condition: Condition<World>): boolean {
    if (tuple[DUE] !== 0) return false;
    const known = this.#labeller.known(condition, tuple[REPORT]);
    if (known !== undefined) return known;
    const world = new WatchedWorld(this.#runner, this.#reader, this.tables.codec.unpack(tuple));
    return this.#labeller.ask(condition, tuple[REPORT], world);
  }

  holdsIn(space: Explored, condition: Condition<World>): (state: number) => boolean {
    const { codec, ports } = this.tables;
    const stage = {
      runner: this.#runner,
      codec,
      reader: this.#reader,
      labeller: this.#labeller,
      hasOpenPorts: !!ports,
      skipsVisits: this.#visits?.hasFused === true,
    };
    const labels = this.#labels.get(space) ?? labelsOf(stage, space);
    this.#labels.set(space, labels);
    return labels(condition);
  }

  requireUnchanged(): void {
    if (this.#labeller.hasShownValues) this.tables.values.requireUnchanged();
  }

  cautions(about?: Condition<World>): string[] {
    return this.#labeller.cautions(about);
  }

  stores(): NamedValues[] {
    return this.tables.values.stores;
  }

  audit(): undefined {
    return undefined;
  }

  /** Finds the choice of the full system that has the same sorted outcomes as the one chosen here. */
  follow(tuple: Readonly<Tuple>, choose: (reducedState: Readonly<Tuple>) => number): number {
    const signatures = (system: System, state: Readonly<Tuple>): string[] =>
      choicesIn(system, state).map((outcomes) =>
        outcomes
          .map(([distribution, next], index) => {
            const { probability, cost } = this.distributions[distribution][index];
            return JSON.stringify([probability, cost, next]);
          })
          .sort()
          .join(),
      );
    const full: System = {
      initial: this.initial,
      distributions: this.distributions,
      expand: (state, emit) =>
        this.#byMeaning(state, (distribution, next) =>
          emit(distribution, this.#sorted(next), NOBODY),
        ),
    };
    const sorted = this.#sorted([...tuple]);
    return signatures(full, tuple).indexOf(signatures(this, sorted)[choose(sorted)]);
  }

  show(tuple: Readonly<Tuple>): string {
    const { values, codec, ports } = this.tables;
    const state = codec.unpack(tuple);
    return showState(this.#runner, values, state, ports?.tableOf(state.numbering));
  }

  choiceNames(tuple: Readonly<Tuple>): string[] {
    if (this.tables.ports && tuple[DUE] === 0) return choicesIn(this, tuple).map(() => 'round');
    return choicesAt(this.#runner, this.tables.codec.unpack(tuple)).map(({ name }) => name());
  }

  #byMeaning(tuple: Readonly<Tuple>, deliver: Deliver): void {
    const { codec, odds } = this.tables;
    const source = { tuple, state: codec.unpack(tuple) };
    for (const { kind, picked, fates } of choicesAt(this.#runner, source.state)) {
      const distribution = odds.idOf(kind, fates);
      for (const { state } of fates) deliver(distribution, codec.pack(state, source), picked);
    }
  }

  #sorted(tuple: Tuple): Tuple {
    if (!this.#sorts) return tuple;
    const { members } = this.#runner;
    for (let agent = 1; agent < members.length; agent++) {
      sortIn(tuple, AGENTS + agent, AGENTS + members[agent].first, AGENTS + agent);
    }
    return tuple;
  }
}
