import { readDistribution } from '../engine/amounts.js';
import { Rational } from '../exact/rational.js';
import { HOME, type Network, type Route } from '../graph/network.js';
import { isList, isRecord } from '../support/collections.js';
import { ModelError } from '../support/errors.js';
import { callUser, requireKnownFields, strictCondition } from '../support/user-code.js';
import { clipped } from '../support/words.js';
import { canonical } from '../engine/canonical.js';
import type { Agent } from './protocol.js';
import type { Team } from './team.js';

/** One result of the agent's own coin, or the only result. */
export interface Branch {
  readonly chance: Rational;
  readonly memory: unknown;
  /** Undefined where nothing is written. */
  readonly write: unknown;
  readonly route: Route;
  readonly report: readonly number[] | undefined;
  readonly halts: boolean;
}

/** A step, checked and in one form. An agent that waits has no branches. */
export interface Decision {
  readonly reads: boolean;
  readonly once?: (board: unknown) => boolean;
  readonly branches: readonly Branch[];
}

type Self = Agent<unknown, unknown>;

const ACT_FIELDS = ['memory', 'write', 'cross', 'walk', 'report', 'stop'];
const STEP_FIELDS = [...ACT_FIELDS, 'flip', 'once'];

/** Notes whether the step looks at the whiteboard: if not, its answer is that for every whiteboard. */
export function decide(team: Team, node: number, memory: unknown, board: unknown): Decision {
  let [reads, isOver] = [false, false];
  const agent: Self = {
    node,
    memory,
    get whiteboard() {
      if (isOver)
        throw new Error('The step is over: use the argument of `once` for the whiteboard');
      reads = true;
      return board;
    },
  };
  const step = callUser('`step`', (self) => team.step(self, team.context), agent);
  isOver = true;
  if (step === 'wait') return { reads, branches: [] };
  if (!isRecord(step)) {
    throw new ModelError(`\`step\` returned ${brief(step)}, not 'wait' or an object.`);
  }
  requireKnownFields('A step', step, step.flip === undefined ? STEP_FIELDS : ['flip', 'once']);
  const acts = step.flip === undefined ? [[Rational.ONE, step] as const] : flipsOf(step.flip);
  const once = step.once as ((board: unknown) => unknown) | undefined;
  return {
    reads,
    once: once === undefined ? undefined : strictCondition('The condition `once`', once),
    branches: acts.map(([chance, act]) => branchOf(team.context.network, agent, chance, act)),
  };
}

export function usesBoard({ reads, branches }: Decision): boolean {
  return reads || branches.some(({ write }) => write !== undefined);
}

type Fields = Readonly<Record<string, unknown>>;

function flipsOf(flip: unknown): (readonly [Rational, Fields])[] {
  return readDistribution(flip, 'a flip').map(([chance, act]) => {
    if (!isRecord(act))
      throw new ModelError(`A flip has the outcome ${brief(act)}, not an object.`);
    requireKnownFields('The outcome of a flip', act, ACT_FIELDS);
    return [chance, act];
  });
}

function branchOf(network: Network, agent: Self, chance: Rational, act: Fields): Branch {
  const { memory = agent.memory, write, cross, walk, report, stop } = act;
  const given = ['cross', 'walk', 'report'].filter((field) => field in act);
  const missing = given.find((field) => act[field] === undefined);
  if (missing) throw new ModelError(`A step's \`${missing}\` is undefined.`);
  if (given.length + Number(Boolean(stop)) > 1) {
    throw new ModelError('A step may do only one of cross, walk, report and stop.');
  }
  return {
    chance,
    memory,
    write,
    route: checkedRoute(network, agent.node, cross === undefined ? (walk ?? []) : [cross]),
    report: report === undefined ? undefined : checkedReport(network, agent.node, report),
    halts: Boolean(stop) || report !== undefined,
  };
}

function checkedRoute(network: Network, start: number, route: unknown): Route {
  if (!isList(route)) throw new ModelError(`A walk must be a list of nodes, not ${brief(route)}.`);
  let from = start;
  for (const to of route) {
    if (typeof to !== 'number' || !network.neighbours(from).includes(to)) {
      throw new ModelError(
        `The agent crosses from position ${from} to ${brief(to)}, a link that does not exist.`,
      );
    }
    from = to;
  }
  return route as Route;
}

function checkedReport(network: Network, node: number, report: unknown): readonly number[] {
  if (node !== HOME) {
    throw new ModelError(`The agent reports at position ${node}; it must walk home first.`);
  }
  const isNode = (value: unknown): value is number =>
    typeof value === 'number' && Number.isInteger(value) && value >= 1 && value <= network.size;
  const nodes = isList(report) ? report : [report];
  if (nodes.every(isNode)) return Object.freeze([...new Set(nodes)].sort((a, b) => a - b));
  throw new ModelError(`The agent reports ${brief(report)}; nodes are 1 to ${network.size}.`);
}

function brief(value: unknown): string {
  return typeof value === 'function' ? 'a function' : clipped(canonical(value), 60);
}
