// The types of world.ts as shapes, for one instance and the values that have been met in it.

import { BOOLEAN, listWith, NUMBER, orUndefined, type Shape } from '../support/source/shape.js';
import type { Instance } from './instance.js';

export const REPORT = orUndefined(listWith(NUMBER, 'a list of nodes, or undefined'));

export function objectWith(fields: Shape['fields']): Shape {
  return { values: [{}], covers: 'kinds', is: 'an object', fields };
}

/** What conditions, those of `everyAccess`, and steps are handed. */
export function shapesOf(
  { members, teams }: Instance,
  memory: Shape,
  whiteboard: Shape,
): Record<'world' | 'access' | 'step', Shape> {
  const among = (values: string[], is: string): Shape => ({ values, covers: 'values', is });
  const giving = (shape: Shape): Shape => ({ values: [], returns: () => shape });
  const namesOf = (named: readonly { name: string }[]): string[] => named.map(({ name }) => name);
  const team = among(namesOf(teams), 'the name of a protocol. An agent has its own in `name`');
  const agent = objectWith({
    name: among(namesOf(members), 'a key of `agents`, or else "agent 1", "agent 2" and so on'),
    status: among(['active', 'stopped', 'destroyed'], "'active', 'stopped' or 'destroyed'"),
    team,
    memory,
    node: orUndefined(NUMBER),
    inTransit: BOOLEAN,
    carried: NUMBER,
  });
  const agents = listWith(agent);
  const place = objectWith({
    agents,
    whiteboard,
    pebbles: NUMBER,
    isHole: BOOLEAN,
    isHome: BOOLEAN,
  });
  const network = objectWith({
    size: NUMBER,
    name: giving({ values: [''], covers: 'kinds', is: 'a text' }),
    neighbours: giving(listWith(NUMBER)),
  });
  const world = objectWith({
    context: objectWith({ network }),
    hole: orUndefined(NUMBER),
    report: REPORT,
    stalled: BOOLEAN,
    still: BOOLEAN,
    emerged: BOOLEAN,
    agents: { ...agents, length: members.length },
    occupied: listWith(place),
    here: place,
    whiteboard: giving(whiteboard),
    pebbles: giving(NUMBER),
  });
  const access = objectWith({ team, node: NUMBER, memory, before: whiteboard, after: whiteboard });
  return { world, access, step: objectWith({ memory, whiteboard }) };
}
