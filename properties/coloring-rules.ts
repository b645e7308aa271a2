import { coloring, type Colour, type Painter } from '../models/coloring.js';
import { everyAccess } from '../src/api.js';
import type { Claim } from './support/claim.js';
import { onNetworks } from './support/on-networks.js';
import { invariant } from './support/requirements.js';

export const coloringRules = (protocol = coloring): Claim => ({
  id: 'coloring-rules',
  title: "COLORING's rules are complete",
  statement: `No agent of COLORING ends a leg on a node of colour 3, for which there is no rule, and
    no colour ever falls.`,
  method: 'Both are checked at every whiteboard access of every run.',
  evidence: [
    onNetworks({ protocols: [protocol], nodes: 6 }, [
      invariant(
        'neverMeetsThree',
        'an agent ends a leg on colour 3',
        everyAccess<Painter, Colour>(
          ({ memory, before }) => memory.task !== 'look' || before !== 3,
        ),
      ),
      invariant(
        'coloursNeverFall',
        'a colour falls',
        everyAccess<Painter, Colour>(({ before, after }) => after >= before),
      ),
    ]),
  ],
});
