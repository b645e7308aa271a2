import { zeros } from '../engine/packed/arrays.js';
import type { Mdp } from '../engine/state-space.js';
import type { Quantity } from '../exact/format.js';
import { Rational } from '../exact/rational.js';
import { componentsOf } from './components.js';

const IN_COMPONENT = -1;

/**
 * The greatest total cost of a run, for costs that count moves: small integers, which doubles hold
 * exactly. Infinity if a cycle has a cost.
 */
export function longestRun(mdp: Mdp): Quantity {
  const { firstEdge, targets, distributionIds } = mdp;
  const costs = mdp.distributions.map((outcomes) =>
    outcomes.map(({ cost }) => Number(cost.numerator)),
  );
  const { order, cyclic } = componentsOf(mdp);
  const longest = zeros(Float64Array, mdp.size);

  const longestFrom = (state: number): number => {
    let best = 0;
    for (let edge = firstEdge[state]; edge < firstEdge[state + 1];) {
      for (const cost of costs[distributionIds[edge]]) {
        const rest = longest[targets[edge++]];
        if (rest !== IN_COMPONENT) best = Math.max(best, cost + rest);
        else if (cost > 0) return Infinity;
      }
    }
    return best;
  };

  let place = 0;
  for (const { from, to } of [...cyclic, { from: mdp.size, to: mdp.size }]) {
    for (; place < from; place++) longest[order[place]] = longestFrom(order[place]);
    const component = order.subarray(from, to);
    for (const state of component) longest[state] = IN_COMPONENT;
    const best = component.reduce((most, state) => Math.max(most, longestFrom(state)), 0);
    for (const state of component) longest[state] = best;
    place = to;
  }
  return longest[0] === Infinity ? 'Infinity' : Rational.of(longest[0]);
}
