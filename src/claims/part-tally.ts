import { openRangeFrom } from '../graph/families.js';
import type { Entry } from '../pipeline/leader.js';
import { Tally } from '../pipeline/tally.js';
import type { Limit } from '../support/errors.js';
import type { Part } from './part.js';
import type { Assumptions, PartRecord } from './record.js';

export interface PartEntry extends Entry {
  readonly record: PartRecord;
  readonly graph: string;
  readonly size: number;
}

/** The tally of one part, which ends at its first refutation. */
export class PartTally extends Tally<PartEntry> {
  /** The instances that put it to the test. */
  premiseMet = 0;
  /** The most nodes of any instance. */
  largest = 0;
  /** The fewest nodes of an instance that put it to the test. */
  smallestTested = Infinity;
  /** What kept it from some of its networks, and the fewest nodes of those. */
  stopped: { readonly limit: Limit; readonly size: number } | undefined;
  /** For a part with `exists`. */
  search: PartRecord['search'];
  readonly #assumptions = new Map<string, Assumptions>();
  #latest: Assumptions | undefined;

  constructor(readonly part: Part) {
    // A formula is shown with its protocol, its rule for Δ and its bounds.
    super(({ record: { assumptions } }, { proof }) =>
      JSON.stringify([
        assumptions?.protocol,
        assumptions?.shares,
        assumptions?.rounds,
        proof?.bounds,
      ]),
    );
  }

  get refutation(): PartEntry | undefined {
    return this.firstViolation.entry;
  }

  get isOver(): boolean {
    return (this.refutation ?? this.stopped) !== undefined;
  }

  /** The distinct ones. */
  get assumptions(): Assumptions[] {
    return [...this.#assumptions.values()];
  }

  stop(limit: Limit, size: number): void {
    this.stopped ??= { limit, size };
  }

  addNetwork(records: readonly PartRecord[], graph: string, size: number): void {
    for (const record of records) {
      if (this.isOver) return;
      const { verdict, isVacuous, assumptions, ringSize } = record;
      const place = ringSize ? { graph: `ring:${ringSize}`, size: ringSize } : { graph, size };
      this.add({ index: this.instances, record, ...place });
      this.search = record.search;
      this.largest = Math.max(this.largest, size);
      // The record for all rings leaves the premise out, so it does not show that one meets it.
      const isOfAllRings = !ringSize && this.part.graphs.isOpenEnded && openRangeFrom(graph);
      if (isOfAllRings && this.premiseMet === 0) continue;
      if (verdict !== 'inconclusive' && !isVacuous) {
        this.premiseMet++;
        this.smallestTested = Math.min(this.smallestTested, size);
      }
      if (!assumptions || assumptions === this.#latest) continue;
      this.#assumptions.set(JSON.stringify(assumptions), (this.#latest = assumptions));
    }
  }
}
