// A sketch of every two synchronous agents that have so many states between them, and see only whether
// they are alone. They start in different states, since two like agents would never part.

import { defineProtocol } from '../src/api.js';

export const fewStates = defineProtocol({
  name: 'few-states',
  summary: 'Any two agents with few states, who look for a black hole',
  model: { timing: 'synchronous', knowledge: 'orientation', hole: 'black', meetings: true },
  settings: { states: 2 },
  agents: () => [0, 1],
  step({ memory, others }, { settings, pick }) {
    const states = Array.from({ length: settings.states }, (_, state) => state);
    const goingOn = states.flatMap((next) => [
      { memory: next },
      { memory: next, port: 0 },
      { memory: next, port: 1 },
    ]);
    const question = { memory, isAlone: others.length === 0 };
    return pick(question, [{ accuse: 0 }, { accuse: 1 }, ...goingOn]);
  },
});
