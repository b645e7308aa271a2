// `knowledge`: which link of a node has which number.

import { range } from '../../support/collections.js';
import { hasDirections } from '../execution-model.js';
import type { Instance } from '../instance.js';

type Ported = Pick<Instance, 'context' | 'model' | 'ownPorts' | 'setup' | 'fixedPorts'>;

/** Far more than could be checked. To count further would take minutes on a large dense graph. */
const COUNTLESS = 10n ** 1000n;

/** How many numberings the adversary can choose from, or `COUNTLESS` if it is more. */
export function numberingCount({
  context: { network },
  model,
  ownPorts,
  fixedPorts,
}: Ported): bigint {
  if (model.knowledge !== 'ports' || ownPorts || fixedPorts) return 1n;
  let count = 1n;
  for (const node of range(1, network.size)) {
    for (const factor of range(2, network.neighbours(node).length)) {
      count *= BigInt(factor);
      if (count > COUNTLESS) return COUNTLESS;
    }
  }
  return count;
}

const [AS_IT_FACES, EITHER_WAY] = [[false], [false, true]];

/** For one step: whether the adversary turns the agent round, in all the ways that it may. */
export function turnings({ model }: Ported): readonly boolean[] {
  return model.knowledge === 'disoriented' ? EITHER_WAY : AS_IT_FACES;
}

/** As an agent numbers them. One that is reversed has the two directions of a ring the other way. */
export function portsFacing(
  place: Ported,
  numbering: number,
  node: number,
  isReversed: boolean,
): readonly number[] {
  const ports = portsAt(place, numbering, node);
  return isReversed ? ports.toReversed() : ports;
}

/** The neighbour behind each port of the node. Numbering 0 has them in rising order. */
export function portsAt(
  { context: { network }, model, setup, fixedPorts }: Ported,
  numbering: number,
  node: number,
): readonly number[] {
  if (setup) return setup.ports[node - 1];
  if (fixedPorts) return fixedPorts[node - 1];
  const { size } = network;
  if (hasDirections(model)) return [(node % size) + 1, ((node + size - 2) % size) + 1];
  if (numbering === 0) return network.neighbours(node);
  // A numbering has a digit for each port: the place of its neighbour among those still left.
  let digits = numbering;
  for (let earlier = 1; earlier < node; earlier++) {
    for (let left = network.neighbours(earlier).length; left > 1; left--) {
      digits = Math.floor(digits / left);
    }
  }
  const left = [...network.neighbours(node)];
  return network.neighbours(node).map(() => {
    const place = digits % left.length;
    digits = Math.floor(digits / left.length);
    return left.splice(place, 1)[0];
  });
}
