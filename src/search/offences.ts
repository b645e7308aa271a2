// The ways in which one run can refute a property. See the lemma "Blame".

import { longestRun } from '../analysis/longest-run.js';
import { turnsOf, type Path } from '../analysis/paths.js';
import { objectiveOf, runAttaining } from '../analysis/temporal/objective.js';
import { patternOf, pricedFor } from '../check/exploration.js';
import { breaks, isUpper, type Bound } from '../engine/bounds.js';
import type { Fairness } from '../engine/fairness.js';
import { isPlainReach, type Condition, type Query } from '../engine/query.js';
import { oddsAt, type Mdp, type StateSet, type StateSpace } from '../engine/state-space.js';
import type { Odds } from '../engine/subject.js';
import { complement, product, Rational, sum } from '../exact/rational.js';

export interface Offence<View> {
  readonly query: Query<View>;
  /** Whether the offending runs meet the query's pattern, or miss it. */
  readonly meets: boolean;
  /** Where it matters how likely the adversary can make the run. */
  readonly isLikelyEnough?: (chance: Rational) => boolean;
  /** Then the offence is to run up a cost beyond this bound, on the way to the target. */
  readonly overrun?: Bound;
}

/** Some states with all their edges. The last state stands for all others, and has none. */
export interface KnownPart<View> {
  readonly space: StateSpace;
  readonly where: (condition: Condition<View>) => StateSet;
  readonly fairness: Fairness;
}

/** There is none where a property speaks of all runs together, as `sometimes` does. */
export function offencesAgainst<View>(query: Query<View>): Offence<View>[] {
  const { kind, bounds, given, isComplement = false } = query;
  const ceilings = bounds.filter(isUpper);
  switch (kind) {
    case 'always':
    case 'eventually':
    case 'alwaysEventually':
    case 'eventuallyAlways':
    case 'leadsTo':
    case 'until':
      return [{ query, meets: isComplement }];
    case 'probability':
      return (given ? [] : bounds).map((bound) => ({
        query,
        meets: isUpper(bound) !== isComplement,
        isLikelyEnough: (chance) => breaks(isUpper(bound) ? chance : complement(chance), bound),
      }));
    case 'expectedCost':
      return ceilings.map(() => ({ query, meets: false, isLikelyEnough: isPositive }));
    case 'worstCost':
      return ceilings.flatMap((overrun) => [
        { query, meets: false },
        { query, meets: true, overrun },
      ]);
    default:
      return [];
  }
}

/** The offence is committed as soon as a run comes to a target state. */
export function isArrival<View>({ query, meets, overrun }: Offence<View>): boolean {
  return meets && isPlainReach(query) && !overrun;
}

/** The states of a run within the known part that commits the offence, if one is found. */
export function runCommitting<View>(
  { query, meets, isLikelyEnough, overrun }: Offence<View>,
  { space, where, fairness }: KnownPart<View>,
): number[] | undefined {
  if (overrun) {
    const [priced, goal] = [pricedFor(space, query), where(query.target).with(-1, 1)];
    const longest = longestRun(priced, goal);
    const path = breaks(longest.value, overrun) ? longest.runBeyond(overrun.limit) : undefined;
    const cost = path && sum(oddsAlong(priced, path).map((odds) => odds.cost));
    return cost && breaks(cost, overrun) ? statesOf(space, path) : undefined;
  }
  const wish = { meets, fairness, flipsCoins: false };
  const objective = objectiveOf(space, patternOf(query, where), wish);
  const path = runAttaining(objective);
  if (!path || isLikelyEnough?.(chanceOf(objective.space, path)) === false) return undefined;
  return statesOf(objective.space, path).map(objective.original);
}

/** A loop through a coin is not followed for ever. */
function chanceOf(space: Mdp, path: Path): Rational {
  if (space.distributions.every(({ length }) => length === 1)) return Rational.ONE;
  const chances = oddsAlong(space, path).map(({ probability }) => probability);
  const isSure = product(chances.slice(path.loop ?? Infinity)).equals(Rational.ONE);
  return isSure ? product(chances) : Rational.ZERO;
}

function oddsAlong(space: Mdp, path: Path): Odds[] {
  return turnsOf(space, path).map(({ state }, at) => oddsAt(space, state, path.edges[at]));
}

function statesOf({ targets }: Mdp, { edges }: Path): number[] {
  return [0, ...edges.map((edge) => targets[edge])];
}

function isPositive(chance: Rational): boolean {
  return chance.numerator > 0n;
}
