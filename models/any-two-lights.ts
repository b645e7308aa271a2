// A sketch of every two robots with lights of two colours and no chirality, who see one link far and
// may choose their starts. They are to explore a ring for ever. The model is that of Ooshita and
// Tixeuil, "Ring Exploration with Myopic Luminous Robots".

import { always, defineProtocol, eventually, everyNode, type Protocol } from '../src/api.js';
import { opposite } from './paired-walk.js';

const COLOURS = ['green', 'white'];

function sketchUnder(timing: 'synchronous' | 'semi-synchronous', name: string): Protocol {
  return defineProtocol({
    name,
    summary: `Any two ${timing} robots with lights, who explore a ring`,
    graphs: 'ring',
    model: { timing, knowledge: 'disoriented', sight: 1, hole: 'none' },
    agents: ({ pick }) => [1, 2].map((robot) => pick({ firstColourOf: robot }, COLOURS)),
    starts({ network: { size }, pick }) {
      const distances = Array.from({ length: Math.floor(size / 2) + 1 }, (_, links) => links);
      return [[1, 1 + pick({ firstDistanceOnRing: size }, distances)]];
    },
    step({ memory: colour, others, view }, { pick }) {
      const side = view.findIndex(([lights]) => lights.length > 0);
      const seen = side >= 0 ? `${view[side][0][0]} next door` : others.map((one) => `${one} here`);
      // A robot that has no neighbour cannot tell its two sides apart.
      const moves = side >= 0 ? ['stay', 'towards', 'away'] : ['stay', 'either way'];
      const options = COLOURS.flatMap((next) => moves.map((move) => ({ colour: next, move })));
      const rule = pick({ colour, sees: String(seen) || 'nobody' }, options);
      if (rule.move === 'stay') return { memory: rule.colour };
      return {
        memory: rule.colour,
        port: rule.move === 'away' ? opposite(side) : Math.max(side, 0),
      };
    },
    properties: {
      explores: everyNode(always(eventually(({ here }) => here.agents.length > 0))),
    },
  });
}

export const anyTwoLights = sketchUnder('synchronous', 'any-two-lights');
export const anyTwoLightsSemiSynchronous = sketchUnder('semi-synchronous', 'any-two-lights-ssync');
