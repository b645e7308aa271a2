// Two synchronous robots with no chirality, who see one link far, explore a ring for ever. They start
// side by side, with lights of different colours. A reconstruction, after Ooshita and Tixeuil, "Ring
// Exploration with Myopic Luminous Robots". The colours give the pair a direction: the green robot
// moves away from the white one, and the white one follows.

import { always, defineProtocol, eventually, everyNode } from '../src/api.js';
import { opposite } from './paired-walk.js';

type Colour = 'green' | 'white';

export const twoLights = defineProtocol({
  name: 'two-lights',
  summary: 'Two short-sighted robots with lights explore a ring',
  graphs: 'ring',
  model: { timing: 'synchronous', knowledge: 'disoriented', sight: 1, hole: 'none' },
  agents: (): Colour[] => ['green', 'white'],
  starts: () => [[1, 2]],
  step({ memory, view }) {
    const towards = view.findIndex(([neighbours]) => neighbours.some((light) => light !== memory));
    // Synchronous robots never part, so this rule fires only where one can be left behind.
    if (towards < 0) return 'wait';
    return { port: memory === 'white' ? towards : opposite(towards) };
  },
  properties: {
    explores: everyNode(always(eventually(({ here }) => here.agents.length > 0))),
  },
});
