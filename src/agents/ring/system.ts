// The runs of all rings as one finite system: the one meaning of a run, on pumped rings. It has every
// real run, and more.

import { HIDDEN, type Drift } from '../../engine/crews.js';
import type { Tuple } from '../../engine/packed/tuple-table.js';
import type { Condition } from '../../engine/query.js';
import type { Distribution, Emit, FullSystem } from '../../engine/subject.js';
import { createNetwork } from '../../graph/create-network.js';
import { memoized } from '../../support/collections.js';
import { LimitReached } from '../../support/errors.js';
import { willAllocate } from '../../support/memory.js';
import { checkConditionForms } from '../condition-forms.js';
import type { Context } from '../context.js';
import { cachedRunner } from '../general/cached-runner.js';
import { Codec } from '../general/codec.js';
import { FateOdds } from '../general/fate-odds.js';
import { showState } from '../general/show.js';
import type { Instance } from '../instance.js';
import { choicesAt } from '../meaning/choices.js';
import { readerOf } from '../meaning/reader.js';
import { certainly, type Runner } from '../meaning/state.js';
import { TeamValues } from '../team-values.js';
import { WatchedWorld } from '../watched-world.js';
import type { World } from '../world.js';
import { beginningsOf, type Landmarks } from './beginnings.js';
import { askBlind } from './blind-world.js';
import { driftsOf } from './drifts.js';
import { onward, settled, sizeOf, type Precision, type PumpedRing } from './stretches.js';

/** What the work on pumped rings has come upon. No verdict of theirs counts without a look at this. */
export class Observations {
  /** By condition: what it reads and must not. */
  readonly forbidden = new Map<Condition<World>, string>();
  /** A condition has asked for the homebase, which the states do not keep. */
  needsHome = false;
  /** The greatest distance at which an agent accuses. */
  distance = 0;
  /** The most steps that it takes to reach any state. */
  depth = 0;
}

interface Known {
  readonly ring: PumpedRing;
  /** The adversary has yet to say what its pumps hold. */
  readonly isUnsettled: boolean;
  readonly depth: number;
}

const ringOf = memoized((size: number) => createNetwork(`ring:${size}`));
const ROOT = 0;

