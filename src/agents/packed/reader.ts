import type { Tuple } from '../../engine/packed/tuple-table.js';
import { range } from '../../support/collections.js';
import type { Access, Stage, StateReader } from '../world.js';
import type { Layout } from './layout.js';
import type { Move } from './moves.js';
import { AT_REST, DESTROYED, HALTED, NO_WRITE } from './parts.js';

type State = Readonly<Tuple>;

export function packedReader(
  layout: Layout,
  movesIn: (state: State) => readonly (Move | undefined)[],
): StateReader<State> {
  const { members, parts, teams } = layout;
  return {
    report: (state) => layout.reports.values[state[layout.reportSlot]],
    canStep: (state) => movesIn(state).some((move) => move !== undefined),
    agents: (state) => members.map(({ team }, agent) => parts[team].locals[state[agent]].view),
    board: (state, team, node) => parts[team].boards.values[layout.boardAt(state, team, node)],
    accesses: (state) =>
      movesIn(state).flatMap((move, agent) => {
        if (!move?.step?.usesBoard) return [];
        const { team, node, board } = move;
        const boards = parts[team].boards.values;
        return move.step.branches.map(({ write }): Access => ({
          team: teams[team].name,
          node,
          memory: parts[team].locals[state[agent]].view.memory,
          before: boards[board],
          after: boards[write === NO_WRITE ? board : write],
        }));
      }),
  };
}

/** One line, for faults and for an adversary's table. It lists the whiteboards that have changed. */
export function showState({ context: { network } }: Stage, layout: Layout, state: State): string {
  const agents = layout.members.map(({ name, team }, agent) => {
    if (state[agent] === DESTROYED) return `${name} destroyed`;
    const { locals, memories } = layout.parts[team];
    const { node, memory, route } = locals[state[agent]];
    const doing = route === AT_REST ? 'at' : route === HALTED ? 'stopped at' : 'passing';
    return `${name} ${doing} ${network.name(node)} with ${memories.texts[memory]}`;
  });
  const boards = layout.parts.flatMap((parts, team) =>
    range(1, network.size)
      .filter((node) => layout.boardAt(state, team, node) !== parts.boardAt(0, node))
      .map((node) => {
        const text = parts.boards.texts[layout.boardAt(state, team, node)];
        return `${parts.team.name} whiteboard of ${network.name(node)} says ${text}`;
      }),
  );
  return [...agents, ...boards].join('; ');
}
