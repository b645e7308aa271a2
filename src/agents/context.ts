import type { Settings } from '../engine/settings.js';
import { Rational } from '../exact/rational.js';
import type { Network } from '../graph/network.js';
import { closedPrototype } from '../support/closed.js';
import { callUser, runningUserCode } from '../support/user-code.js';
import { ungranted } from './execution-model.js';
import { ONLY_WHERE_OPEN, type Oracle } from './picks.js';

/** What all agents know in advance. The hole is not part of it. */
export interface Context<Own = unknown> {
  readonly network: Network;
  readonly p: Rational;
  readonly delta: Rational;
  /** Δ, the number of round trips that test a node. */
  readonly rounds: number;
  /** Each has the type of its default. */
  readonly settings: Own & Settings;
}

/** What agents without a map know. */
export interface MaplessContext<Own = unknown> extends Omit<Context<Own>, 'network'> {
  readonly network: { readonly size: number };
}

/** What is known before Δ is chosen. */
export type EarlyContext = Omit<Context, 'rounds'>;

/** What a check is asked about, from which each team's context is made. */
export interface Givens extends EarlyContext {
  /** Only where the user overrides Δ. */
  readonly trips?: number;
  readonly assumesBlackHole?: boolean;
  /**
   * Makes the check generic, for a proof: p and δ then stand for all values of their kind, and so
   * does a Δ above 0 that follows from them. Reading one as a number calls this.
   */
  readonly onRead?: (number: 'p' | 'delta' | 'rounds') => never;
  /** Told of each reading of δ, in a check that is not generic. */
  readonly onDeltaRead?: () => void;
  /** Answers the questions of a sketch. */
  readonly oracle?: Oracle;
}

/** The p that a team is told. */
export function assumedP({ p, assumesBlackHole }: Givens): Rational {
  return assumesBlackHole ? Rational.ONE : p;
}

const CONTEXT = closedPrototype({ owner: 'The context', withheld: { pick: ONLY_WHERE_OPEN } });

export function earlyContextOf(givens: Givens): EarlyContext {
  const { network, delta, settings, onRead, onDeltaRead } = givens;
  const context = { __proto__: CONTEXT, network, p: assumedP(givens), delta, settings };
  if (onDeltaRead) {
    const get = (): Rational => {
      onDeltaRead();
      return delta;
    };
    Object.defineProperty(context, 'delta', { get });
  }
  if (!onRead) return context;
  for (const number of givens.assumesBlackHole ? (['delta'] as const) : (['p', 'delta'] as const)) {
    Object.defineProperty(context, number, { get: () => onRead(number) });
  }
  return context;
}

/** `trips` is undefined where Δ is generic. */
export function contextOf(givens: Givens, trips: number | undefined): Context {
  const field = trips === undefined ? { get: () => givens.onRead?.('rounds') } : { value: trips };
  const context = earlyContextOf(givens) as Context;
  return Object.defineProperty(context, 'rounds', { ...field, enumerable: true });
}

const MAP_PARTS = ['graph', 'links', 'name', 'neighbours', 'route', 'traversal'];

const NO_MAP = closedPrototype({
  owner: 'The network',
  withheld: ungranted(MAP_PARTS, "`knowledge: 'map'`"),
});

/** The givens with a network that tells its size and nothing else. */
export function withoutMap(givens: Givens): Givens {
  const network = {
    __proto__: NO_MAP,
    get size() {
      // Only the user's code has this network, and a getter of theirs runs after their function.
      const reader = runningUserCode() ?? 'A getter';
      return callUser(reader, ({ size }: Network) => size, givens.network);
    },
  } as unknown as Network;
  return { ...givens, network };
}
