import { canonical } from '../engine/canonical.js';
import { SharedObjects } from '../engine/interner.js';
import { Rational } from '../exact/rational.js';
import { mostTrips, roundsFor } from '../exact/trips.js';
import { isList, range } from '../support/collections.js';
import { InputError } from '../support/errors.js';
import {
  anything,
  called,
  either,
  listOf,
  number,
  tableOf,
  text,
  whole,
} from '../support/schema.js';
import { answerOf } from '../support/user-code.js';
import { counted, grouped } from '../support/words.js';
import { assumedP, contextOf, earlyContextOf, withoutMap } from './context.js';
import type { Context, EarlyContext, Givens } from './context.js';
import { hasMap, type FullModel } from './execution-model.js';
import type { Legend } from './legend.js';
import { Picker } from './picks.js';
import type { sightUnder } from './sight.js';

/** Lets a team's agents step only where another team's whiteboard allows it. */
export interface Gate {
  /** An earlier team, by its index. */
  readonly team: number;
  readonly isOpen: (place: { board: unknown; node: number }) => boolean;
}

/** The functions of a protocol, as the library calls them. */
export interface Rules {
  readonly name: string;
  readonly model: FullModel;
  readonly legend: Legend;
  readonly sight: ReturnType<typeof sightUnder>;
  readonly rounds?: (context: EarlyContext) => number;
  readonly shares?: (context: EarlyContext) => number;
  readonly agents: (context: Context) => unknown;
  readonly starts?: (context: Context) => unknown;
  readonly whiteboard?: (node: number, context: Context) => unknown;
  readonly step: (agent: object, context: Context) => unknown;
  readonly show?: (whiteboard: unknown, context: Context) => string;
}

interface Recruit {
  readonly name: string;
  readonly memory: unknown;
  readonly pebbles: number;
}

/** Agents that share one step function and one area of each whiteboard. */
export interface Team extends Pick<Rules, 'name' | 'model' | 'legend' | 'sight'> {
  readonly rules: Rules;
  readonly context: Context;
  /** Its Δ. Undefined where that is generic. */
  readonly trips: number | undefined;
  /** Its Δ is the least with (1−p)^Δ ≤ δ / `shares`. Undefined where Δ is given outright. */
  readonly shares: number | undefined;
  readonly agents: readonly Recruit[];
  /** By node − 1. */
  readonly boards: readonly unknown[];
  readonly starts?: () => unknown;
  readonly step: (agent: object) => unknown;
  readonly show: (board: unknown) => string;
  readonly gates: readonly Gate[];
  /** Whether its report ends the run. If not, a report only halts its writer. */
  readonly decides: boolean;
  /** Its memories and whiteboards, in the search and in the plain model alike. */
  readonly objects: SharedObjects;
  /** What its steps have given cause for so far. */
  readonly cautions: Set<string>;
}

/** One agent among those of all teams. Like agents, which start alike, stand side by side. */
export interface Member extends Recruit {
  readonly team: number;
  /** The like agents, this one included, are those from `first` to `last`. */
  readonly first: number;
  readonly last: number;
}

const SHARES = whole(1);
const MEMORIES = called(
  'one or more first memories, in an array or by name',
  either(listOf(anything, 1), tableOf(anything, 1)),
);

export function teamOf(rules: Rules, givens: Givens): Team {
  const { name, model, legend, sight, agents, starts, whiteboard = () => null, step, show } = rules;
  // Δ is told to the agents, so it may not depend on a map that they lack.
  const agentGivens = hasMap(model) ? givens : withoutMap(givens);
  const { trips, shares } = tripsOf(rules, agentGivens);
  const context = contextOf(givens, trips);
  const known = hasMap(model) ? context : contextOf(agentGivens, trips);
  const picker = new Picker(givens.oracle);
  for (const one of [context, known]) {
    Object.defineProperty(one, 'pick', { value: picker.pick, enumerable: true });
  }
  const boards = range(1, givens.network.size).map((node) =>
    answerOf('`whiteboard`', anything, () => whiteboard(node, context)),
  );
  return {
    name,
    model,
    legend,
    sight,
    rules,
    context,
    trips,
    shares,
    agents: recruitsOf(
      answerOf('`agents`', MEMORIES, () => picker.watching(() => agents(known))),
      model,
    ),
    boards,
    starts: starts && (() => picker.watching(() => starts(context))),
    step: givens.oracle
      ? (agent) => picker.watching(() => step(agent, known))
      : (agent) => step(agent, known),
    show: (board) =>
      show ? answerOf('`show`', text, () => show(board, context)) : canonical(board),
    gates: [],
    decides: true,
    objects: new SharedObjects(),
    cautions: new Set(),
  };
}

export function membersOf(teams: readonly Team[]): Member[] {
  const members = teams.flatMap(({ agents }, team) => agents.map((agent) => ({ ...agent, team })));
  const kinds = members.map(
    ({ team, memory, pebbles }) => `${team} ${pebbles} ${canonical(memory)}`,
  );
  return members.map((member, index) => {
    let [first, last] = [index, index];
    while (kinds[first - 1] === kinds[index]) first--;
    while (kinds[last + 1] === kinds[index]) last++;
    return { ...member, first, last };
  });
}

export function hasLikeAgents(members: readonly Member[]): boolean {
  return members.some(({ first, last }) => first < last);
}

function tripsOf(rules: Rules, givens: Givens): Pick<Team, 'trips' | 'shares'> {
  const outright = (trips: number): Pick<Team, 'trips' | 'shares'> => {
    const most = mostTrips(givens.p);
    if (Number.isInteger(trips) && trips >= 0 && trips <= most) {
      return { trips, shares: undefined };
    }
    throw new InputError(`Δ must be a whole number from 0 to ${grouped(most)}, not ${trips}.`);
  };
  if (givens.trips !== undefined) return outright(givens.trips);
  const { rounds, shares: sharesFor = () => 1 } = rules;
  if (rounds) return outright(answerOf('`rounds`', number, () => rounds(earlyContextOf(givens))));
  if (givens.assumesBlackHole) return outright(0);
  const shares = answerOf('`shares`', SHARES, () => sharesFor(earlyContextOf(givens)));
  const trips = roundsFor(assumedP(givens), givens.delta.dividedBy(Rational.of(shares)));
  return { trips: givens.onRead && trips > 0 ? undefined : trips, shares };
}

function recruitsOf(memories: unknown, { pebbles }: FullModel): Recruit[] {
  const agents = isList(memories)
    ? Array.from(memories, (memory, index) => [`agent ${index + 1}`, memory] as const)
    : Object.entries(memories as Record<string, unknown>);
  if (typeof pebbles !== 'number' && pebbles.length !== agents.length) {
    throw new InputError(
      `\`pebbles\` lists ${counted(pebbles.length, 'number')} for ${counted(agents.length, 'agent')}.`,
    );
  }
  return agents.map(([name, memory], index) => ({
    name,
    memory,
    pebbles: typeof pebbles === 'number' ? pebbles : pebbles[index],
  }));
}
