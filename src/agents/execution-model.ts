// What a protocol assumes of the world that it runs in. Each field has its meaning in one file of
// the folder meaning/.

import { FAIRNESS, type Fairness } from '../engine/fairness.js';
import type { Withheld } from '../support/closed.js';
import { definedIn } from '../support/collections.js';
import { ModelError } from '../support/errors.js';
import { called, either, listOf, oneOf, truth, whole, type Schemas } from '../support/schema.js';

export interface ExecutionModel {
  /**
   * One agent steps at a time; all step in rounds; those step whom the adversary picks for a round;
   * or one agent at a time looks, computes or moves.
   */
  readonly timing?: 'asynchronous' | 'synchronous' | 'semi-synchronous' | 'look-compute-move';
  /** In a round an agent finds its node as the earlier ones left it, or as it was at the start. */
  readonly access?: 'in-turn' | 'simultaneous';
  readonly fairness?: Fairness;
  /**
   * The whole network; only port numbers, which the adversary picks; or the directions of a ring:
   * the same for all, each agent's own, or picked anew for each step.
   */
  readonly knowledge?: 'map' | 'ports' | 'orientation' | 'own-orientation' | 'disoriented';
  /** On a ring, an agent sees the memories of those who are up to so many links away. */
  readonly sight?: number | 'all';
  /** At the homebase, or where the adversary likes: on distinct nodes, or on any. */
  readonly start?: 'home' | 'scattered' | 'anywhere';
  readonly hole?: 'random' | 'black' | 'gray' | 'none' | 'byzantine' | 'emerging';
  /** There is at most one hole, so the network without one is checked too. */
  readonly maybeSafe?: boolean;
  /** The agents report the hole, or mark the links that lead into it. */
  readonly goal?: 'report' | 'marks';
  /** Agents cannot overtake on a `fifo` link. Of `dynamic` links one may be absent each round. */
  readonly links?: 'static' | 'fifo' | 'dynamic';
  /** An agent sees the memories of the others on its node. */
  readonly meetings?: boolean;
  /** How many each agent carries at first. */
  readonly pebbles?: number | readonly number[];
}

/** These fields need something of the others even at their defaults, so they stay out unless given. */
const OCCASIONAL = { access: 'in-turn', sight: undefined, maybeSafe: false, goal: 'report' };

export interface FullModel
  extends
    Required<Omit<ExecutionModel, keyof typeof OCCASIONAL | 'start'>>,
    Pick<ExecutionModel, keyof typeof OCCASIONAL> {
  /** `'listed'` where the protocol has `starts`. */
  readonly start: NonNullable<ExecutionModel['start']> | 'listed';
}

const DEFAULT_MODEL: FullModel = {
  timing: 'asynchronous',
  fairness: 'none',
  knowledge: 'map',
  start: 'home',
  hole: 'random',
  links: 'static',
  meetings: false,
  pebbles: 0,
};

export const MODEL: Schemas<ExecutionModel> = {
  timing: oneOf('asynchronous', 'synchronous', 'semi-synchronous', 'look-compute-move'),
  access: oneOf('in-turn', 'simultaneous'),
  fairness: FAIRNESS,
  knowledge: oneOf('map', 'ports', 'orientation', 'own-orientation', 'disoriented'),
  sight: either(whole(1), oneOf('all')),
  start: oneOf('home', 'scattered', 'anywhere'),
  hole: oneOf('random', 'black', 'gray', 'none', 'byzantine', 'emerging'),
  maybeSafe: truth,
  goal: oneOf('report', 'marks'),
  links: oneOf('static', 'fifo', 'dynamic'),
  meetings: truth,
  pebbles: called('a whole number, or one for each agent', either(whole(0), listOf(whole(0)))),
};

type Need = readonly [words: string, isMet: (model: FullModel) => boolean];

const ROUNDS: Need = ["`timing: 'synchronous'` or `'semi-synchronous'`", hasRounds];
const LOOKS: Need = ["a `timing` with rounds, or `'look-compute-move'`", hasStill];
const HOLE: Need = ["a `hole` other than `'none'`", ({ hole }) => hole !== 'none'];

