// `timing: 'look-compute-move'`: one agent has a turn at a time, and a step takes up to three turns.

import { flatMapped } from '../../support/collections.js';
import type { Deed } from '../event.js';
import { decisionOf } from './act.js';
import { turnings } from './ports.js';
import { bodyKey, bodyWith, certainly, fateWith, stateWith } from './state.js';
import type { Body, Choice, Fate, Plan, Runner, State } from './state.js';

export function robotTurns<Value>(runner: Runner<Value>, state: State<Value>): Choice<Value>[] {
  return flatMapped(state.agents, ({ status, plan }, agent) => {
    if (status !== 'active') return [];
    if (!plan) return looks(runner, state, agent);
    const { memory, halts, to } = plan;
    if (memory === undefined) {
      const moved = becoming(state, agent, { node: to, plan: undefined }, to);
      return [turn(runner, agent, 'move', [moved])];
    }
    const rest = to === undefined ? undefined : { memory: undefined, halts: false, to };
    const changes = { status: halts ? 'stopped' : 'active', memory, plan: rest } as const;
    return [turn(runner, agent, 'compute', [becoming(state, agent, changes)])];
  });
}

/** A disoriented agent has a second one, if turning it round makes a difference. */
function looks<Value>(runner: Runner<Value>, state: State<Value>, agent: number): Choice<Value>[] {
  const own = runner.keyOf(state.agents[agent].memory);
  const planOf = (memory: Value, halts: boolean, to?: number): Plan<Value> | undefined => {
    const computes = halts || runner.keyOf(memory) !== own;
    if (!computes && to === undefined) return undefined;
    return { memory: computes ? memory : undefined, halts, to };
  };
  const [first, second] = turnings(runner).map((isTurned) => {
    const { branches = [] } = decisionOf(runner, { start: state }, state, agent, isTurned) ?? {};
    if (branches.length === 0) return [becoming(state, agent, { plan: undefined })];
    return branches.map(({ chance, memory, halts, route }) =>
      fateWith(becoming(state, agent, { plan: planOf(memory, halts, route.at(0)) }), { chance }),
    );
  });
  const keyOf = (fates: readonly Fate<Value>[]): string =>
    fates
      .map(
        ({ chance, state: { agents } }) => `${chance.toString()} ${bodyKey(runner, agents[agent])}`,
      )
      .sort()
      .join('\n');
  const look = turn(runner, agent, 'look', first);
  if (!second || keyOf(second) === keyOf(first)) return [look];
  return [look, { ...look, name: () => `${look.name()}, turned round`, fates: second }];
}

function turn<Value>(
  { members }: Runner<Value>,
  agent: number,
  phase: 'look' | 'compute' | 'move',
  fates: readonly Fate<Value>[],
): Choice<Value> {
  return {
    kind: 'step',
    phase,
    name: () => `${members[agent].name} ${phase}s`,
    picked: [agent],
    fates,
  };
}

function becoming<Value>(
  state: State<Value>,
  agent: number,
  changes: Partial<Body<Value>>,
  to?: number,
): Fate<Value> {
  const body = state.agents[agent];
  const deed: Deed<Value> = {
    agent,
    team: 0,
    from: body.node,
    to,
    access: undefined,
    drop: 0,
    report: undefined,
    waits: !body.plan && !changes.plan,
  };
  const agents = state.agents.with(agent, bodyWith(body, changes));
  return fateWith(certainly(stateWith(state, { agents })), {
    moves: Number(to !== undefined),
    deeds: [deed],
  });
}
