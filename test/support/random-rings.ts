// Random agents with no map and a finite memory, with properties that read no position.

import fc from 'fast-check';
import { expect } from 'vitest';
import { createNetwork, defineProtocol, everyNode, probability } from '../../src/index.js';
import { eventually, always } from '../../src/index.js';
import { decide } from '../../src/pipeline/decide.js';
import { problemOf } from '../../src/pipeline/problem.js';
import { pumpedProof } from '../../src/pipeline/pumped-proof.js';
import { formulasOver } from './formulas.js';
import { randomExecutions, TIMINGS } from './random-executions.js';

const LEAST = 4;

const withoutPositions = (model) => ({
  ...model,
  knowledge: model.knowledge === 'map' ? 'orientation' : model.knowledge,
  sight: model.sight === 'all' ? 2 : model.sight,
});

function stepOf({ model, dice }, agent) {
  let seed = 0;
  const see = (...things) => {
    for (const letter of JSON.stringify(things)) seed = (seed * 31 + letter.charCodeAt(0)) % 9973;
  };
  const draw = (sides) => dice[(seed = (seed * 17 + 5) % 9973) % dice.length] % sides;
  const isRobot = model.timing === 'look-compute-move';
  const hasEntry = !model.sight && model.knowledge !== 'disoriented';
  see(agent.memory, hasEntry && agent.entry, model.meetings && agent.others);
  see(model.sight && agent.view, model.links === 'dynamic' && [agent.missing, agent.blocked]);
  see(!isRobot && agent.whiteboard, model.pebbles && agent.pebbles, model.goal && agent.marked);
  // Agents that mostly keep their way get far, and so tell large rings from small ones.
  const port = () => (draw(4) === 0 ? draw(2) : hasEntry && agent.entry === 0 ? 1 : 0);
  const act = () => {
    const deeds = { memory: draw(3) };
    if (isRobot) return draw(4) === 0 ? deeds : { ...deeds, port: port() };
    // Few write, since a pattern on the whiteboards makes the states endless.
    if (dice[1] % 4 === 0) Object.assign(deeds, { write: 1 });
    if (model.pebbles && draw(3) === 0)
      Object.assign(deeds, agent.carried > 0 ? { drop: 1 } : { take: Math.min(1, agent.pebbles) });
    if (model.goal && draw(6) === 0) return { ...deeds, mark: draw(2), stop: true };
    if (!model.goal && draw(10) === 0) return { ...deeds, accuse: draw(2), distance: draw(6) };
    if (model.hole === 'random' && draw(5) === 0) return { ...deeds, visit: port() };
    return draw(6) === 0 ? deeds : { ...deeds, port: port() };
  };
  if (draw(12) === 0) return 'wait';
  if (draw(6) > 0) return act();
  return {
    flip: [
      ['1/3', act()],
      ['2/3', act()],
    ],
  };
}

function protocolOf(execution) {
  const { model, starts, dice } = execution;
  const remembers = (value) => (world) => world.agents.some(({ memory }) => memory === value);
  const conditions = [
    remembers(1),
    remembers(2),
    ({ occupied }) => occupied.length === 1,
    ({ occupied }) => occupied.some(({ isHome }) => isHome),
    ({ occupied }) => !occupied.some(({ isHole, pebbles }) => isHole || pebbles > 0),
    ({ stalled, report }) => stalled || report !== undefined,
  ];
  const [a, b] = [dice[2], dice[3]].map((die) => conditions[die % conditions.length]);
  const { recovers, expected, worst, ...formulas } = formulasOver(a, b);
  void [recovers, expected, worst];
  const isVisited = ({ here }) => here.isHole || here.agents.length > 0;
  const placements = [1, 3].map((first) => starts.map((_, agent) => (agent === 0 ? first : 1)));
  return defineProtocol({
    ...(model.start === 'listed'
      ? { model: { ...model, start: undefined }, starts: () => placements }
      : { model }),
    agents: () => starts,
    whiteboard: () => 0,
    step: (agent) => stepOf(execution, agent),
    properties: {
      ...formulas,
      rare: probability(eventually(b), { atMost: '1/2' }),
      rareGiven: probability(b, { given: a, atMost: '1/2' }),
      ...(dice[4] % 3 === 0 && {
        explores: everyNode(eventually(isVisited)),
        patrols: everyNode(always(eventually(isVisited))),
      }),
    },
  });
}

/** Holds all that pumped rings prove against real rings, and counts what was compared. */
export function compareWithRealRings(timing, { mode = 'check', sizes, numRuns, maxStates }) {
  const counts = { asked: 0, proved: 0, confirmed: 0 };
  fc.assert(
    fc.property(randomExecutions(TIMINGS[timing].map(withoutPositions)), (drawn) => {
      // Small numbers are drawn too often to make good dice.
      const dice = drawn.dice.map((die, at) => Math.imul(die + 1000 * at, 2654435761) >>> 12);
      // Each thing that lies on the ring multiplies the states, so most protocols have few.
      const starts = drawn.starts.slice(0, dice[6] % 3 === 0 ? 2 : 1);
      const model = {
        ...drawn.model,
        ...(mode === 'prove' && { hole: 'random' }),
        ...((starts.length > 1 || dice[7] % 2 === 0) && { pebbles: 0 }),
      };
      const protocol = protocolOf({ starts, model, dice });
      const given = { maxStates, ...(mode === 'check' && { rounds: 1 }) };
      const { proved, causes } = pumpedProof(
        (network) => problemOf(mode, protocol, { ...given, network }),
        createNetwork(`ring:${LEAST}`),
        LEAST,
      );
      counts.asked += proved.size + causes.size;
      counts.proved += proved.size;
      for (const size of proved.size > 0 ? sizes : []) {
        const problem = problemOf('check', protocol, {
          ...given,
          ...(mode === 'prove' && { p: ['1/3', '3/4'][size % 2], delta: '1/4' }),
          network: `ring:${size}`,
          only: [...proved.keys()],
          // The numberings of a large ring are too many.
          ownPorts: model.knowledge === 'ports' && size > 5,
        });
        const { holes } = problem;
        for (const hole of new Set([holes[dice[5] % holes.length], holes.at(-1)])) {
          const [{ properties, limit }] = decide(problem, hole);
          for (const [name, { verdict }] of Object.entries(properties)) {
            expect(verdict, `${name} on ring:${size}, hole ${hole}`).not.toBe('violated');
            if (verdict === 'holds') counts.confirmed++;
          }
          if (limit) return;
        }
      }
    }),
    { numRuns, endOnFailure: true },
  );
  expect(counts.proved).toBeGreaterThan(counts.asked / 10);
  expect(counts.confirmed).toBeGreaterThan(counts.proved);
}
