// `timing: 'synchronous'` and `'semi-synchronous'`: all active agents step, or those whom the adversary
// picks. Then they all cross, and then the hole acts.

import type { Link } from '../../graph/graph.js';
import { flatMapped } from '../../support/collections.js';
import { InputError } from '../../support/errors.js';
import type { Instance } from '../instance.js';
import { cross } from './crossing.js';
import { endingRound } from './hole-turn.js';
import { absences } from './links.js';
import { schedulesOf } from './orders.js';
import { agentsWhere, type Choice, type Runner, type State } from './state.js';

/** Each set of them is a choice of its own, in every state. */
const MOST_TO_PICK_FROM = 14;

export function rounds<Value>(runner: Runner<Value>, state: State<Value>): Choice<Value>[] {
  const active = agentsWhere(state, ({ status }) => status === 'active');
  if (active.length === 0) return [];
  if (runner.model.timing === 'synchronous') return roundsOf(runner, state, active);
  if (active.length > MOST_TO_PICK_FROM) {
    throw new InputError(
      `Semi-synchronous rounds can have up to ${MOST_TO_PICK_FROM} agents, and not ${active.length}.`,
    );
  }
  // The full set comes first, so that a shortest run has few agents idle.
  const sets = active.reduceRight<number[][]>(
    (later, agent) => [...later.map((set) => [agent, ...set]), ...later],
    [[]],
  );
  return flatMapped(sets.slice(0, -1), (picked) => roundsOf(runner, state, picked, picked));
}

function roundsOf<Value>(
  runner: Runner<Value>,
  state: State<Value>,
  stepping: readonly number[],
  picked?: readonly number[],
): Choice<Value>[] {
  return flatMapped(absences(runner, state, stepping), (absent) => {
    const moment = { start: state, absent };
    return schedulesOf(runner, moment, stepping).map(({ order, turned, fates: acted }, _, all) => {
      let fates = acted;
      for (const deed of stepping.keys()) {
        fates = flatMapped(fates, (fate) => cross(runner, moment, fate, deed));
      }
      const isOrdered = (): boolean => all.some((other) => other.order.join() !== order.join());
      return {
        kind: 'round',
        name: () => nameOf(runner, absent, { picked, order: isOrdered() ? order : [], turned }),
        picked,
        absent,
        fates: fates.map((fate) => endingRound(runner, fate)),
      };
    });
  });
}

function nameOf(
  { context: { network }, members }: Instance,
  absent: Link | undefined,
  { picked, order, turned }: Partial<Record<'picked' | 'order' | 'turned', readonly number[]>>,
): string {
  const clause = (words: string, agents: readonly number[] = []): string[] =>
    agents.length > 0 ? [`${words} ${agents.map((agent) => members[agent].name).join(', ')}`] : [];
  return [
    'round',
    ...clause('of', picked),
    ...(absent ? [`without ${absent.map((node) => network.name(node)).join('–')}`] : []),
    ...clause('in the order', order),
    ...clause('turning round', turned),
  ].join(' ');
}
