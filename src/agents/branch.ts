// Reads what a step says it does, and refuses what the network or the model does not allow.

import { canonical } from '../engine/canonical.js';
import type { Rational } from '../exact/rational.js';
import { HOME, type Route } from '../graph/network.js';
import { isList, range } from '../support/collections.js';
import { InsideVisit, ModelError } from '../support/errors.js';
import { counted } from '../support/words.js';
import { hasMap, hasMarks, hasPebbles, hidesVisits } from './execution-model.js';
import type { Surroundings } from './sight.js';
import type { AnyAct } from './step.js';
import type { Team } from './team.js';

/** One result of the agent's own coin, or the only result. */
export interface Branch<Value = unknown> {
  readonly chance: Rational;
  readonly memory: Value;
  /** Undefined where nothing is written. */
  readonly write: Value | undefined;
  /** The pebbles that it puts down; negative if it picks some up. */
  readonly drop: number;
  /** The far end of the link that it marks. */
  readonly mark: number | undefined;
  /** Where Δ is generic, −v stands for a Δ-visit by way of the neighbour v. */
  readonly route: Route;
  /** It tries an absent link again. */
  readonly insists: boolean;
  readonly report: readonly number[] | undefined;
  readonly halts: boolean;
  /** What it said by port, from which `route`, `mark` and `report` follow at any other node. */
  readonly aim:
    Pick<AnyAct, 'port' | 'visit' | 'mark' | 'accuse' | 'distance' | 'report'> | undefined;
}

const NEED_MAP = ['cross', 'walk', 'report'];
const WAYS_ON = ['cross', 'walk', 'report', 'port', 'visit', 'accuse'] as const;

export function branchOf(team: Team, seen: Surroundings, chance: Rational, act: AnyAct): Branch {
  const { memory = seen.memory, write, stop = false } = act;
  const [way, another] = WAYS_ON.filter((field) => field in act);
  if (way && act[way] === undefined) throw new ModelError(`A step's \`${way}\` is undefined.`);
  if (another || (way && stop)) {
    throw new ModelError(
      'A step may do only one of cross, walk, report, port, visit, accuse and stop.',
    );
  }
  if (NEED_MAP.includes(way) && !hasMap(team.model) && !saysSafe(team, act)) {
    throw new ModelError(
      `A step's \`${way}\` needs \`knowledge: 'map'\` in \`model\`; without one, use \`port\` and \`accuse\`.`,
    );
  }
  if ('distance' in act && act.distance === undefined && way === 'accuse') {
    throw new ModelError("A step's `distance` is undefined.");
  }
  const report = reportOf(team, seen, act);
  return {
    chance,
    memory,
    write,
    drop: dropOf(team, act),
    mark: markOf(team, seen, act),
    route: routeOf(team, seen, act),
    insists: way === 'walk' || way === 'visit',
    report,
    halts: stop || report !== undefined,
    aim: hasMap(team.model)
      ? undefined
      : {
          port: act.port,
          visit: act.visit,
          mark: act.mark,
          accuse: act.accuse,
          distance: act.distance,
          report: act.report,
        },
  };
}

/** The same branch of an agent with no map, at a node where it sees the same. */
export function relocated<Value>(
  team: Team,
  seen: Standpoint,
  branch: Branch<Value>,
): Branch<Value> {
  const { chance, memory, write, drop, insists, halts, aim = {} } = branch;
  const route = routeOf(team, seen, aim);
  const mark = markOf(team, seen, aim);
  const report = reportOf(team, seen, aim);
  return { chance, drop, mark, route, insists, report, halts, aim, memory, write };
}

/** Equal exactly for equal branches, as their canonical texts are, and far quicker to make. */
export function branchText(branch: Branch): string {
  const { chance, memory, write, drop, mark, route, insists, report, halts, aim = {} } = branch;
  const deeds = `${drop} ${mark} [${route.join()}] ${insists} ${report?.join()} ${halts}`;
  const ports = `${aim.port} ${aim.visit} ${aim.mark} ${aim.accuse} ${aim.distance}`;
  const values = `${canonical(aim.report)} ${canonical(memory)}\t${canonical(write)}`;
  return `${chance.toString()} ${deeds} ${ports} ${values}`;
}

type Standpoint = Pick<Surroundings, 'network' | 'node' | 'ports'>;

