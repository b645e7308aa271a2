import { Rational } from '../exact/rational.js';
import { effortFor, gridOf, isPositiveOn, type Box } from './bernstein.js';
import { alternativesOf, failsAt, rewritten, type QxPoint, type Statement } from './inequality.js';
import { middleOf, splitAt, UNIT } from './interval.js';
import type { Term } from './polynomial.js';

export interface Budget {
  readonly boxes: number;
  /** In the units of `effortFor`, of which some millions take a second. */
  readonly effort: number;
}

/** Yields points where the statement fails, and returns whether boxes were found for all others. */
type Cover = Generator<QxPoint, boolean>;

/**
 * Covers 0 < q < 1, 0 < x ≤ ceiling with boxes, on each of which the claim is true or some condition
 * is false. Putting x = ceiling·t makes that region a square.
 */
export function* cover(statement: Statement, ceiling: Term, budget: Budget): Cover {
  const onSquare = rewritten(statement, (polynomial) => polynomial.withX({ ...ceiling, x: 1 }));
  const alternatives = alternativesOf(onSquare);
  const effort = alternatives.reduce((total, { polynomial }) => total + effortFor(polynomial), 0);
  const mostBoxes = Math.min(budget.boxes, Math.floor(budget.effort / effort));
  if (mostBoxes === 0) return false;
  const grids = alternatives.map(({ polynomial }) => gridOf(polynomial));
  const hasX = grids.some((grid) => grid.length > 1);
  const boxes: Box[] = [{ q: UNIT, x: UNIT }];
  for (const [done, box] of boxes.entries()) {
    if (done === mostBoxes) return false;
    if (grids.some((grid, index) => isPositiveOn(grid, box, alternatives[index].isStrict)))
      continue;
    const [q, t] = [middleOf(box.q), hasX ? middleOf(box.x) : Rational.ONE];
    if (failsAt(onSquare, { q, x: t })) {
      yield { q, x: ceiling.coefficient.times(q.pow(ceiling.q)).times(t) };
    }
    for (const x of hasX ? splitAt(box.x, t) : [box.x]) {
      boxes.push(...splitAt(box.q, q).map((side) => ({ q: side, x })));
    }
  }
  return true;
}

export function isCovered(statement: Statement, ceiling: Term, budget: Budget): boolean {
  return cover(statement, ceiling, budget).next().value === true;
}
