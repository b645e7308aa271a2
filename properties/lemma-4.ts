import { allButOne } from '../models/all-but-one.js';
import type { Network } from '../src/api.js';
import { cutVertices } from '../src/graph/connectivity.js';
import { coordinatorWins } from './games/search-game.js';
import type { Claim, Evidence, Trial } from './support/claim.js';
import { GRID } from './support/grid.js';
import { CONNECTED, graphText, onEach } from './support/networks.js';
import { trialsOf } from './support/on-networks.js';
import { alwaysReports, errsAtMostDelta, neverErrs } from './support/requirements.js';

export const lemma4 = (): Claim => ({
  id: 'lemma-4',
  title: 'No protocol unless biconnected',
  statement: 'On a graph that is not biconnected, no protocol finds the hole.',
  method: `We solve the search game at p = 1 with an agent for every unknown node. A lost game shows
    that no protocol is error-free. A won game shows nothing, so there we check a real protocol, in
    which agent i tests every node but i, at every point of the grid.`,
  evidence: [unsolvableWhere((cuts) => cuts.length > 0)],
  repair: {
    assessment: `An imprecision in the wording. The homebase is known to be safe, so it may cut the
      graph without harm. All theorems assume a biconnected graph, and none is affected.`,
    statement: 'If a node other than the homebase cuts the graph, no protocol finds the hole.',
    evidence: [unsolvableWhere((cuts) => cuts.some((cut) => cut !== 0))],
  },
});

/** The premise is about the cut vertices, by index: the homebase is 0. */
function unsolvableWhere(premise: (cuts: readonly number[]) => boolean): Evidence {
  return onEach(CONNECTED, 5, (network) => {
    if (!premise(cutVertices(network.graph))) return 'vacuous';
    return coordinatorWins(network, network.size - 1) ? realProtocol(network) : 'holds';
  });
}

function realProtocol(network: Network): Trial {
  const trials = GRID.flatMap((point) => [
    ...trialsOf({ protocol: allButOne, network, point }, [
      alwaysReports,
      point.p === '1' ? neverErrs : errsAtMostDelta,
    ]),
  ]);
  if (trials.some((trial) => trial !== 'holds')) return 'inconclusive';
  const graph = graphText(network);
  return {
    description:
      `The homebase 1 cuts the graph ${graph}, yet ${network.size - 1} agents of ${allButOne.name} ` +
      'always report there: never wrongly at p = 1, and within δ at every other point of the grid.',
    check: { protocol: allButOne.name, graph, p: '1', delta: '1/2' },
  };
}
