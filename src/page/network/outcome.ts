// Says in words where an agent stands, and what a run has come to.

import type { Scene } from '../../agents/scene.js';
import type { Team } from '../../agents/team.js';
import type { Stage } from '../../agents/world.js';
import { listed, listedNames } from '../../support/words.js';
import type { Ending } from '../player/view.js';

export function isSuspendedAt({ gates }: Team, node: number, { whiteboards }: Scene): boolean {
  return gates.some(({ team, isOpen }) => !isOpen({ board: whiteboards[team][node - 1], node }));
}

export function whereabouts(agent: number, scene: Scene, stage: Stage): string {
  const { status, node } = scene.agents[agent];
  if (status === 'destroyed') return 'destroyed by the hole';
  const place = `${status} at ${stage.context.network.name(node)}`;
  if (status !== 'suspended') return place;
  return `${place}, which has ${gateReading(teamOf(agent, stage), node, scene, stage)}`;
}

export function endingOf(scene: Scene, stage: Stage): Ending {
  const { reported, report, agents } = scene;
  if (!reported) {
    const alive = agents.filter(({ status }) => status !== 'destroyed').length;
    return { text: `No report. Agents alive: ${alive} of ${agents.length}.`, tone: 'plain' };
  }
  const { network } = stage.context;
  const nodes = listedNames(report.map((node) => network.name(node))) || 'no node';
  const hole = network.name(stage.hole);
  if (report.includes(stage.hole)) {
    return {
      text: `✓ Right report: the agents name ${nodes}, and the hole is ${hole}.`,
      tone: 'right',
    };
  }
  const text = `✗ Wrong report: the agents name ${nodes}, but the hole is ${hole}.`;
  return { text, tone: 'wrong', remark: decoyRemark(scene, stage) };
}

/** Where the wrongly reported node holds an agent, and so looks like the hole. */
function decoyRemark(scene: Scene, stage: Stage): string | undefined {
  const held = scene.agents.findIndex(
    ({ status, node }) => status === 'suspended' && scene.report.includes(node),
  );
  if (held === -1) return undefined;
  const team = teamOf(held, stage);
  const decoy = `${scene.agents[held].name} is ${whereabouts(held, scene, stage)}: to its team it looks lost.`;
  if (isSuspendedAt(team, stage.hole, scene)) return decoy;
  return `${decoy} The real hole, with ${gateReading(team, stage.hole, scene, stage)}, lets ${team.name} pass.`;
}

function teamOf(agent: number, { teams, members }: Stage): Team {
  return teams[members[agent].team];
}

/** What the whiteboards say that decide whether the team may step on the node. */
function gateReading({ gates }: Team, node: number, scene: Scene, { teams }: Stage): string {
  return listed(gates.map(({ team }) => teams[team].show(scene.whiteboards[team][node - 1])));
}
