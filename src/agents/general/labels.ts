// A condition gives the same answer in all states that agree on what it has read. So the states are
// put into classes by those parts, and it is asked once for each class. Conditions that read the same
// parts, such as those of an `everyNode`, share the classes. See the lemma "What a condition read".

import { zeros } from '../../engine/packed/arrays.js';
import { WordTable } from '../../engine/packed/word-table.js';
import type { Condition } from '../../engine/query.js';
import { hasEdges } from '../../engine/state-space.js';
import { NotPreserved, type Explored } from '../../engine/subject.js';
import { memoized } from '../../support/collections.js';
import { INSIDE_A_VISIT, InsideVisit } from '../../support/errors.js';
import { AGENT_BITS, bitOf, EVERY_AGENT, readings, sortKeyOf } from '../agent-view.js';
import type { Labeller } from '../labeller.js';
import type { Runner, State } from '../meaning/state.js';
import { hasLikeAgents } from '../team.js';
import { WatchedWorld } from '../watched-world.js';
import type { StateReader, World } from '../world.js';
import {
  AGENTS,
  BOARDS,
  DUE,
  EMERGED,
  MARKS,
  NOWHERE,
  NUMBERING,
  PEBBLES,
  REPORT,
  type Codec,
} from './codec.js';

/** What has been read, one bit each. The bits below these are those of the slots. */
const [BODIES, PROGRESS, EVERYTHING] = [0, 1, 2].map((bit) => 1 << (AGENTS + bit));
/** `BODIES` leaves out the nodes and the memories. The agents' bits for those begin at these places. */
const [NODES, MEMORIES] = [AGENTS + 3, AGENTS + 3 + AGENT_BITS];
const SLOTS = [BOARDS, PEBBLES, EMERGED, MARKS];
const [UNKNOWN, HIDDEN, ON_ITS_OWN, FIRST_CLASS] = [0, 1, 2, 3];
const [UNASKED, NO, YES] = [0, 1, 2];

interface Stage {
  readonly runner: Runner<number>;
  readonly codec: Codec;
  readonly reader: StateReader<State<number>>;
  readonly labeller: Labeller;
  /** Then a state has the steps of many numberings. */
  readonly hasOpenPorts: boolean;
  /** Then the states in the middle of a Δ-visit are left out. */
  readonly skipsVisits: boolean;
}

export function labelsOf(
  stage: Stage,
  space: Explored,
): (condition: Condition<World>) => (state: number) => boolean {
  const { runner, codec, reader, labeller, hasOpenPorts } = stage;
  const classesBy = memoized((parts: number) => classesOf(stage, space, parts));
  let [read, current, isUnsure] = [0, 0, false];
  const noting =
    <Given extends unknown[], Answer>(parts: number, look: (...given: Given) => Answer) =>
    (...given: Given): Answer => ((read |= parts), look(...given));
  const isExplored = (): boolean => current < space.expanded;
  const watching: StateReader<State<number>> = {
    ...reader,
    agents: noting(BODIES, reader.agents),
    board: noting(1 << BOARDS, reader.board),
    pebbles: noting(1 << PEBBLES, reader.pebbles),
    emerged: noting(1 << EMERGED, reader.emerged),
    marks: noting(1 << MARKS, reader.marks),
    isDone: noting(BODIES | (EVERY_AGENT << NODES) | (1 << MARKS), reader.isDone),
    accesses: noting(EVERYTHING, (state: State<number>) => {
      if (hasOpenPorts) throw new NotPreserved();
      return reader.accesses(state);
    }),
    canStep: noting(PROGRESS, (state: State<number>) =>
      isExplored() ? hasEdges(space, current) : reader.canStep(state),
    ),
    isStill: noting(PROGRESS, (state: State<number>) => {
      if (!hasOpenPorts)
        return (!isExplored() || staysPut(space, current)) && reader.isStill(state);
      // Each numbering has some of these steps, so only what is true of all steps is known.
      const idle = idleSteps(space, current);
      const isAllIdle = idle === space.firstEdge[current + 1] - space.firstEdge[current];
      // Like agents that swap their memories would seem to have done nothing.
      isUnsure ||= !isExplored() || (idle > 0 && (!isAllIdle || hasLikeAgents(runner.members)));
      return isExplored() && isAllIdle;
    }),
  };
  const ask = (condition: Condition<World>, state: number): boolean => {
    const tuple = space.states.read(state);
    const world = new WatchedWorld(runner, watching, codec.unpack(tuple));
    read = readings.nodesOf = readings.memoriesOf = 0;
    current = state;
    isUnsure = false;
    const answer = labeller.ask(condition, tuple[REPORT], world);
    if (isUnsure && world.sawStill) throw new NotPreserved();
    if (stage.skipsVisits && (world.sawAgents || world.sawAccesses))
      throw new InsideVisit(INSIDE_A_VISIT);
    read |= (readings.nodesOf << NODES) | (readings.memoriesOf << MEMORIES);
    return answer;
  };

  return (condition) => {
    let parts = 0;
    let { known, classOf } = classesBy(parts);
    /** By class. Those from `used` on are all unasked. */
    const answers = zeros(Uint8Array, FIRST_CLASS + space.size);
    let used = FIRST_CLASS;
    answers[HIDDEN] = NO;
    const findOut = (state: number): boolean => {
      const own = known[state] === UNKNOWN ? (known[state] = classOf(state)) : known[state];
      if (answers[own] !== UNASKED) return answers[own] === YES;
      const answer = ask(condition, state);
      if ((read & ~parts) !== 0) {
        ({ known, classOf } = classesBy((parts |= read)));
        answers.fill(UNASKED, FIRST_CLASS, used);
      } else if (own !== ON_ITS_OWN) {
        answers[own] = answer ? YES : NO;
        used = Math.max(used, own + 1);
      }
      return answer;
    };
    // This runs for each state and each condition, so it is kept short enough to be inlined.
    return (state) => {
      const answer = answers[known[state]];
      return answer === UNASKED ? findOut(state) : answer === YES;
    };
  };
}

