// The orders in which the agents of a round can step. Two agents can affect each other only through
// the whiteboard, pebbles or marks of a node where both stand, or by reporting different things. So only
// the orders within such groups are tried, and orders with the same outcomes are tried once. See
// the lemma "Orders within a round".

import { flatMapped } from '../../support/collections.js';
import { CAUTIONS } from '../cautions.js';
import { usesBoard, type Decision } from '../decision.js';
import { act, decisionOf } from './act.js';
import { turnings } from './ports.js';
import type { Moment } from './senses.js';
import { bodyKey, certainly, type Fate, type Runner, type State } from './state.js';

/** Some agents in an order, and how their steps may turn out. */
interface Schedule<Value> {
  readonly order: readonly number[];
  /** The disoriented ones whose port 0 leads to the position before. */
  readonly turned: readonly number[];
  readonly fates: readonly Fate<Value>[];
}

type Group = readonly number[];

export function schedulesOf<Value>(
  runner: Runner<Value>,
  moment: Moment<Value>,
  active: Group,
): Schedule<Value>[] {
  const nobody: Schedule<Value>[] = [{ order: [], turned: [], fates: [certainly(moment.start)] }];
  const through = (groups: readonly Group[]): Schedule<Value>[] =>
    groups.reduce(
      (schedules, group) =>
        flatMapped(schedules, (soFar) => extended(runner, moment, soFar, group)),
      nobody,
    );
  const groups = rivalsOf(runner, moment, active);
  const schedules = through(groups);
  if (reportsIn(schedules).size < 2) return schedules;
  const reporting = groups.filter((group) => reportsIn(through([group])).size > 0);
  return through([...groups.filter((group) => !reporting.includes(group)), reporting.flat()]);
}

/**
 * Groups the agents whose order may matter: those that use one node, if any of them changes it. It
 * is enough to ask each what it would do at the start of the round. In any order, the first agent
 * to change a node still sees it as it was then, so if none would change it then, none ever does.
 */
function rivalsOf<Value>(runner: Runner<Value>, moment: Moment<Value>, active: Group): Group[] {
  const { start } = moment;
  const groups: Group[] = [];
  const users = new Map<number, { agents: number[]; isChanged: boolean }>();
  for (const agent of active) {
    const { node } = start.agents[agent];
    const isAlone = active.every((other) => other === agent || start.agents[other].node !== node);
    const decisions = isAlone
      ? []
      : turnings(runner)
          .map((isTurned) => decisionOf(runner, moment, start, agent, isTurned))
          .filter((decision) => decision !== undefined);
    const changes = decisions.some(changesNode);
    if (changes || decisions.some((one) => usesBoard(one) || one.readsPebblesOrMarks || one.once)) {
      const { agents = [], isChanged = false } = users.get(node) ?? {};
      users.set(node, { agents: [...agents, agent], isChanged: isChanged || changes });
    } else {
      groups.push([agent]);
    }
  }
  for (const { agents, isChanged } of users.values()) {
    groups.push(...(isChanged ? [agents] : agents.map((agent) => [agent])));
  }
  return groups;
}

function changesNode<Value>({ branches }: Decision<Value>): boolean {
  return branches.some(
    ({ write, drop, mark }) => write !== undefined || drop !== 0 || mark !== undefined,
  );
}

/** The schedule, and then the group in each order that makes a difference. */
function extended<Value>(
  runner: Runner<Value>,
  moment: Moment<Value>,
  soFar: Schedule<Value>,
  group: Group,
): Schedule<Value>[] {
  const then = ({ order, turned, fates }: Schedule<Value>, agent: number): Schedule<Value>[] =>
    turnings(runner).map((isTurned) => ({
      order: [...order, agent],
      turned: isTurned ? [...turned, agent] : turned,
      fates: flatMapped(fates, (fate) => act(runner, moment, fate, agent, isTurned)),
    }));
  if (group.length === 1) return distinct(runner, then(soFar, group[0]));
  // Like agents in one state are interchangeable, so they go in the order of their numbers.
  const kinds = group.map(
    (agent) => `${runner.members[agent].first} ${bodyKey(runner, moment.start.agents[agent])}`,
  );
  const nextOnes = ({ order }: Schedule<Value>): number[] => {
    const waiting = kinds.map((kind, at) => (order.includes(group[at]) ? undefined : kind));
    return group.filter((_, at) => waiting.indexOf(kinds[at]) === at);
  };
  return group.reduce(
    (schedules) => {
      const longer = flatMapped(schedules, (one) =>
        flatMapped(nextOnes(one), (agent) => {
          noteParting(runner, moment, one, agent);
          return then(one, agent);
        }),
      );
      return distinct(runner, longer);
    },
    [soFar],
  );
}

/** The first of all those that may turn out in the same ways. */
function distinct<Value>(runner: Runner<Value>, schedules: Schedule<Value>[]): Schedule<Value>[] {
  if (schedules.length === 1) return schedules;
  const firsts = new Map<string, Schedule<Value>>();
  for (const schedule of schedules) {
    const key = schedule.fates
      .map((fate) => fateKey(runner, fate))
      .sort()
      .join('\n');
    if (!firsts.has(key)) firsts.set(key, schedule);
  }
  return [...firsts.values()];
}

/** Cautions where the agent, stepping next, ends up otherwise than one like it that went before. */
function noteParting<Value>(
  runner: Runner<Value>,
  moment: Moment<Value>,
  { order, fates }: Schedule<Value>,
  agent: number,
): void {
  const { members, teams, model } = runner;
  const { cautions } = teams[members[agent].team];
  if (order.length === 0 || model.access || cautions.has(CAUTIONS.likeAgentsPart)) return;
  const kindOf = (one: number): string =>
    `${members[one].team} ${bodyKey(runner, moment.start.agents[one])}`;
  if (!order.some((other) => kindOf(other) === kindOf(agent))) return;
  const futureFrom = (state: State<Value>): string =>
    act(runner, moment, certainly(state), agent)
      .map((fate) => `${bodyKey(runner, fate.state.agents[agent])} ${fate.deeds[0].to}`)
      .join();
  const first = futureFrom(moment.start);
  if (fates.some(({ state }) => futureFrom(state) !== first)) cautions.add(CAUTIONS.likeAgentsPart);
}

function reportsIn<Value>(schedules: readonly Schedule<Value>[]): Set<string> {
  const reports = new Set<string>();
  for (const { fates } of schedules) {
    for (const { deeds } of fates)
      for (const { report } of deeds) if (report) reports.add(report.join());
  }
  return reports;
}

/**
 * Two fates are interchangeable if this is equal. Besides what the steps have changed, it holds the
 * whiteboard that each step found, since `everyAccess` sees that. It also holds what each step
 * reported, since another order of the groups may make that report the first.
 */
function fateKey<Value>(runner: Runner<Value>, { state, chance, deeds }: Fate<Value>): string {
  const byAgent = deeds
    .toSorted((one, other) => one.agent - other.agent)
    .map(({ agent, team, from, to, access, report }) => [
      agent,
      bodyKey(runner, state.agents[agent]),
      to,
      report,
      runner.keyOf(state.boards[team][from - 1]),
      access && [runner.keyOf(access.before), runner.keyOf(access.after)],
    ]);
  return JSON.stringify([chance, state.report, state.marks, byAgent]);
}
