// The successors of a packed state, put together from its scenes.

import type { Tuple } from '../../engine/packed/tuple-table.js';
import { flatMapped } from '../../support/collections.js';
import { hasRounds, hasTransit } from '../execution-model.js';
import { NO_HOLE } from '../instance.js';
import { endingRound } from '../meaning/hole-turn.js';
import { holeKind } from '../meaning/holes/kinds.js';
import { certainly, type Body, type Runner } from '../meaning/state.js';
import { AGENTS, NOWHERE, type Codec } from './codec.js';
import type { FateOdds } from './fate-odds.js';
import type { Scenes } from './scenes.js';
import { ALL_LINKS } from './scripts.js';

/** Receives one outcome, which it may change. */
export type Deliver = (
  distribution: number,
  next: Tuple,
  picked: readonly number[] | undefined,
) => void;

/** For states that are not hidden and have no report. */
export type Successors = (tuple: Readonly<Tuple>, deliver: Deliver) => void;

interface Stage {
  readonly runner: Runner<number>;
  readonly codec: Codec;
  readonly odds: FateOdds;
  readonly scenes: Scenes;
}

export function successorsBy(stage: Stage): Successors {
  return hasRounds(stage.runner.model) ? roundsBy(stage) : turnsBy(stage);
}

/** By node: the hole, if a step from there can meet it, and otherwise 0. */
function holesNear({ hole, context: { network } }: Runner<number>): number[] {
  const near = new Array<number>(network.size + 1).fill(NO_HOLE);
  if (hole !== NO_HOLE) for (const node of [hole, ...network.neighbours(hole)]) near[node] = hole;
  return near;
}

/** They come in the order of the plain model. */
function turnsBy({ runner, codec, scenes }: Stage): Successors {
  const [{ model }, { cast, absent, scripts }, { bodies, activeAt }] = [runner, scenes, codec];
  const near = holesNear(runner);
  const bystander = codec.projection(({ node, memory, inTransit }) => ({
    status: 'stopped',
    node,
    memory,
    inTransit,
  }));
  const isAlone = !hasTransit(model) && model.sight === undefined;
  /** All that the agent's turn depends on, or changes, of another agent. */
  const castOf = (self: Body<number>, id: number): number => {
    const { status, node, from } = bodies[id];
    if (status === 'destroyed' || self.plan) return absent;
    if (model.links === 'fifo') return node === self.node || from === self.node ? id : absent;
    return node === self.node || model.sight !== undefined ? bystander(id) : absent;
  };
  const next: Tuple = [];
  return (tuple, deliver) => {
    scenes.begin();
    for (let slot = AGENTS; slot < tuple.length; slot++) {
      const self = tuple[slot];
      const node = activeAt[self];
      if (node === NOWHERE) continue;
      for (let other = AGENTS; other < tuple.length; other++) {
        cast[other] = other === slot ? self : isAlone ? absent : castOf(bodies[self], tuple[other]);
      }
      const script = scenes.at(runner, tuple, node, near[node], slot - AGENTS);
      let option = scripts.firstOption(script, ALL_LINKS);
      for (; scripts.has(option); option = scripts.after(option)) {
        let effect = scripts.firstEffect(option);
        for (; scripts.has(effect); effect = scripts.after(effect)) {
          scripts.apply(effect, tuple, next);
          deliver(scripts.distributionOf(option), next, scripts.pickedBy(option));
        }
      }
    }
  };
}

/** In place of an option, for a scene in which nobody is picked. */
const IDLE = -1;