/** Every step leads back to it. */
function staysPut({ firstEdge, targets }: Explored, state: number): boolean {
  for (let edge = firstEdge[state]; edge < firstEdge[state + 1]; edge++) {
    if (targets[edge] !== state) return false;
  }
  return true;
}

/** How many of its steps change nothing, or just number some ports. */
function idleSteps({ states, firstEdge, targets }: Explored, state: number): number {
  const own = states.read(state);
  const isIdle = (next: number): boolean =>
    own.every((value, slot) => slot === NUMBERING || value === states.get(next, slot));
  return targets.subarray(firstEdge[state], firstEdge[state + 1]).filter(isIdle).length;
}

interface Classes {
  /** By state, its class or `UNKNOWN`. It is filled by those who ask. */
  readonly known: Int32Array;
  readonly classOf: (state: number) => number;
}

function classesOf(
  { runner, codec, reader, hasOpenPorts }: Stage,
  space: Explored,
  parts: number,
): Classes {
  const [{ states }, { members }] = [space, runner];
  const slots = [REPORT, ...SLOTS.filter((slot) => parts & (1 << slot))];
  const agentCount = parts & BODIES ? members.length : 0;
  const key = zeros(Int32Array, slots.length + agentCount + 1);
  const keys = new WordTable(key.length);
  const shown = members.slice(0, agentCount).map((member) => {
    const isRead = (part: number): boolean => (parts & (bitOf(member) << part)) !== 0;
    return codec.projection(({ status, node, inTransit, carried, memory }) => ({
      status,
      inTransit,
      carried,
      node: isRead(NODES) ? node : NOWHERE,
      memory: isRead(MEMORIES) ? memory : undefined,
    }));
  });
  const rankOf = memoized((id: number) =>
    sortKeyOf(reader.agents({ agents: [codec.bodies[id]] } as unknown as State<number>)[0]),
  );
  const listed: number[] = [];
  const mayBeStill = (state: number): boolean =>
    hasOpenPorts ? idleSteps(space, state) > 0 : staysPut(space, state);

  const classOf = (state: number): number => {
    if (states.get(state, DUE) !== 0) return HIDDEN;
    if (parts & EVERYTHING) return ON_ITS_OWN;
    if (parts & PROGRESS) {
      const goesOn = hasEdges(space, state);
      if (state >= space.expanded || (goesOn && mayBeStill(state))) return ON_ITS_OWN;
      key[key.length - 1] = Number(goesOn);
    }
    for (let at = 0; at < slots.length; at++) key[at] = states.get(state, slots[at]);
    // A world lists like agents in an order that depends on their memories too.
    for (let agent = 0; agent < agentCount; agent++) {
      const id = states.get(state, AGENTS + agent);
      let at = agent;
      for (; at > members[agent].first && rankOf(listed[at - 1]) > rankOf(id); at--)
        listed[at] = listed[at - 1];
      listed[at] = id;
    }
    for (let agent = 0; agent < agentCount; agent++)
      key[slots.length + agent] = shown[agent](listed[agent]);
    return FIRST_CLASS + keys.add(key);
  };
  return { known: zeros(Int32Array, space.size), classOf };
}
