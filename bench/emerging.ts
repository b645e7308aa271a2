// A sketch with no solution: three agents with few states and no pebble, against an emerging hole.

import { defineProtocol, leadsTo } from 'holecheck';

export default defineProtocol({
  model: { timing: 'synchronous', knowledge: 'orientation', hole: 'emerging', meetings: true },
  settings: { states: 3 },
  agents: ({ settings }) => [0, 1, 2].map((state) => Math.min(state, settings.states - 1)),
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
  properties: {
    found: leadsTo(
      ({ emerged }) => emerged,
      ({ report }) => report !== undefined,
    ),
  },
});
