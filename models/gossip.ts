// Three agents start on different nodes of an anonymous graph with n nodes and m links, and each
// must learn the names of the others. They cannot see each other, so they talk through whiteboards.
//
// Until it has heard all names, an agent adds those that it has heard to each whiteboard on its way.
// It walks as in rotor-router.ts, with a rotor of its own on each node, and so would read every
// whiteboard within 2mn rounds. Each name is written on the node where its owner started.

import { Map, Set } from 'immutable';
import { defineProtocol, worstCost, type MaplessStep, type World } from '../src/api.js';

const NAMES = ['ann', 'bob', 'cy'];

interface Gossiper {
  readonly name: string;
  readonly heard: Set<string>;
}

interface Board {
  readonly names: Set<string>;
  /** By agent, the port that it takes from here next time. Its first is port 0. */
  readonly rotors: Map<string, number>;
}

const knowsAll = (heard: Set<string>): boolean => heard.isSuperset(NAMES);

const allKnowAll = ({ agents }: World<Gossiper, Board>): boolean =>
  agents.every(({ memory }) => memory && knowsAll(memory.heard));

export const gossip = defineProtocol({
  name: 'gossip',
  summary: "Three agents learn each other's names from whiteboards",
  model: { timing: 'synchronous', knowledge: 'ports', start: 'scattered', hole: 'none' },
  agents: (): Record<string, Gossiper> =>
    Object.fromEntries(NAMES.map((name) => [name, { name, heard: Set([name]) }])),
  whiteboard: (): Board => ({ names: Set(), rotors: Map() }),
  step({ memory: { name, heard }, whiteboard, degree }): MaplessStep<Gossiper, Board> {
    const names = whiteboard.names.union(heard);
    const memory = { name, heard: names };
    if (knowsAll(names)) return { memory, stop: true };
    const port = whiteboard.rotors.get(name, 0);
    const rotors = whiteboard.rotors.set(name, (port + 1) % degree);
    return { memory, write: { names, rotors }, port };
  },
  properties: ({ network: { size, links } }) => ({
    spreads: worstCost(allKnowAll, { of: 'time', atMost: 2 * links.length * size }),
  }),
});
