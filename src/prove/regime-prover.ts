import type { World } from '../agents/world.js';
import type { Aim } from '../analysis/game.js';
import { pricedFor, type Exploration } from '../check/exploration.js';
import type { Workspace } from '../check/workspace.js';
import { checkQuery } from '../check/check-query.js';
import { atDelta, excludesSome, type Bound } from '../engine/bounds.js';
import type { Query } from '../engine/query.js';
import { Rational } from '../exact/rational.js';
import { lazy, memoized } from '../support/collections.js';
import { InsideVisit, LimitReached, NotProvable } from '../support/errors.js';
import { conditionalMeasure } from './conditional.js';
import {
  boundVerdict,
  HOLDS,
  together,
  violationIn,
  type RegimeVerdict,
} from './regime-verdict.js';
import type { ClosedForm } from './formula.js';
import { chanceMeasure, constantMeasure, costMeasure, type Measure } from './measure.js';
import { longestFormula } from './moves.js';
import { unrolled, type Regime } from './regimes.js';
import { UNROLLED, watchedQuery } from './unrolled.js';
import { hasRisk } from './payoffs.js';

/** The ends of its range that a property has values for. */
export function aimsOf({ kind }: Query<World>): Aim[] {
  if (kind === 'probability' || kind === 'expectedCost') return ['min', 'max'];
  return kind === 'worstCost' || kind === 'longestRun' ? ['max'] : [];
}

/** One hole in one regime. */
export class RegimeProver {
  readonly subject = lazy(() => this.regime.subjects().at(this.hole));
  readonly #explorer = lazy(() => this.workspace.explorerOf(this.subject()));
  readonly #unrolled = memoized(
    (trips: number) => new RegimeProver(unrolled(this.regime, trips), this.hole, this.workspace),
  );

  /** A generic Δ-visit has no single steps, so even without reductions it must be fused. */
  readonly #leastReduced = lazy(() => {
    const [subject, { options }] = [this.subject(), this.workspace];
    if (options.reduce !== false || !subject.reductions?.fusedWalks) return undefined;
    const reductions = {
      ...subject.reductions,
      strongest: subject.reductions.fusedWalks,
      forReports: undefined,
    };
    return this.workspace.explorerOf({ ...subject, reductions }, { ...options, reduce: true });
  });

  readonly #measures = memoized((query: Query<World>) =>
    memoized((on: Exploration<World>): Measure => {
      const { isBlackHole, trips } = this.regime;
      const isConstant = isBlackHole || query.kind === 'worstCost' || !hasRisk(on.space);
      if (isConstant) return constantMeasure(on, query);
      if (query.kind === 'expectedCost') return costMeasure(on, query, trips);
      return (query.given ? conditionalMeasure : chanceMeasure)(on, query, trips);
    }),
  );

  constructor(
    readonly regime: Regime,
    private readonly hole: number,
    private readonly workspace: Workspace,
  ) {}

  formula(query: Query<World>, aim: Aim): ClosedForm | undefined {
    try {
      return this.#preserving(query, (on) =>
        query.kind === 'longestRun'
          ? longestFormula(pricedFor(whole(on).space, query))
          : this.#measures(query)(whole(on)).formula(aim),
      );
    } catch (thrown) {
      // The way to a fault in the protocol may lead through a visit, and can be told only for one Δ.
      if (thrown instanceof InsideVisit) this.#unrolled(1).formula(query, aim);
      throw thrown;
    }
  }

  verdict(query: Query<World>): RegimeVerdict {
    const isBare = aimsOf(query).length === 0;
    try {
      return isBare ? this.#bareVerdict(query) : this.#boundsVerdict(query);
    } catch (thrown) {
      if (!(thrown instanceof InsideVisit)) throw thrown;
      const watched = watchedQuery(query, this.subject().instance);
      const found = together(UNROLLED, (trips) => this.#unrolled(trips).verdict(watched.query));
      if (found?.verdict === 'violated' || (isBare && watched.speaksForAll())) return found;
      throw new NotProvable(thrown.message);
    }
  }

  /** A bare formula does not ask how likely a run is, so one p speaks for all. */
  #bareVerdict(query: Query<World>): RegimeVerdict {
    return this.#preserving(query, (on) => {
      const { verdict } = checkQuery(on, query);
      if (verdict === 'inconclusive') whole(on);
      return verdict === 'violated' ? violationIn(this.regime) : HOLDS;
    });
  }

  #boundsVerdict(query: Query<World>): RegimeVerdict {
    const isIdle = (bound: Bound): boolean =>
      this.regime.deltas.kind === 'single' &&
      query.kind === 'probability' &&
      asksNothingAtOne(bound);
    return together(
      query.bounds.filter((bound) => !isIdle(bound)),
      (bound) =>
        this.#preserving(query, (on) =>
          boundVerdict(this.regime, this.#measures(query)(whole(on)), bound),
        ),
    );
  }

  #preserving<Result>(query: Query<World>, work: (on: Exploration<World>) => Result): Result {
    try {
      return this.#explorer().preserving([query], work);
    } catch (thrown) {
      const fallback = thrown instanceof InsideVisit && this.#leastReduced();
      if (fallback) return fallback.preserving([query], work);
      throw thrown;
    }
  }
}

/** At δ = 1 most bounds on a probability do, and then a state space is spared. */
function asksNothingAtOne(bound: Bound): boolean {
  return !excludesSome(atDelta(bound, Rational.ONE));
}

function whole(on: Exploration<World>): Exploration<World> {
  if (on.space.limit) throw new LimitReached(on.space.limit);
  return on;
}
