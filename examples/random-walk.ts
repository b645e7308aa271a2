// An agent that flips its own coin, in a protocol with cycles: it walks at random until the hole
// destroys it. That is sure to happen, though not on every run.
//
//   holecheck check examples/random-walk.ts --graph ring:6 --hole 4 --p 1

import { defineProtocol, expectedCost, probability, type World } from 'holecheck';

const isLost = (world: World) => world.stalled;

export default defineProtocol({
  name: 'random-walk',
  agents: () => ['walking'],
  step({ node }, { network }) {
    const neighbours = network.neighbours(node);
    return { flip: neighbours.map((next) => [`1/${neighbours.length}`, { cross: next }]) };
  },
  bounds: () => ({}),
  properties: {
    lost: probability(isLost, { atLeast: 1 }),
    lifetime: expectedCost(isLost),
  },
});
