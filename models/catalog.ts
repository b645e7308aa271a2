import type { Protocol } from '../src/api.js';
import { allButOne } from './all-but-one.js';
import { cautiousWalk } from './cautious-walk.js';
import { divide } from './divide.js';
import { presto } from './presto.js';
import { coloring, coloringRepaired } from './coloring.js';
import { ringColoring } from './ring-coloring.js';
import { algo1 } from './algo1.js';
import { algo2 } from './algo2.js';
import { reducer } from './reducer.js';
import { reducerAlgo1 } from './reducer-algo1.js';
import { reducerAlgo2, reducerAlgo2Repaired } from './reducer-algo2.js';
import { oneTeam } from './a0-a1.js';
import { reduction } from './reduction.js';
import { emergingFour } from './emerging-four.js';
import { emergingPebble } from './emerging-pebble.js';
import { dynamicRing } from './dynamic-ring.js';
import { pingPong } from './ping-pong.js';
import { tokenRendezvous } from './token-rendezvous.js';
import { rotorRouter } from './rotor-router.js';
import { byzantinePatrol } from './byzantine-patrol.js';
import { dispersion } from './dispersion.js';
import { threeRobots, threeRobotsAsync, threeRobotsRepaired } from './three-robots.js';
import { scatteredTokens } from './scattered-tokens.js';
import { pendulum } from './pendulum.js';
import { lineSearch } from './line-search.js';
import { twoLights } from './two-lights.js';
import { fewStates } from './few-states.js';
import { anyTwoLights, anyTwoLightsSemiSynchronous } from './any-two-lights.js';
import { gossip } from './gossip.js';

/** The protocols that take no inner protocol. */
export const standalone: readonly Protocol[] = [
  coloring,
  coloringRepaired,
  reducer,
  algo1,
  algo2,
  reducerAlgo1,
  reducerAlgo2,
  reducerAlgo2Repaired,
  cautiousWalk,
  divide,
  presto,
  allButOne,
  emergingFour,
  emergingPebble,
  dynamicRing,
  pingPong,
  tokenRendezvous,
  rotorRouter,
  byzantinePatrol,
  dispersion,
  threeRobots,
  threeRobotsAsync,
  threeRobotsRepaired,
  scatteredTokens,
  pendulum,
  lineSearch,
  twoLights,
  ringColoring,
  gossip,
];

/** The protocols with open decisions, for `search`. */
export const sketches: readonly Protocol[] = [fewStates, anyTwoLights, anyTwoLightsSemiSynchronous];

/** The protocols that are built round a black hole protocol. */
export function around(inner: Protocol = algo2): readonly Protocol[] {
  return [
    reduction(inner),
    oneTeam(inner, 0),
    oneTeam(inner, 1),
    oneTeam(inner, 0, true),
    oneTeam(inner, 1, true),
  ];
}
