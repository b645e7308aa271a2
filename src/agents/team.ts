import { canonical } from '../engine/canonical.js';
import { isList, isPlainObject, range } from '../support/collections.js';
import { ModelError } from '../support/errors.js';
import { callUser } from '../support/user-code.js';
import type { Agent, Context, ProtocolDefinition } from './protocol.js';

/** Lets a team's agents step only where another team's whiteboard allows it. */
export interface Gate {
  /** An earlier team, by its index. */
  readonly team: number;
  readonly isOpen: (place: { board: unknown; node: number }) => boolean;
}

/** Agents that share one step function and one area of each whiteboard. */
export interface Team {
  readonly name: string;
  readonly context: Context;
  readonly agents: readonly { readonly name: string; readonly memory: unknown }[];
  /** By node − 1. */
  readonly boards: readonly unknown[];
  readonly step: (agent: Agent<unknown, unknown>, context: Context) => unknown;
  readonly show: (board: unknown) => string;
  readonly gates: readonly Gate[];
  /** Whether its report ends the run. If not, a report only halts its writer. */
  readonly decides: boolean;
}

/** One agent among those of all teams. Like agents, which start alike, stand side by side. */
export interface Member {
  readonly name: string;
  readonly team: number;
  readonly memory: unknown;
  /** The like agents, this one included, are those from `first` to `last`. */
  readonly first: number;
  readonly last: number;
}

export function teamOf<Memory, Board>(
  name: string,
  definition: ProtocolDefinition<Memory, Board>,
  context: Context,
): Team {
  const { agents, whiteboard, step, show } = definition as ProtocolDefinition<unknown, unknown>;
  const boards = range(1, context.network.size).map((node) =>
    whiteboard !== undefined
      ? callUser('`whiteboard`', () => whiteboard(node, context), undefined)
      : null,
  );
  if (boards.includes(undefined)) throw new ModelError('`whiteboard` returned undefined.');
  return {
    name,
    context,
    agents: namedAgents(callUser('`agents`', agents, context)),
    boards,
    step,
    show: (board) =>
      show ? callUser('`show`', () => show(board, context), undefined) : canonical(board),
    gates: [],
    decides: true,
  };
}

export function membersOf(teams: readonly Team[]): Member[] {
  const members = teams.flatMap(({ agents }, team) => agents.map((agent) => ({ ...agent, team })));
  const kinds = members.map(({ team, memory }) => `${team} ${canonical(memory)}`);
  return members.map((member, index) => {
    let [first, last] = [index, index];
    while (kinds[first - 1] === kinds[index]) first--;
    while (kinds[last + 1] === kinds[index]) last++;
    return { ...member, first, last };
  });
}

function namedAgents(memories: unknown): Team['agents'] {
  const agents = isList(memories)
    ? memories.map((memory, index) => ({ name: `agent ${index + 1}`, memory }))
    : Object.entries(isPlainObject(memories) ? memories : {}).map(([name, memory]) => ({
        name,
        memory,
      }));
  if (agents.length > 0 && agents.every(({ memory }) => memory !== undefined)) return agents;
  throw new ModelError('`agents` must return one or more first memories, in an array or by name.');
}
