import type { Entry } from '../pipeline/leader.js';
import { Tally } from '../pipeline/tally.js';
import type { NetworkRecord } from './record.js';

/** One hole of a network. Its index is the network's. */
export interface SweepEntry extends Entry {
  readonly network: NetworkRecord;
}

/** The networks of a sweep so far, with the tally of their instances. */
export class Totals {
  /** Those that were not skipped. */
  networks = 0;
  skipped = 0;
  sharedWithCopies = 0;
  /** The records of a family's graphs, which are few. */
  readonly family: NetworkRecord[] = [];
  readonly tally = new Tally<SweepEntry>();

  get instances(): number {
    return this.tally.instances;
  }

  /** By rising index. */
  add(networks: readonly NetworkRecord[]): void {
    const entries: SweepEntry[] = [];
    for (const network of networks) {
      if (network.skipped) this.skipped++;
      else this.networks++;
      if (network.sharesWithCopies) this.sharedWithCopies++;
      if (network.family !== undefined) this.family.push(network);
      for (const record of network.holes) entries.push({ index: network.index, network, record });
    }
    this.tally.addAll(entries);
  }
}