/** By a field, or by one value of a field. */
const NEEDS: Readonly<Record<string, readonly Need[] | undefined>> = {
  "timing: 'look-compute-move'": [
    ['`sight`', ({ sight }) => sight !== undefined],
    ["`hole: 'none'`", ({ hole }) => hole === 'none'],
    ['a model with no `pebbles`', (model) => !hasPebbles(model)],
  ],
  access: [ROUNDS],
  "knowledge: 'disoriented'": [LOOKS],
  sight: [
    ["a `knowledge` other than `'map'`", (model) => !hasMap(model)],
    LOOKS,
    ['`meetings`: who sees other nodes sees its own', ({ meetings }) => meetings],
  ],
  "hole: 'byzantine'": [ROUNDS],
  "hole: 'emerging'": [ROUNDS],
  maybeSafe: [HOLE],
  goal: [HOLE],
  "links: 'dynamic'": [ROUNDS],
  "links: 'fifo'": [["`timing: 'asynchronous'`", ({ timing }) => timing === 'asynchronous']],
};

/** Fills in the defaults, and refuses fields that do not go together. */
export function readModel(declared: ExecutionModel): FullModel {
  const given = definedIn(declared);
  const implied = { fairness: defaultFairness(given), meetings: given.sight !== undefined };
  const model = { ...DEFAULT_MODEL, ...implied, ...given };
  for (const [field, value] of Object.entries(given)) {
    for (const written of [field, `${field}: '${String(value)}'`]) {
      const unmet = NEEDS[written]?.find(([, isMet]) => !isMet(model));
      if (unmet) throw new ModelError(`\`${written}\` needs ${unmet[0]}.`);
    }
  }
  return model;
}

function defaultFairness({ timing }: Pick<ExecutionModel, 'timing'>): Fairness {
  return timing === 'semi-synchronous' || timing === 'look-compute-move' ? 'weak' : 'none';
}

/** The fields that are not at their defaults. Where the timing brings a fairness, that counts too. */
export function departuresOf(model: FullModel): [keyof FullModel, FullModel[keyof FullModel]][] {
  const defaults = { ...DEFAULT_MODEL, ...OCCASIONAL };
  const departs = (field: keyof FullModel): boolean =>
    model[field] !== defaults[field] || (field === 'fairness' && defaultFairness(model) !== 'none');
  return (Object.keys(model) as (keyof FullModel)[])
    .filter(departs)
    .map((field) => [field, model[field]]);
}

/** It is asked for each agent that a condition sees. */
const basic = new WeakMap<FullModel, boolean>();

/** Whether runs are as in the model of Nitto and Venturini. Fairness and `maybeSafe` change no step. */
export function isBasic(model: FullModel): boolean {
  let answer = basic.get(model);
  if (answer === undefined) {
    answer = departuresOf(model).every(([field]) => field === 'fairness' || field === 'maybeSafe');
    basic.set(model, answer);
  }
  return answer;
}

export function hasRounds({ timing }: FullModel): boolean {
  return timing === 'synchronous' || timing === 'semi-synchronous';
}

/** An agent that waits still has its turn, so the agents can rest without being `stalled`. */
export function hasStill({ timing }: FullModel): boolean {
  return timing !== 'asynchronous';
}

/** For an agent that sees, or has no directions, the port that it came by would be a hidden memory. */
export function hasEntry(model: FullModel): boolean {
  return !hasMap(model) && model.sight === undefined && model.knowledge !== 'disoriented';
}

/** Whether the ports follow the two directions of a ring, or the four of a torus. */
export function hasDirections({ knowledge }: FullModel): boolean {
  return knowledge !== 'map' && knowledge !== 'ports';
}

/** Whether all agents number a node's ports alike. */
export function hasCommonPorts({ knowledge }: FullModel): boolean {
  return knowledge === 'ports' || knowledge === 'orientation';
}

export function hasMarks({ goal }: FullModel): boolean {
  return goal === 'marks';
}

export function hasMap({ knowledge }: FullModel): boolean {
  return knowledge === 'map';
}

/** Whether an agent that has crossed is told from one that has arrived. */
export function hasTransit(model: FullModel): boolean {
  return model.timing === 'asynchronous' && (model.meetings || model.links === 'fifo');
}

/** Whether no other agent can notice how far a Δ-visit has come, so that it may count as one step. */
export function hidesVisits(model: FullModel): boolean {
  return model.timing === 'asynchronous' && !hasTransit(model);
}

export function hasPebbles({ pebbles }: FullModel): boolean {
  return pebbles !== 0;
}

/** What to tell those who read these fields in a model that lacks `grant`. */
export function ungranted(fields: readonly string[], grant: string): Withheld {
  return Object.fromEntries(
    fields.map((field) => [field, `To read \`${field}\`, the protocol's \`model\` needs ${grant}`]),
  );
}