function behindPort(seen: Standpoint, port: number): number {
  const ports = seen.ports();
  if (ports[port] !== undefined) return ports[port];
  throw new ModelError(
    `There is no port ${port}: the agent's node has ${counted(ports.length, 'port')}, numbered from 0.`,
  );
}

function routeOf(team: Team, seen: Standpoint, { port, visit, cross, walk = [] }: AnyAct): Route {
  if (port !== undefined) return [behindPort(seen, port)];
  if (visit !== undefined) return visitOf(team, seen.node, behindPort(seen, visit));
  const { network } = seen;
  const route: number[] = [];
  let from = seen.node;
  for (const entry of cross === undefined ? walk : [cross]) {
    const to = typeof entry === 'number' ? entry : entry.visit;
    if (!network.hasLink(from, to)) {
      throw new ModelError(
        `The agent crosses from position ${from} to ${to}, a link that does not exist.${linkAdvice(from, to)}`,
      );
    }
    if (typeof entry === 'number') route.push((from = to));
    else for (const node of visitOf(team, from, to)) route.push(node);
  }
  return route;
}

function linkAdvice(from: number, to: number): string {
  if (to === from) return ' It is there already: name only the nodes to enter.';
  return to === 0 ? ' Nodes are numbered from 1.' : '';
}

function visitOf({ model, trips }: Team, from: number, to: number): Route {
  if (trips !== undefined)
    return Array.from({ length: 2 * trips }, (_, move) => (move % 2 ? from : to));
  if (hidesVisits(model)) return [-to];
  throw new InsideVisit(
    'In this `model` a Δ-visit is taken step by step, so the states differ from one Δ to the next. Fix Δ with --rounds.',
  );
}

/** To say that there is no hole takes no map and no homebase. */
function saysSafe({ model }: Team, { report }: AnyAct): boolean {
  return model.maybeSafe === true && isList(report) && report.length === 0;
}

function markOf({ model }: Team, seen: Standpoint, act: AnyAct): number | undefined {
  if (act.mark === undefined) return undefined;
  if (hasMarks(model)) return behindPort(seen, act.mark);
  throw new ModelError("A step's `mark` needs `goal: 'marks'` in `model`.");
}

/** The node that is so many links away, leaving by the port and never turning back. */
function alongRing(seen: Standpoint, port: number, distance: number): number {
  const { network } = seen;
  if (range(1, network.size).some((node) => network.neighbours(node).length !== 2)) {
    throw new ModelError("A step's `distance` has a meaning only on a ring.");
  }
  let [here, next] = [seen.node, behindPort(seen, port)];
  for (let left = distance % network.size; left > 0; left--) {
    [here, next] = [next, network.neighbours(next).find((node) => node !== here) as number];
  }
  return here;
}

function reportOf(team: Team, seen: Standpoint, act: AnyAct): Branch['report'] {
  const { accuse, distance, report } = act;
  if (accuse === undefined && distance !== undefined) {
    throw new ModelError("A step's `distance` goes only with `accuse`.");
  }
  if (accuse === undefined && report === undefined) return undefined;
  if (hasMarks(team.model)) {
    throw new ModelError(
      "With `goal: 'marks'` nobody reports or accuses; a step has `mark` instead.",
    );
  }
  if (accuse !== undefined) {
    const isNext = distance === undefined;
    return Object.freeze([isNext ? behindPort(seen, accuse) : alongRing(seen, accuse, distance)]);
  }
  if (seen.node !== HOME && team.model.start === 'home' && !saysSafe(team, act)) {
    throw new ModelError(`The agent reports at position ${seen.node}; it must walk home first.`);
  }
  const { size } = seen.network;
  const nodes = [report ?? []].flat();
  const stray = nodes.find((node) => !(Number.isInteger(node) && node >= 1 && node <= size));
  if (stray === undefined) return Object.freeze([...new Set(nodes)].sort((a, b) => a - b));
  throw new ModelError(`The agent reports ${stray}; nodes are 1 to ${size}.`);
}

function dropOf({ model }: Team, { drop, take }: AnyAct): number {
  if (drop === undefined && take === undefined) return 0;
  if (!hasPebbles(model)) throw new ModelError('`drop` and `take` need `pebbles` in `model`.');
  if (drop !== undefined && take !== undefined) {
    throw new ModelError('A step may `drop` or `take`, but not both.');
  }
  return drop ?? 0 - (take as number);
}
