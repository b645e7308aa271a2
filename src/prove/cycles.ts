// Going round a cycle sums a geometric series, which is seldom a polynomial. But what a state earns
// is an average of the ways out, and so at most the best of them. If the adversary can take that
// way with probability 1, the bound is the value. Otherwise, unless the cycle is one of the
// protocol's own coins, it is kept as an estimate. See the lemma "Envelopes on cycles".

import { divided } from '../algebra/factors.js';
import { Polynomial } from '../algebra/polynomial.js';
import { ZERO, type Value } from '../analysis/arithmetic.js';
import { stronglyConnected } from '../analysis/components.js';
import { isEmpty, NO_OPTION } from '../analysis/cyclic/region-policy.js';
import { canStay, canSurelyLeave } from '../analysis/cyclic/qualitative.js';
import { Region } from '../analysis/cyclic/region.js';
import { STAY, UNKNOWN, type Valuation } from '../analysis/game.js';
import { range } from '../support/collections.js';
import { NotProvable } from '../support/errors.js';
import { solveCoinLoops } from './coin-loops.js';
import { NO_POLYNOMIAL, type Earning, type Envelopes } from './envelopes.js';

/** Gives each state of a component its envelope, or else an estimate. */
export function settleCycle(valuation: Valuation<Envelopes>, component: Int32Array): void {
  if (valuation.countsCosts) return settleCosts(valuation, new Region(valuation, component));
  const pending = [component];
  for (let states = pending.pop(); states; states = pending.pop()) {
    settleBest(valuation, new Region(valuation, states));
    const rest = states.filter((state) => valuation.values[state] <= UNKNOWN);
    if (rest.length === 0) continue;
    for (const part of componentsIn(new Region(valuation, rest)).reverse()) pending.push(part);
  }
}

/** Each turn of a cycle may add to a cost, so the ways out give no estimate of it. */
function settleCosts(valuation: Valuation<Envelopes>, region: Region): void {
  const solved = solveCoinLoops(valuation, region);
  if (!solved) throw new NotProvable(NO_POLYNOMIAL);
  region.states.forEach((state, member) => (valuation.values[state] = solved[member]));
}

/** Settles one member at least. */
function settleBest(valuation: Valuation<Envelopes>, region: Region): void {
  const { arithmetic, values } = valuation;
  const exits = range(0, region.optionCount - 1).map((option) =>
    exitsOf(valuation, region, option),
  );
  const staying = canStay(valuation, region);
  const ways = [...exits.flat(), ...(isEmpty(staying) ? [] : [ZERO])];
  const best = ways.reduce((most, way) => arithmetic.greater(most, way), ways[0] ?? ZERO);
  const earnings = arithmetic.earnings(best);
  const canHave = earnings.map((earning) => {
    const offers = (value: Value): boolean => arithmetic.earnings(value).includes(earning);
    const leaving = canSurelyLeave(region, (option) => exits[option].every(offers));
    return (member: number) =>
      leaving[member] !== NO_OPTION || (staying[member] !== NO_OPTION && offers(ZERO));
  });
  const sure = region.states.filter((_, member) => canHave.every((can) => can(member)));
  for (const state of sure) values[state] = best;
  if (sure.length > 0) return;
  const estimates = earnings.map((earning) => ({ ...earning, isEstimate: true }));
  const solved = solveCoinLoops(valuation, region);
  // A strict conditional bound asks about the adversaries that meet the condition. Where a best
  // policy does not, policy iteration has passed those over, and their estimates stand for them.
  const passedOver = estimates.filter(({ meetsCondition }) => meetsCondition);
  region.states.forEach((state, member) => {
    const found = solved && arithmetic.earnings(solved[member]);
    const isComplete = found?.every(({ meetsCondition }) => meetsCondition);
    values[state] = arithmetic.of(
      found ? [...found, ...(isComplete ? [] : passedOver)] : estimates,
    );
  });
}

/** What an option gives if it leaves: on average where that is a polynomial, or else each by itself. */
function exitsOf(valuation: Valuation<Envelopes>, region: Region, option: number): Value[] {
  const { mdp, arithmetic, weights, values } = valuation;
  const choice = region.choices[option];
  if (choice === STAY) return [ZERO];
  const outside = weights[mdp.distributionIds[choice]].probabilities
    .map((weight, outcome) => ({ weight, value: values[mdp.targets[choice + outcome]] }))
    .filter(({ value }) => value > UNKNOWN);
  const distinct = [...new Set(outside.map(({ value }) => value))];
  if (distinct.length < 2) return distinct;
  const chance = Polynomial.of(
    outside.flatMap(({ weight }) => arithmetic.earnings(weight)[0].polynomial.terms),
  );
  const averages = arithmetic
    .earnings(region.worths.constants[option])
    .map((earning) => ({ ...earning, polynomial: divided(earning.polynomial, chance) }));
  return averages.every(({ polynomial }) => polynomial)
    ? [arithmetic.of(averages as Earning[])]
    : distinct;
}

/** The strongly connected components, each after those that it leads to. */
function componentsIn({ size, states, firstOption, worths: { terms } }: Region): Int32Array[] {
  const firstEdge = firstOption.map((option) => terms.firstTerm[option]);
  const { order, cyclic } = stronglyConnected({ size, firstEdge, targets: terms.unknowns });
  const ends = new Map(cyclic.map(({ from, to }) => [from, to]));
  const parts: Int32Array[] = [];
  for (let from = 0; from < size; from += parts[parts.length - 1].length) {
    parts.push(order.subarray(from, ends.get(from) ?? from + 1).map((member) => states[member]));
  }
  return parts;
}
