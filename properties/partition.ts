import type { Interval, Network } from '../src/api.js';
import { range } from '../src/support/collections.js';
import type { Claim, Evidence, Figure } from './support/claim.js';
import { graphText, onEach, ORDERED } from './support/networks.js';

/** The stretch whose weight constraint 3 asks about, for an interval that is not the last. */
type Weighed = (interval: Interval) => Interval;

const asPrinted: Weighed = (interval) => interval;
const withNextStep: Weighed = ([first, last]) => [first, last + 1];

export const partition = (): Claim => ({
  id: 'partition',
  title: "REDUCER's partition exists",
  statement: `The nodes v1..vn can be cut into viable intervals of which all but the last weigh at
    least 2r.`,
  method: 'We search all ways to cut the order into intervals.',
  evidence: [partitionExists(asPrinted)],
  figures: () => [tally()],
  repair: {
    assessment: `An off-by-one error. An interval of k nodes spans k−1 legs, so on a ring a viable one
      weighs at most 2r−2. The partition serves only to bound the number of tours, which the repair
      does as well, so Lemma 10 survives.`,
    statement: 'The same, with the step to the next interval counted in the weight of at least 2r.',
    evidence: [partitionExists(withNextStep)],
  },
});

function partitionExists(weighed: Weighed): Evidence {
  return onEach(ORDERED, 6, (network) =>
    canCut(network, weighed)
      ? 'holds'
      : {
          description: `On ${graphText(network)}, where r = ${network.traversal.radius}, there is no such partition.`,
        },
  );
}

function canCut(network: Network, weighed: Weighed, first = 1): boolean {
  const { traversal, size } = network;
  return range(first, size).some(
    (last) =>
      traversal.isViable([first, last]) &&
      (last === size ||
        (traversal.weight(weighed([first, last])) >= 2 * traversal.radius &&
          canCut(network, weighed, last + 1))),
  );
}

function tally(): Figure {
  return {
    title: 'Ordered networks that have the partition',
    columns: ['n', 'networks', 'as printed', 'repaired'],
    rows: range(3, 6).map((size) => {
      const networks = [...ORDERED.ofSize(size)];
      const having = [asPrinted, withNextStep].map(
        (weighed) => networks.filter((network) => canCut(network, weighed)).length,
      );
      return [size, networks.length, ...having].map(String);
    }),
  };
}