export class PumpedSystem implements FullSystem<World> {
  readonly initial = [ROOT];
  readonly distributions: readonly Distribution[];
  readonly #values: TeamValues;
  readonly #odds: FateOdds;
  readonly #codec = new Codec(1);
  readonly #ids = new Map<string, number>();
  /** By id − 1. */
  readonly #known: Known[] = [];
  /** Here a crew also tells what its step adds to each quantity. */
  readonly #crews: { actors: readonly number[]; drifts: readonly Drift[] }[] = [0, 1].map(() => ({
    actors: [],
    drifts: [],
  }));
  readonly #crewIds = new Map<string, number>();
  readonly #runnerOn: (size: number) => Runner<number>;
  #hasFusedVisit = false;

  readonly actorsIn = (crew: number): readonly number[] => this.#crews[crew].actors;
  readonly driftsIn = (crew: number): readonly Drift[] => this.#crews[crew].drifts;

  /** The instance is one on any ring. */
  constructor(
    private readonly instance: Instance,
    private readonly form: Precision &
      Landmarks & { readonly maxStates: number; readonly isFair: boolean },
    private readonly observed: Observations,
  ) {
    const [team] = instance.teams;
    [this.#values, this.#odds] = [new TeamValues(team), new FateOdds(instance)];
    this.distributions = this.#odds.all;
    const cached = cachedRunner(this.#values);
    const decisionOn: Runner<number>['decisionOn'] = (...asked) => {
      const decision = cached.decisionOn(...asked);
      for (const { aim } of decision.branches)
        observed.distance = Math.max(observed.distance, aim?.distance ?? 0);
      return decision;
    };
    this.#runnerOn = memoized((size: number) => ({
      ...instance,
      ...cached,
      decisionOn,
      ownPorts: true,
      context: { network: ringOf(size) } as Context,
      teams: [{ ...team, boards: new Array<unknown>(size).fill(team.boards[0]) }],
    }));
  }

  expand([id]: Readonly<Tuple>, emit: Emit): void {
    const {
      ring,
      isUnsettled = true,
      depth = 0,
    } = (this.#known[id - 1] as Known | undefined) ?? {};
    const certain = this.#odds.idOf('setup', [certainly(undefined as never)]);
    if (!ring || isUnsettled) {
      const rings = ring
        ? [ring]
        : beginningsOf(this.instance, this.form, this.form, this.#runnerOn);
      const ids = new Set<number>();
      for (const one of rings)
        for (const next of settled(one, this.form)) ids.add(this.#idOf(next, false, depth));
      for (const next of ids) emit(certain, [next], HIDDEN);
      return;
    }
    for (const { kind, picked, fates } of choicesAt(this.#runnerFor(ring), ring.state)) {
      const distribution = this.#odds.idOf(kind, fates);
      this.#hasFusedVisit ||= this.#odds.hasVisit(distribution);
      for (const { state } of fates) {
        const crew = ring.state.due ? HIDDEN : this.#crewOf(picked, driftsOf(ring, state));
        // The hole acts on the ring as it is, and only then is that settled.
        const next = { ...ring, state };
        const [first, other] = state.due ? [next] : settled(next, this.form);
        emit(
          distribution,
          [other ? this.#idOf(next, true, depth + 1) : this.#idOf(first, false, depth + 1)],
          crew,
        );
      }
    }
  }

  holds([id]: Readonly<Tuple>, condition: Condition<World>): boolean {
    const { observed, instance } = this;
    const known = this.#known[id - 1] as Known | undefined;
    if (!known || known.isUnsettled || known.ring.state.due || observed.forbidden.has(condition))
      return false;
    const { ring } = known;
    const reader = readerOf(this.#runnerFor(ring), this.#values.valueAt);
    const home = (): number => ((observed.needsHome ||= ring.home === 0), ring.home);
    const world = new WatchedWorld({ ...instance, hole: ring.hole }, reader, ring.state, {
      landmarks: { here: ring.here, home },
    });
    const { answer, forbidden } = askBlind(condition, world);
    const midway =
      this.#hasFusedVisit && world.sawAgents
        ? 'the agents, who may be in the middle of a Δ-visit'
        : undefined;
    if (forbidden ?? midway) observed.forbidden.set(condition, (forbidden ?? midway) as string);
    if (world.sawValues && this.#values.hasForms)
      checkConditionForms(condition, world, answer, [this.#values]);
    return answer;
  }

  requireUnchanged(): void {
    this.#values.requireUnchanged();
  }

  show([id]: Readonly<Tuple>): string {
    const { ring } = (this.#known[id - 1] as Known | undefined) ?? {};
    return ring ? showState(this.#runnerFor(ring), this.#values, ring.state) : 'before the start';
  }

  choiceNames(): string[] {
    return [];
  }

  #runnerFor(ring: PumpedRing): Runner<number> {
    const size = sizeOf(ring);
    const fixedPorts = ring.facings?.map((facing, at) =>
      [facing || 1, -(facing || 1)].map((side) => onward(size, at + 1, side)),
    );
    return { ...this.#runnerOn(size), hole: ring.hole, fixedPorts };
  }

  #idOf(ring: PumpedRing, isUnsettled: boolean, depth: number): number {
    const { state, hole, here, home, pumps, facings } = ring;
    const { agents, boards, pebbles, marks, emerged, report, due } = state;
    const bodies = agents.map((body) => this.#codec.bodyId(body));
    const key = [
      bodies,
      boards,
      pebbles,
      marks,
      emerged,
      report ?? 'none',
      due,
      hole,
      here,
      home,
      pumps,
      facings,
      isUnsettled,
    ].join('|');
    let id = this.#ids.get(key);
    if (id === undefined) {
      // The first state may have millions of successors, which the search would count too late.
      if (this.#known.length >= this.form.maxStates) throw new LimitReached('states');
      willAllocate(1500 + 20 * key.length);
      this.#ids.set(key, (id = this.#known.push({ ring, isUnsettled, depth })));
      this.observed.depth = Math.max(this.observed.depth, depth);
    }
    return id;
  }

  #crewOf(picked: readonly number[] = [], drifts: readonly Drift[]): number {
    const crew = { actors: this.form.isFair ? picked : [], drifts };
    const key = JSON.stringify(crew);
    if (!this.#crewIds.has(key)) this.#crewIds.set(key, this.#crews.push(crew) - 1);
    return this.#crewIds.get(key) as number;
  }
}
