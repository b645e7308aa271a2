// `timing: 'asynchronous'`: the adversary picks one agent to step.

import { flatMapped } from '../../support/collections.js';
import { act } from './act.js';
import { cross } from './crossing.js';
import { facingHole } from './hole-turn.js';
import { arrived } from './links.js';
import { certainly, type Choice, type Runner, type State } from './state.js';

export function turns<Value>(runner: Runner<Value>, state: State<Value>): Choice<Value>[] {
  return flatMapped(state.agents, ({ status, ahead, inTransit }, agent): Choice<Value>[] => {
    if (status !== 'active' || ahead > 0 || runner.isSuspended(state, agent)) return [];
    const moment = { start: arrived(state, agent) };
    const acted = act(runner, moment, certainly(moment.start), agent);
    if (acted[0].deeds[0].waits && !inTransit) return [];
    const fates = flatMapped(acted, (fate) => cross(runner, moment, fate, 0)).map((fate) =>
      facingHole(runner, fate, fate.deeds[0].to === runner.hole ? [agent] : []),
    );
    return [{ kind: 'step', name: () => runner.members[agent].name, picked: [agent], fates }];
  });
}
