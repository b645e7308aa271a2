import { coordinatorWins } from './games/search-game.js';
import type { Claim } from './support/claim.js';
import { onEach, ORDERED } from './support/networks.js';

export const lemma2 = (agents = 1): Claim => ({
  id: 'lemma-2',
  title: 'One agent is too few',
  statement: 'No protocol finds the hole with a single agent.',
  method: `We solve the search game at p = 1, in which a coordinator who is stronger than any protocol
    sends the agents out. With one agent the coordinator must lose. An instance meets the premise if
    one more agent wins, so that the loss is due to their number.`,
  evidence: [
    onEach(ORDERED, 6, (network) => {
      // A won game is no protocol, so it would leave the claim open rather than refute it.
      if (coordinatorWins(network, agents)) return 'inconclusive';
      return coordinatorWins(network, agents + 1) ? 'holds' : 'vacuous';
    }),
  ],
});
