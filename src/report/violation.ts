import { holeName, isSafeCase } from '../agents/instance.js';
import type { PropertyResult, Run, Witness } from '../check/result.js';
import { boundsIn, breaks, isStrict, isUpper } from '../engine/bounds.js';
import type { PropertyKind } from '../engine/query.js';
import { compareQuantities, showQuantity, type Quantity } from '../exact/format.js';
import { Rational } from '../exact/rational.js';
import type { Violation } from '../pipeline/results.js';
import { listed } from '../support/words.js';
import { lastSnapshot } from './story/visible-run.js';

/** Whether the witness tells that nothing can follow the run. Others stop at their offence. */
export function hasEnded({ loop }: Run, { witness, query }: Violation): boolean {
  const isMiss = witness.shows === 'misses' && !query.barrier;
  return loop === undefined && (query.pattern !== 'reach' || isMiss);
}

const ENDLESS: Partial<Record<PropertyKind, readonly [ends: string, loops: string]>> = {
  alwaysEventually: [
    'ends where its condition fails',
    'loops for ever without meeting its condition',
  ],
  eventuallyAlways: ['ends where its condition fails', 'breaks its condition again and again'],
  leadsTo: [
    'ends with a cause that has had no effect',
    'loops for ever after a cause with no effect',
  ],
  until: ['does not keep its condition up to the goal', 'loops for ever without the goal'],
};

/** What is violated, and how, in a sentence or two. */
export function headlineOf(violation: Violation): string {
  const { property, result, instance } = violation;
  const [hole, { node }] = [holeName(instance), result];
  const safe = instance && isSafeCase(instance) ? ' with no hole' : '';
  const where = `${node === undefined ? '' : ` for node ${node}`}${hole === undefined ? safe : ` with the hole at ${hole}`}`;
  return `${property} is violated${where}: ${offenceOf(violation)}.${lastRoundOf(violation)}`;
}

/** Papers often leave the round of the report out, so a bound of theirs may be missed by just that. */
function lastRoundOf({ result: whole, witness, query }: Violation): string {
  const result = whole.atNode ?? whole;
  const [{ max }, run] = [result, witness.runs.at(0)];
  if (query.kind !== 'worstCost' || query.of !== 'time' || !run) return '';
  if (!(max instanceof Rational) || !lastSnapshot(run).reported) return '';
  const broken = boundsIn(result).filter((bound) => breaks(max, bound));
  if (broken.length === 0 || broken.some((bound) => breaks(max.minus(Rational.ONE), bound)))
    return '';
  return " It is missed by just the round of the report, which counts here: a paper's T rounds are T + 1.";
}

function offenceOf({ result: whole, witness, query, fairness }: Violation): string {
  const result = whole.atNode ?? whole;
  const { adversary, runs, shows, isShortest } = witness;
  const fair = fairness === 'none' ? '' : `${fairness}ly fair `;
  if (adversary) {
    const isConstant = result.min && result.max && compareQuantities(result.min, result.max) === 0;
    const who = `${isConstant ? 'every' : fair ? 'a' : 'an'} ${fair}adversary`;
    return `${who} makes it ${beyond(adversary.value, result)}`;
  }
  const [{ loop, cost }] = runs;
  const { kind, of } = query;
  const run = `this ${loop === undefined ? '' : fair}run`;
  const endless = ENDLESS[kind];
  if (endless) return `${run} ${endless[loop === undefined ? 0 : 1]}`;
  if (shows === 'misses') {
    const price = kind === 'worstCost' ? ', which makes it Infinity' : '';
    return `${run} ${loop === undefined ? 'ends' : 'loops for ever'} without the goal${price}`;
  }
  if (kind === 'alwaysSometimes') return 'after this run, no run reaches the goal';
  if (!cost) return `this run breaks it${isShortest ? ', and no shorter one does' : ''}`;
  const unit = cost.equals(Rational.ONE) ? ' round' : ' rounds';
  const offence = `this run ${of === 'time' ? `takes ${beyond(cost, result, unit)}` : `costs ${beyond(cost, result)}`}`;
  if (kind !== 'expectedCost') return offence;
  return `a ${fair}adversary can put off the goal for as long as it likes, and ${offence}`;
}

function beyond(value: Quantity, result: PropertyResult, unit = ''): string {
  const bound = boundsIn(result).findLast((one) => breaks(value, one));
  const side = !bound || isUpper(bound) ? 'above' : 'below';
  const limit = showQuantity(bound?.limit ?? null);
  const relation = bound && isStrict(bound) ? `not ${bound.relation}` : side;
  return `${showQuantity(value)}${unit}, ${relation} the bound ${limit}`;
}

/** For an unfair lasso, whom it starves and what fairness would ask. Otherwise empty. */
export function starvationOf({ starves }: Run): string {
  if (!starves) return '';
  const { fairness, actors } = starves;
  const [when, who] = [fairness === 'weak' ? 'all the while' : 'again and again', listed(actors)];
  return (
    `The loop starves ${who}, who could step ${when}. ` +
    `With --fairness ${fairness}, ${who} would have to step in the end.`
  );
}

/** How much of the offence the listed runs are. Empty unless a bound is broken. */
export function shareListed({ offending, runs }: Witness): string {
  if (runs.length === 0) return 'There is no single run to show for that.';
  if (!offending || offending.total.numerator === 0n) return '';
  const { total, listed } = offending;
  if (runs.length === 1 && listed.equals(Rational.ONE)) return '';
  const share = listed.equals(total) ? 'all' : showQuantity(listed.dividedBy(total));
  const subject =
    runs.length === 1 ? 'The likeliest one covers' : `The ${runs.length} likeliest cover`;
  return `The offending runs then have probability ${showQuantity(total)}. ${subject} ${share} of that.`;
}
