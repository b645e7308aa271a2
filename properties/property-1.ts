import type { Side, Traversal } from '../src/api.js';
import { range } from '../src/support/collections.js';
import type { Claim } from './support/claim.js';
import { graphText, onEach, ORDERED } from './support/networks.js';

export const property1 = (factor = 4): Claim => ({
  id: 'property-1',
  title: 'Neighbours weigh at most 4r',
  statement: 'The traversal pair can be chosen so that every interval [i, i+1] weighs at most 4r.',
  method: `Each leg is replaced by the way through the homebase where that is shorter. Definition 1
    does not literally allow this on the right side, whose walk would pass the homebase early, but
    the homebase is safe.`,
  evidence: [
    onEach(ORDERED, 6, (network) => {
      const { traversal } = network;
      const heavy = range(1, network.size - 1).find(
        (i) =>
          shortened(traversal, 'left', i + 1) + shortened(traversal, 'right', i) >
          factor * traversal.radius,
      );
      if (heavy === undefined) return 'holds';
      return {
        description: `On ${graphText(network)} the interval [${heavy}, ${heavy + 1}] is too heavy.`,
      };
    }),
  ],
});

function shortened(traversal: Traversal, side: Side, node: number): number {
  const byHome =
    traversal.back(side, traversal.predecessor(side, node)).length +
    traversal.out(side, node).length;
  return Math.min(traversal.leg(side, node).length, byHome);
}
