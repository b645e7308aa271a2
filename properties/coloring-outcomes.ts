import { coloring, coloringRepaired } from '../models/coloring.js';
import type { Protocol } from '../src/api.js';
import type { Claim, Evidence } from './support/claim.js';
import { onNetworks } from './support/on-networks.js';
import {
  errsAtMostDelta,
  invariant,
  reportIsReliable,
  type Requirement,
} from './support/requirements.js';

export const coloringOutcomes = (): Claim => ({
  id: 'coloring-outcomes',
  title: 'COLORING reports or loses both',
  statement:
    'A run of COLORING ends in one of two ways: with a report, or with both agents destroyed.',
  method: 'In every state in which nobody can step and there is no report, no agent may be alive.',
  evidence: [twoOutcomes(coloring)],
  repair: {
    assessment: `A case left open. With the hole at the last node, the right agent can be destroyed
      before it writes anything, and the left agent can survive its whole test of that node. It is
      then out of path, and has no rule. The colours still isolate the hole, so Lemma 8 and
      Theorem 1 hold either way.`,
    statement: `A left agent that has tested the last node goes home and reports it. Then there are
      just the two outcomes, and Lemma 6 still holds.`,
    evidence: [twoOutcomes(coloringRepaired, errsAtMostDelta, reportIsReliable)],
  },
});

function twoOutcomes(protocol: Protocol, ...besides: Requirement[]): Evidence {
  return onNetworks({ protocols: [protocol], nodes: 6 }, [
    invariant('reportsOrLosesBoth', 'a run ends with an agent alive and no report'),
    ...besides,
  ]);
}
