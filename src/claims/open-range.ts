import type { Protocol } from '../agents/protocol.js';
import { createNetwork } from '../graph/create-network.js';
import { decideEveryRing } from '../pipeline/every-ring.js';
import { decideProtocol, problemOfParts } from './decide-protocol.js';
import type { Part } from './part.js';
import { HOLDS, inconclusive, type PartRecord } from './record.js';

/** A part on every ring from this size on: one record for them all, or those of the ring that refutes. */
export function decideOpenRange(part: Part, least: number, maxDelta?: string): PartRecord[] {
  const protocol = part.protocol as Protocol;
  const { facts, records } = decideEveryRing(
    (ring) => problemOfParts(protocol, ring, [part], maxDelta),
    least,
  );
  const { size, cause, holdsUpTo } = facts;
  if (size !== undefined) {
    // A claim's record has more than the pipeline's, so this one ring is decided again as the part's own.
    const [own] = decideProtocol({ protocol }, createNetwork(`ring:${size}`), [part], maxDelta);
    return own.map((record) => ({ ...record, protocol: 0, ringSize: size }));
  }
  const [record] = records.values();
  // It is the proof of a property that shows the number of agents to be the same on all rings.
  if (cause === undefined && Object.keys(record.properties).length === 0) {
    return [inconclusive('With `maxAgents` alone there is nothing to prove for every ring.')];
  }
  const { states, cautions } = record;
  if (cause !== undefined) return [{ ...inconclusive(cause), holdsUpTo, cautions }];
  return [{ ...HOLDS, states, cautions }];
}
