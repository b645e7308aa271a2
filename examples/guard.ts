// A sketch with one open constant. A scout tries the next node of a ring and comes back, and then
// both agents move there. How many rounds must the guard wait, before it takes the scout for dead?
//
//   holecheck search examples/guard.ts --graphs ring:3..

import { defineProtocol } from 'holecheck';

const [AHEAD, BACK] = [0, 1];

export default defineProtocol({
  name: 'guard',
  model: { timing: 'synchronous', knowledge: 'orientation', hole: 'black', meetings: true },
  agents: () => ({ scout: { scouts: true, beat: 0 }, guard: { scouts: false, beat: 0 } }),
  step({ memory: { scouts, beat }, others }, { pick }) {
    if (scouts)
      return { memory: { scouts, beat: (beat + 1) % 3 }, port: beat === 1 ? BACK : AHEAD };
    const patience = pick('rounds to wait', [0, 1, 2, 3, 4]);
    if (beat < patience) return { memory: { scouts, beat: beat + 1 } };
    return others.length > 0 ? { memory: { scouts, beat: 0 }, port: AHEAD } : { accuse: AHEAD };
  },
});
