// The results of other papers' protocols. Each model carries its result as properties, and says what
// it was written from. A verdict on a reconstruction is none on the paper.

import { byzantinePatrol } from '../../models/byzantine-patrol.js';
import { dispersion } from '../../models/dispersion.js';
import { dynamicRing } from '../../models/dynamic-ring.js';
import { emergingFour } from '../../models/emerging-four.js';
import { emergingPebble } from '../../models/emerging-pebble.js';
import { lineSearch } from '../../models/line-search.js';
import { pendulum } from '../../models/pendulum.js';
import { pingPong } from '../../models/ping-pong.js';
import { rotorRouter } from '../../models/rotor-router.js';
import { scatteredTokens } from '../../models/scattered-tokens.js';
import { threeRobots, threeRobotsAsync, threeRobotsRepaired } from '../../models/three-robots.js';
import { tokenRendezvous } from '../../models/token-rendezvous.js';
import { twoLights } from '../../models/two-lights.js';
import { defineClaim, sometimes, type Claim } from '../../src/index.js';
import { SEARCHES } from './searches.js';

const EMERGING = `of Bonnet, Bramas and Lamani, "Searching for an Eventually-Emerging Black Hole in
  Rings", from the authors' pseudo-code. The adversary picks the round in which the hole wakes.`;

const reconstructed = (authors: string): string =>
  `A reconstruction, after ${authors}. Its rules may not be theirs, so this is no verdict on their paper.`;

const ROBOTS = `${reconstructed('Blin, Milani, Potop-Butucaru and Tixeuil')} The robots see the whole
  ring and start on any three nodes. They have names only so that each can be followed, and never read them.`;

const ROBOT_PROPERTIES = ['exclusive', 'aExplores', 'bExplores', 'cExplores'];

const TOKENS = `${reconstructed('Chalopin, Das, Labourel and Markou')} The search is done once both
  links are marked and an agent is alive.`;

