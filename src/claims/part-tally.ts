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

interface NetworkResult {
  /** Or the limit that left the network without any. */
  readonly records: readonly PartRecord[] | Limit;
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
  readonly #noted = new WeakSet<Assumptions>();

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

  /** In their order. Whatever follows a refutation or a limit is left out. */
  addNetworks(networks: readonly NetworkResult[]): void {
    const entries: PartEntry[] = [];
    const goesOn = (): boolean => !this.isOver && entries.at(-1)?.record.verdict !== 'violated';
    for (const { records, graph, size } of networks) {
      if (!goesOn()) break;
      if (typeof records === 'string') this.stop(records, size);
      else {
        for (const record of records) {
          if (!goesOn()) break;
          const { ringSize } = record;
          const index = this.instances + entries.length;
          entries.push(
            ringSize
              ? { index, record, graph: `ring:${ringSize}`, size: ringSize }
              : { index, record, graph, size },
          );
          this.#note(record, graph, size);
        }
      }
    }
    this.addAll(entries);
  }

  #note(record: PartRecord, graph: string, size: number): void {
    const { verdict, isVacuous, assumptions, ringSize } = record;
    this.search = record.search;
    this.largest = Math.max(this.largest, size);
    // The record for all rings leaves the premise out, so it does not show that one meets it.
    const isOfAllRings = !ringSize && this.part.graphs.isOpenEnded && openRangeFrom(graph);
    if (isOfAllRings && this.premiseMet === 0) return;
    if (verdict !== 'inconclusive' && !isVacuous) {
      this.premiseMet++;
      this.smallestTested = Math.min(this.smallestTested, size);
    }
    if (!assumptions || this.#noted.has(assumptions)) return;
    this.#noted.add(assumptions);
    this.#assumptions.set(JSON.stringify(assumptions), assumptions);
  }
}
