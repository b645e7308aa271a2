// What a reader needs who has never seen the paper.

import { listed } from '../support/words.js';
import { markup, type Content, type Markup } from './markup.js';

export const COLOUR_MEANINGS = ['untested', 'entered', 'passed its test', 'left behind alive'];

export const MEASURE_MEANINGS: ReadonlyMap<string, string> = new Map([
  ['wrong', 'the probability that the report misses the hole'],
  ['silent', 'the probability that there is never a report'],
  ['correctGivenReport', 'the probability that the report is right, given that there is one'],
  ['moves', 'the most links that the agents cross, all together'],
]);

export const SUSPENSION = markup`A team A<sub>j</sub>, which is A0 or A1, seeks the node from which
  agents never return. COLORING makes one: the team's agents are suspended on a node until it has
  colour 3. Colour 2 is enough for A0 on odd nodes, and for A1 on even ones.`;

const TERMS: Readonly<Record<string, Content>> = {
  'The hole, and p':
    'One node of a network is harmful. Each time an agent enters or leaves it, the agent is ' +
    'destroyed with probability p, without a trace. At p = 1 it is a black hole.',
  'Agents and the report':
    'Agents start at a safe node, the homebase, and talk only through a whiteboard on each node. ' +
    'They must report which node is the hole. A report may be wrong with probability at most δ.',
  'The test, and Δ': markup`One safe crossing proves little, so an agent tests a node by going out
    and back in Δ times: a Δ-visit. Δ is chosen so that (1−p)<sup>Δ</sup> ≤ δ. With luck, even the
    hole passes.`,
  'The colours': markup`In the protocol COLORING, two agents test the nodes from opposite ends, and
    write a number on each, its colour: ${listed(COLOUR_MEANINGS.map((meaning, colour) => `${colour}\u00a0(${meaning})`))}.`,
  Suspension: SUSPENSION,
  'The adversary':
    'Nobody can tell a slow agent from a dead one. An adversary, who knows the hole and the past ' +
    'but cannot foresee a coin, picks who steps next. A bound must hold whatever it does.',
};

export function termsSection(): Markup {
  return markup`<section id="terms"><h2>The problem in brief</h2><dl class="terms">${Object.entries(
    TERMS,
  ).map(
    ([term, meaning]) => markup`<div><dt>${term}</dt><dd>${meaning}</dd></div>`,
  )}</dl></section>`;
}