export const PUBLISHED: readonly Claim[] = [
  defineClaim({
    id: 'emerging-four',
    title: 'Four find an emerging hole',
    statement: `On a ring of 4 or more nodes, four agents never accuse a safe node, and report once the
      hole has emerged.`,
    method: `Algorithm 1 ${EMERGING}`,
    protocol: emergingFour,
    graphs: { minNodes: 4, maxNodes: 9 },
    premise: sometimes(({ emerged }) => emerged),
    only: ['wrong', 'found'],
    maxAgents: 4,
  }),
  defineClaim({
    id: 'emerging-pebble',
    title: 'So do three with a pebble',
    statement: `On a ring of 5 or more nodes, three agents with one pebble never accuse a safe node, and
      report once the hole has emerged.`,
    method: `Algorithm 2 ${EMERGING}`,
    protocol: emergingPebble,
    graphs: { minNodes: 5, maxNodes: 9 },
    premise: sometimes(({ emerged }) => emerged),
    only: ['wrong', 'found'],
    maxAgents: 3,
  }),
  defineClaim({
    id: 'emerging-four-all-n',
    title: 'Four suffice on any ring',
    statement: `On every ring of 4 or more nodes, however large, four agents never accuse a safe node,
      and report once the hole has emerged.`,
    method: `Algorithm 1 ${EMERGING}`,
    protocol: emergingFour,
    graphs: 'ring:4..',
    only: ['wrong', 'found'],
    maxAgents: 4,
  }),
  defineClaim({
    id: 'emerging-pebble-all-n',
    title: 'Three suffice on any ring',
    statement: `On every ring of 5 or more nodes, however large, three agents with one pebble never
      accuse a safe node, and report once the hole has emerged.`,
    method: `Algorithm 2 ${EMERGING}`,
    protocol: emergingPebble,
    graphs: 'ring:5..',
    only: ['wrong', 'found'],
    maxAgents: 3,
  }),
  defineClaim({
    id: 'dynamic-ring',
    title: 'Explored in 3n−6 rounds',
    statement: `Two like agents visit every node of a ring of known size within 3n−6 rounds, and then
      stop, although one link may be absent in each round.`,
    method: `${reconstructed('Di Luna, Dobrev, Flocchini and Santoro')} It assumes that a port holds
      one agent at a time. So access is in turn: of two agents that want one port, the second sees that
      the first has it.`,
    protocol: dynamicRing,
    graphs: { maxNodes: 5 },
    only: ['explored', 'stops'],
    maxAgents: 2,
  }),
  defineClaim({
    id: 'ping-pong',
    title: 'Pebbles find a black hole',
    statement: `Two asynchronous agents with a pebble each, and no whiteboard, always report the black
      hole of a ring of known size. No node ever holds two pebbles.`,
    method: reconstructed('Flocchini, Ilcinkas and Santoro'),
    protocol: pingPong,
    graphs: { maxNodes: 8 },
    only: ['wrong', 'silent', 'onePebbleANode'],
    maxAgents: 2,
  }),
  defineClaim({
    id: 'token-rendezvous',
    title: 'Two meet unless opposite',
    statement: `Two like agents with a token each meet on a ring within n rounds, unless they start at
      opposite nodes. From there they never meet, and both know it.`,
    method: reconstructed('Czyzowicz, Dobrev, Kranakis and Krizanc'),
    protocol: tokenRendezvous,
    graphs: { maxNodes: 10 },
    only: ['meetUnlessOpposite', 'apartIfOpposite', 'detects'],
    maxAgents: 2,
  }),
  defineClaim({
    id: 'rotor-router',
    title: 'A rotor neglects no node',
    statement: `An agent that leaves each node by its ports in turn visits every node infinitely often,
      from every start and under every port numbering.`,
    method: 'Port 0 may be any link, so this covers every first position of the rotors.',
    protocol: rotorRouter,
    graphs: { maxNodes: 4 },
    only: ['patrols'],
  }),
  defineClaim({
    id: 'byzantine-patrol',
    title: 'Three patrol past a Byzantine hole',
    statement: `Three synchronous agents with whiteboards visit every safe node of a ring infinitely
      often, against a Byzantine hole.`,
    method: reconstructed('Goswami, Bhattacharya, Das and Mandal'),
    protocol: byzantinePatrol,
    graphs: { maxNodes: 8 },
    only: ['patrols'],
    maxAgents: 3,
  }),
  defineClaim({
    id: 'dispersion',
    title: 'Dispersed in 4m−2n+2 rounds',
    statement: `n robots with identifiers that start on one node of an anonymous graph with n nodes and m
      links have settled on distinct nodes within 4m−2n+2 rounds, under every port numbering.`,
    method: `${reconstructed('Kshemkalyani, Molla and Sharma')} The bound counts the crossings of a
      depth-first search.`,
    protocol: dispersion,
    graphs: { maxNodes: 4 },
    only: ['disperses'],
  }),
  defineClaim({
    id: 'three-robots',
    title: 'Three robots explore for ever',
    statement: `On a ring of 10 or more nodes whose size is no multiple of 3, three oblivious
      semi-synchronous robots with no chirality each visit every node infinitely often, and never share
      a node or a link.`,
    method: ROBOTS,
    protocol: threeRobots,
    graphs: 'ring:10..11',
    only: ROBOT_PROPERTIES,
    maxAgents: 3,
  }),
  defineClaim({
    id: 'three-robots-async',
    title: 'Asynchronous robots never collide',
    statement: `The three robots never collide on such a ring, even if any time may pass between a robot's
      look and its move.`,
    method: `${ROBOTS} The repair is a reconstruction too, after Bérard and others.`,
    protocol: threeRobotsAsync,
    graphs: 'ring:10..11',
    only: ['exclusive'],
    maxAgents: 3,
    repair: {
      statement: `They never collide, and each visits every node infinitely often, once one rule is changed:
        where one empty node lies between a pair and the third robot, the far robot of the pair steps
        away, and the third stays.`,
      assessment: `A robot may move on a look that it took before another robot moved. From a row of
        three, such late moves end with two robots bound for the same empty node.`,
      protocol: threeRobotsRepaired,
      only: ROBOT_PROPERTIES,
    },
  }),
  defineClaim({
    id: 'scattered-tokens',
    title: 'Three with tokens mark the hole',
    statement: `Three like synchronous agents that start on distinct nodes of a ring of unknown size, with a
      fixed memory, a movable token each and no chirality, mark both links into its black hole and no other.`,
    method: TOKENS,
    protocol: scatteredTokens,
    graphs: { minNodes: 4, maxNodes: 7 },
    only: ['wrong', 'silent'],
    maxAgents: 3,
  }),
  defineClaim({
    id: 'two-tokens',
    title: 'So do two',
    statement: 'Two agents that follow the same rules also mark both links into the hole.',
    method: `${TOKENS} The refutation is one of these rules, and not of every protocol for two agents.`,
    protocol: scatteredTokens,
    settings: { agents: 2 },
    graphs: { maxNodes: 7 },
    only: ['wrong', 'silent'],
    maxAgents: 2,
    repair: {
      statement: 'Two agents never mark a link that leads to a safe node.',
      assessment: 'Each link into the hole costs an agent, so nobody is left to mark the second.',
      only: ['wrong'],
    },
  }),
  defineClaim({
    id: 'scattered-tokens-all-n',
    title: 'Three mark it on any ring',
    statement: `On every ring of 4 or more nodes, however large, three scattered agents with a token each
      and no chirality mark both links into the black hole and no other.`,
    method: TOKENS,
    protocol: scatteredTokens,
    graphs: 'ring:4..',
    only: ['wrong', 'silent'],
    maxAgents: 3,
  }),
  defineClaim({
    id: 'pendulum',
    title: 'Three search a dynamic ring',
    statement: `Three synchronous agents that start together on an oriented ring report its black hole
      within 2n² rounds, although one link may be absent in each round.`,
    method: `${reconstructed('Di Luna, Flocchini, Prencipe and Santoro')} The bound 2n² is worked out
      for these rules.`,
    protocol: pendulum,
    graphs: { maxNodes: 5 },
    only: ['wrong', 'silent', 'quadratic'],
    maxAgents: 3,
  }),
  defineClaim({
    id: 'line-search',
    title: 'Two search a line or a tree',
    statement: `Two synchronous agents that search a tree with m links and at most one black hole bring
      home where it is, or that there is none, within 4m−2k rounds. Here k counts the leaves beside the
      homebase, so from an end of a line it takes 4m−2.`,
    method: `${reconstructed('Czyzowicz, Kowalski, Markou and Pelc')} The report itself takes one more
      round. That no search is faster is not checked.`,
    protocol: lineSearch,
    parts: [{ graphs: 'path:3..6', home: 'any' }, { graphs: { maxNodes: 4, class: 'tree' } }],
    only: ['wrong', 'silent', 'inTime'],
    maxAgents: 2,
  }),
  defineClaim({
    id: 'two-lights',
    title: 'Two lights explore for ever',
    statement: `Two synchronous robots with no chirality, who see one link far and start on neighbouring
      nodes with different colours, visit every node of a ring infinitely often.`,
    method: reconstructed('Ooshita and Tixeuil'),
    protocol: twoLights,
    graphs: { maxNodes: 10 },
    only: ['explores'],
    maxAgents: 2,
  }),
  defineClaim({
    id: 'two-lights-all-n',
    title: 'Two lights explore any ring',
    statement: `On every ring, however large, two synchronous robots who see one link far and start side
      by side with different colours visit every node infinitely often.`,
    method: reconstructed('Ooshita and Tixeuil'),
    protocol: twoLights,
    graphs: 'ring:3..',
    only: ['explores'],
    maxAgents: 2,
  }),
  ...SEARCHES,
];