/** They are the choices of the plain model, but in another order, and perhaps with fewer repeats. */
function roundsBy({ runner, codec, odds, scenes }: Stage): Successors {
  const [{ model }, { cast, absent, scripts }, { nodeOf, activeAt }] = [runner, scenes, codec];
  // A hole that acts at the end of a round acts on all scenes at once, and so it is left out of them.
  const actsLast = holeKind(model).options !== undefined && runner.hole !== NO_HOLE;
  const staged = actsLast ? { ...runner, hole: NO_HOLE } : runner;
  const near = holesNear(staged);
  const resting = odds.idOf('round', [certainly(undefined as never)]);
  const mayIdle = model.timing === 'semi-synchronous';

  // All states use the same few lists, since making new ones would take longer than the round itself.
  const [nodes, links] = [new Distinct(), new Distinct()];
  /** For each scene of the round: its script, the option that is chosen, and the state after it. */
  const [played, chosen, states]: [number[], number[], Tuple[]] = [[], [], []];
  let sceneCount = 0;

  const findScenes = (tuple: Readonly<Tuple>): void => {
    nodes.size = 0;
    for (let slot = AGENTS; slot < tuple.length; slot++) {
      if (activeAt[tuple[slot]] !== NOWHERE) nodes.add(activeAt[tuple[slot]]);
    }
    let reporting = 0;
    for (sceneCount = 0; model.sight === undefined && sceneCount < nodes.size; sceneCount++) {
      const node = nodes.items[sceneCount];
      for (let slot = AGENTS; slot < tuple.length; slot++) {
        cast[slot] = nodeOf[tuple[slot]] === node ? tuple[slot] : absent;
      }
      played[sceneCount] = scenes.at(staged, tuple, node, near[node]);
      if (scripts.mayReport(played[sceneCount])) reporting++;
    }
    // The first report counts, so the order matters among all who may report.
    if (reporting > 1 || (model.sight !== undefined && nodes.size > 0)) {
      played[0] = scenes.of(staged, tuple, nodes.items.slice(0, nodes.size));
      sceneCount = 1;
    }
  };

  const ended = (tuple: Tuple): Tuple => {
    const state = codec.unpack(tuple);
    return codec.pack(endingRound(runner, certainly(state)).state, { tuple, state });
  };

  /** Delivers each outcome of the chosen options, of which those before `scene` have been played. */
  const unfold = (
    scene: number,
    soFar: Tuple,
    deliver: Deliver,
    distribution: number,
    picked?: readonly number[],
  ): void => {
    if (scene === sceneCount) return deliver(distribution, actsLast ? ended(soFar) : soFar, picked);
    if (chosen[scene] === IDLE) return unfold(scene + 1, soFar, deliver, distribution, picked);
    const next = (states[scene] ??= []);
    let effect = scripts.firstEffect(chosen[scene]);
    for (; scripts.has(effect); effect = scripts.after(effect)) {
      scripts.apply(effect, soFar, next);
      unfold(scene + 1, next, deliver, distribution, picked);
    }
  };

  const pickedInAll = (): number[] =>
    flatMapped(chosen.slice(0, sceneCount), (option) =>
      option === IDLE ? [] : (scripts.pickedBy(option) ?? []),
    );

  /** Tries each option of this scene and of those after it, while the link is absent. */
  const choose = (
    scene: number,
    tuple: Readonly<Tuple>,
    deliver: Deliver,
    distribution: number,
    link: number,
  ): void => {
    if (scene === sceneCount) {
      const picked = mayIdle ? pickedInAll() : undefined;
      // Some scene is not idle then, so what is delivered is a copy and never the tuple itself.
      if (picked?.length !== 0) unfold(0, tuple as Tuple, deliver, distribution, picked);
      return;
    }
    let option = scripts.firstOption(played[scene], link);
    for (; scripts.has(option); option = scripts.after(option)) {
      chosen[scene] = option;
      const both = odds.product(distribution, scripts.distributionOf(option));
      choose(scene + 1, tuple, deliver, both, link);
    }
    if (!mayIdle) return;
    chosen[scene] = IDLE;
    choose(scene + 1, tuple, deliver, distribution, link);
  };

  return (tuple, deliver) => {
    scenes.begin();
    findScenes(tuple);
    links.size = 0;
    for (let scene = 0; scene < sceneCount; scene++) {
      links.add(ALL_LINKS);
      const script = played[scene];
      for (let at = 0; at < scripts.linkCount(script); at++) links.add(scripts.linkAt(script, at));
    }
    for (let at = 0; at < links.size; at++) choose(0, tuple, deliver, resting, links.items[at]);
  };
}

/** A few distinct numbers in the order in which they came. Setting `size` to 0 empties it. */
class Distinct {
  readonly items: number[] = [];
  size = 0;

  add(item: number): void {
    for (let at = 0; at < this.size; at++) if (this.items[at] === item) return;
    this.items[this.size++] = item;
  }
}
