import type { Network } from '../src/api.js';
import { isBiconnected } from '../src/graph/connectivity.js';
import { possibleLinks } from '../src/graph/enumerate.js';
import { range } from '../src/support/collections.js';
import type { Claim } from './support/claim.js';
import { CONNECTED, graphText, onEach } from './support/networks.js';

export const lemma5 = (criterion = isBiconnected): Claim => ({
  id: 'lemma-5',
  title: 'Traversable iff biconnected',
  statement: `A graph has a traversal pair between every two of its nodes exactly when it is
    biconnected.`,
  method: `A traversal pair from u to v is an order from u to v in which each node can be reached
    through earlier nodes from u, and through later nodes from v. For every pair we search all
    orders for one, and compare with an independent test for cut vertices.`,
  evidence: [
    onEach(CONNECTED, 6, (network) => {
      const isTraversable = possibleLinks(network.size).every(([u, v]) =>
        hasOrder(network, u + 1, v + 1),
      );
      if (isTraversable === criterion(network.graph)) return 'holds';
      return {
        description: `The graph ${graphText(network)} is ${isTraversable ? '' : 'not '}traversable.`,
      };
    }),
  ],
});

/** Builds the order from the front. Each node needs a neighbour before it, and one still to come. */
function hasOrder(network: Network, first: number, last: number): boolean {
  const nodes = range(1, network.size);
  const canFinish = (placed: readonly number[]): boolean =>
    placed.length === network.size - 1 ||
    nodes.some(
      (next) =>
        next !== last &&
        !placed.includes(next) &&
        network.neighbours(next).some((earlier) => placed.includes(earlier)) &&
        network.neighbours(next).some((later) => !placed.includes(later)) &&
        canFinish([...placed, next]),
    );
  return canFinish([first]);
}
