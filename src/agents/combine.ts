import type { Settings } from '../engine/model.js';
import { Rational } from '../exact/rational.js';
import { ModelError } from '../support/errors.js';
import { requireKnownFields, requirePlainObject, strictCondition } from '../support/user-code.js';
import { declare, DECLARATION_FIELDS, GRAPH_CLASSES, isProtocol } from './protocol.js';
import type { Declaration, Premises, Protocol } from './protocol.js';
import type { Gate, Team } from './team.js';

export interface TeamDefinition {
  readonly protocol: Protocol;
  /** The team is told that p = 1 and takes its own Δ for that. It still faces the true hole. */
  readonly assumesBlackHole?: boolean;
  /** Set to false, and the team's report only halts its writer. */
  readonly decides?: boolean;
  /** The team's agents are suspended wherever the whiteboard of an earlier team says no. */
  readonly gate?: {
    readonly team: string;
    isOpen(whiteboard: unknown, node: number): boolean;
  };
}

export interface CombinationDefinition extends Declaration<unknown, unknown> {
  readonly teams: Readonly<Record<string, TeamDefinition>>;
}

/** Runs protocols side by side, each on a whiteboard area of its own. The first report counts. */
export function combine(definition: CombinationDefinition): Protocol {
  requireKnownFields('The combination', definition, [...DECLARATION_FIELDS, 'teams']);
  requirePlainObject('`teams`', definition.teams);
  const parts = Object.entries(definition.teams);
  if (parts.length === 0) throw new ModelError('A combination needs at least one team.');
  for (const [name, part] of parts) {
    requireKnownFields(`The team ${name}`, part, [
      'protocol',
      'assumesBlackHole',
      'decides',
      'gate',
    ]);
    if (!isProtocol(part.protocol)) throw new ModelError(`The team ${name} has no protocol.`);
    if (part.gate !== undefined)
      requireKnownFields(`The gate of ${name}`, part.gate, ['team', 'isOpen']);
  }
  const protocols = parts.map(([, { protocol }]) => protocol);
  return {
    ...declare(definition),
    graphs:
      GRAPH_CLASSES[Math.max(...protocols.map(({ graphs }) => GRAPH_CLASSES.indexOf(graphs)))],
    settings: sharedSettings(protocols),
    rounds: (premises) => protocols[0].rounds(believed(parts[0][1], premises)),
    teams: (premises, rounds) =>
      parts.reduce<Team[]>(
        (earlier, [name, part]) => [...earlier, ...enlist(name, part, earlier, premises, rounds)],
        [],
      ),
  };
}

/** All teams are given the same settings, so they must agree on the defaults. */
function sharedSettings(protocols: readonly Protocol[]): Settings {
  const defaults = protocols.flatMap(({ settings }) => Object.entries(settings));
  const shared = Object.fromEntries(defaults);
  const clash = defaults.find(([name, value]) => shared[name] !== value);
  if (!clash) return shared;
  throw new ModelError(`Two teams have different defaults for the setting "${clash[0]}".`);
}

function believed({ assumesBlackHole }: TeamDefinition, premises: Premises): Premises {
  return assumesBlackHole ? { ...premises, p: Rational.ONE } : premises;
}

/** A part may be a combination itself, and so bring several teams and their gates. */
function enlist(
  name: string,
  part: TeamDefinition,
  earlier: readonly Team[],
  premises: Premises,
  rounds: number | undefined,
): Team[] {
  const teams = part.protocol.teams(
    believed(part, premises),
    part.assumesBlackHole ? undefined : rounds,
  );
  return teams.map((team) => ({
    ...team,
    name: teams.length === 1 ? name : `${name} ${team.name}`,
    agents: team.agents.map((agent) => ({ ...agent, name: `${name} ${agent.name}` })),
    gates: [
      ...team.gates.map((gate) => ({ ...gate, team: gate.team + earlier.length })),
      ...gatesOf(name, part, earlier),
    ],
    decides: team.decides && part.decides !== false,
  }));
}

function gatesOf(name: string, { gate }: TeamDefinition, earlier: readonly Team[]): Gate[] {
  if (!gate) return [];
  const team = earlier.findIndex((other) => other.name === gate.team);
  if (team === -1) {
    throw new ModelError(`The gate of ${name} watches "${gate.team}", which is no earlier team.`);
  }
  const isOpen: Gate['isOpen'] = ({ board, node }) => gate.isOpen(board, node);
  return [{ team, isOpen: strictCondition(`The gate of ${name}`, isOpen) }];
}
