import { sharedArithmetic } from '../analysis/arithmetic.js';
import { conditionalProbability } from '../analysis/conditional.js';
import type { Aim } from '../analysis/game.js';
import { longestRun } from '../analysis/longest-run.js';
import { costToReach, reachProbability, type Optimum } from '../analysis/optimum.js';
import { runAvoiding, shortestPath } from '../analysis/paths.js';
import type { Query } from '../engine/property.js';
import { compareQuantities } from '../exact/format.js';
import { complement } from '../exact/rational.js';
import type { Exploration } from './exploration.js';
import type { PropertyResult, Witness } from './result.js';
import { boundWitness, missingWitness, reachingWitness } from './witness.js';

export interface Judgement extends PropertyResult {
  /** Works out the witness, which may cost as much again. */
  readonly explain?: () => Witness | undefined;
}

/** On a partial state space only a run that was found can decide anything. */
export function judge<View>(exploration: Exploration<View>, query: Query<View>): Judgement {
  const { space, statesWhere } = exploration;
  const { kind } = query;
  const otherwise = (verdict: 'holds' | 'violated'): Judgement => ({
    kind,
    verdict: space.limit ? 'inconclusive' : verdict,
  });
  switch (kind) {
    case 'always': {
      const bad = statesWhere(query.target);
      const path = bad.includes(1) ? shortestPath(space, (state) => bad[state] === 1) : undefined;
      if (!path) return otherwise('holds');
      return {
        kind,
        verdict: 'violated',
        explain: () => reachingWitness(exploration, query, path),
      };
    }
    case 'sometimes':
      return statesWhere(query.target).includes(1)
        ? { kind, verdict: 'holds' }
        : otherwise('violated');
    case 'eventually': {
      const path = runAvoiding(space, statesWhere(query.target));
      if (!path) return otherwise('holds');
      return { kind, verdict: 'violated', explain: () => missingWitness(exploration, query, path) };
    }
    default:
      if (space.limit) return { kind, verdict: 'inconclusive' };
      return kind === 'longestRun' ? { kind, max: longestRun(space) } : measure(exploration, query);
  }
}

function measure<View>(exploration: Exploration<View>, query: Query<View>): Judgement {
  const { kind, atLeast, atMost } = query;
  const [least, most] = [optimum(exploration, query, 'min'), optimum(exploration, query, 'max')];
  const values = { kind, min: least?.value ?? null, max: most?.value ?? null, atLeast, atMost };
  if (!least || !most || (!atLeast && !atMost)) return values;
  const isTooHigh = atMost !== undefined && compareQuantities(most.value, atMost) > 0;
  const isTooLow = atLeast !== undefined && compareQuantities(least.value, atLeast) < 0;
  if (!isTooHigh && !isTooLow) return { ...values, verdict: 'holds' };
  const worst = isTooHigh ? most : least;
  const reaches =
    kind === 'expectedCost' ? worst.value !== 'Infinity' : isTooHigh !== !!query.isComplement;
  const explain = (): Witness | undefined =>
    boundWitness(exploration, query, worst, reaches ? 'reaches' : 'misses');
  return { ...values, verdict: 'violated', explain };
}

function optimum<View>(
  { space, statesWhere }: Exploration<View>,
  { kind, target, given, isComplement }: Query<View>,
  aim: Aim,
): Optimum | undefined {
  const arithmetic = sharedArithmetic();
  const goal = statesWhere(target);
  if (kind === 'expectedCost') return costToReach(space, arithmetic, aim, goal);
  if (given) return conditionalProbability(space, arithmetic, aim, goal, statesWhere(given));
  if (!isComplement) return reachProbability(space, arithmetic, aim, goal);
  const { value, strategy } = reachProbability(
    space,
    arithmetic,
    aim === 'min' ? 'max' : 'min',
    goal,
  );
  return { value: complement(value), strategy };
}
