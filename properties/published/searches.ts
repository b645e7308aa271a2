// Results on what any protocol can do, each decided by a search of a sketch.

import { anyTwoLights, anyTwoLightsSemiSynchronous } from '../../models/any-two-lights.js';
import { fewStates } from '../../models/few-states.js';
import { defineClaim, type Claim } from '../../src/index.js';

const ANY_TWO_LIGHTS = `A search through all deterministic rules, first colours and starts, in the model
  as the abstract of Ooshita and Tixeuil's "Ring Exploration with Myopic Luminous Robots" gives it. The
  starts may depend on the size of the ring, and the rules may not.`;

const FEW_STATES = `A search through all deterministic rules, under which an agent either accuses a
  neighbouring node, or takes a state and perhaps crosses a link. This result is from no paper.`;

export const SEARCHES: readonly Claim[] = [
  defineClaim({
    id: 'two-lights-suffice',
    title: 'Some two lights explore',
    statement: `Two synchronous robots with two colours and no chirality, who see one link far and may
      choose their starts, can explore the rings of 6 and 7 nodes for ever.`,
    method: ANY_TWO_LIGHTS,
    protocol: anyTwoLights,
    graphs: 'ring:6..7',
    exists: true,
  }),
  defineClaim({
    id: 'two-lights-too-few',
    title: 'None do if semi-synchronous',
    statement: `No two such robots explore the ring of 6 nodes for ever under semi-synchrony, and no two
      that of 7.`,
    method: ANY_TWO_LIGHTS,
    protocol: anyTwoLightsSemiSynchronous,
    parts: [{ graphs: 'ring:6' }, { graphs: 'ring:7' }],
    exists: false,
  }),
  defineClaim({
    id: 'two-states-too-few',
    title: 'Two states find no black hole',
    statement: `Two synchronous agents that start together on an oriented ring, and see only whether they
      are alone, cannot find its black hole with two states between them.`,
    method: FEW_STATES,
    protocol: fewStates,
    graphs: 'ring:3..8',
    exists: false,
  }),
  defineClaim({
    id: 'three-states-suffice',
    title: 'Three states do, on any ring',
    statement: 'With three states between them they can, on every ring however large.',
    method: FEW_STATES,
    protocol: fewStates,
    settings: { states: 3 },
    graphs: 'ring:3..',
    exists: true,
  }),
];
