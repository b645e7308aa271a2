// A part ends at its first refutation, but its scope names all its networks. A bound may depend on
// the network, so before the scope quotes one we look at what it is on those that were not reached.

import { firstSubject, subjectsOf } from '../check/subjects.js';
import { partsOf } from '../engine/query.js';
import { openRangeFrom } from '../graph/families.js';
import type { Network } from '../graph/network.js';
import { sharedBounds } from '../prove/prover.js';
import { InputError, ModelError } from '../support/errors.js';
import { networksOn } from './homes.js';
import type { PartTally } from './part-tally.js';
import { protocolsOn, type Part } from './part.js';
import type { Assumptions } from './record.js';
import { specificationOf } from './specification.js';

type StatedBounds = Assumptions['properties'];

/** There may be millions of networks, so a few of each size must stand for the rest. */
const MOST_SIZES = 6;
const MOST_OF_A_SIZE = 20;

/** No state is explored for this. */
export function untriedBounds({ part, assumptions }: PartTally): StatedBounds {
  const asked = assumptions.flatMap(({ properties }) => properties);
  if (part.cases || part.exists !== undefined) return [];
  if (asked.every(({ bounds }) => bounds.length === 0)) return [];
  try {
    return [...sampleOf(part)]
      .flatMap((graph) => networksOn(part, graph))
      .flatMap((network) => boundsOn(part, network));
  } catch (thrown) {
    if (!(thrown instanceof InputError || thrown instanceof ModelError)) throw thrown;
    // The verdict stands, but no one bound is known to be that of all networks.
    return asked.map(({ name }) => ({ name, bounds: [] }));
  }
}

/** From the smallest sizes, and from the largest. */
function* sampleOf({ graphs }: Part): Generator<string> {
  for (const size of new Set([...graphs.sizes.slice(0, MOST_SIZES), ...graphs.sizes.slice(-1)])) {
    let count = 0;
    for (const graph of graphs.ofSize(size)) {
      if (openRangeFrom(graph) === undefined) yield graph;
      if (++count === MOST_OF_A_SIZE) break;
    }
  }
}

function boundsOn(part: Part, network: Network): StatedBounds {
  return protocolsOn(part, network).flatMap(({ protocol }) => {
    const subject = firstSubject(subjectsOf(protocol, { ...part.options, network }));
    const queries = specificationOf(protocol, part).queriesOf(subject);
    return Array.from(queries, ([name, query]) => ({ name, bounds: sharedBounds(partsOf(query)) }));
  });
}
