// A state of any execution model as a tuple: a number for all whiteboards, all pebbles, the port
// numbering, the hole's part, the report and the marks, and then one for each agent.

import { Interner } from '../../engine/interner.js';
import { zeros } from '../../engine/packed/arrays.js';
import { EMPTY, ListTable } from '../../engine/packed/list-table.js';
import { TupleTable, type Tuple } from '../../engine/packed/tuple-table.js';
import { WordTable } from '../../engine/packed/word-table.js';
import { memoized } from '../../support/collections.js';
import { willAllocate } from '../../support/memory.js';
import { withMark } from '../meaning/marks.js';
import { bodyWith, FRESH, type Body, type State } from '../meaning/state.js';

const STATUSES = ['active', 'stopped', 'destroyed'] as const;
const DUES = [undefined, 'setup', 'hole'] as const;
/** These slots come first, and the agents follow from `AGENTS` on. */
export const [BOARDS, PEBBLES, NUMBERING, DUE, EMERGED, REPORT, MARKS, AGENTS] = [
  0, 1, 2, 3, 4, 5, 6, 7,
];
/** No node has this position. */
export const NOWHERE = 0;
const BODY_WORDS = 10;

/** A state with the tuple that it was read from, which saves packing again what a step left alone. */
interface Unpacked {
  readonly tuple: Readonly<Tuple>;
  readonly state: State<number>;
}

export class Codec {
  /** By id. */
  readonly bodies: Body<number>[] = [];
  /** By id, each body's node. The search reads these two lists, which lie closer than the bodies. */
  readonly nodeOf: number[] = [];
  /** The same, but `NOWHERE` for a body that is not active. */
  readonly activeAt: number[] = [];
  /** Each is a list with an entry for each node. */
  readonly boards: TupleTable;
  readonly pebbles: TupleTable;
  readonly #bodyIds = new WordTable(BODY_WORDS);
  readonly #words = zeros(Int32Array, BODY_WORDS);
  readonly #routes = new ListTable();
  readonly #reports = new Interner<readonly number[] | undefined>();
  readonly #marks = new Interner<State['marks']>();
  readonly #rows: readonly ((id: number) => readonly number[])[];

  constructor(nodeCount: number) {
    [this.boards, this.pebbles] = [new TupleTable(nodeCount), new TupleTable(nodeCount)];
    this.#rows = [this.boards, this.pebbles].map(rowReader);
    this.#reports.idOf(undefined);
    this.#marks.idOf([]);
  }

  pack(state: State<number>, source?: Unpacked): Tuple {
    const { agents, boards, pebbles, marks, numbering, due, emerged, report } = state;
    const before = source?.state;
    const known = source?.tuple ?? [];
    const tuple = [
      boards === before?.boards ? known[BOARDS] : this.boards.add(boards[0]),
      pebbles === before?.pebbles ? known[PEBBLES] : this.pebbles.add(pebbles),
      numbering,
      DUES.indexOf(due),
      Number(emerged),
      report ? this.#reports.idOf(report) : 0,
      marks === before?.marks ? known[MARKS] : this.#marks.idOf(marks),
    ];
    agents.forEach((body, agent) =>
      tuple.push(body === before?.agents[agent] ? known[AGENTS + agent] : this.bodyId(body)),
    );
    return tuple;
  }

  unpack(tuple: Readonly<Tuple>): State<number> {
    return {
      agents: tuple.slice(AGENTS).map((id) => this.bodies[id]),
      boards: [this.#rows[BOARDS](tuple[BOARDS])],
      pebbles: this.#rows[PEBBLES](tuple[PEBBLES]),
      marks: this.#marks.values[tuple[MARKS]],
      numbering: tuple[NUMBERING],
      emerged: tuple[EMERGED] === 1,
      report: this.#reports.values[tuple[REPORT]],
      due: DUES[tuple[DUE]],
    };
  }

  /** The marks that are in either. */
  readonly joinedMarks = memoized((one: number) =>
    memoized((other: number) => {
      const { values } = this.#marks;
      return this.#marks.idOf(
        values[other].reduce((all, mark) => withMark(all, ...mark), values[one]),
      );
    }),
  );

  /** For a body's id, that of a body which has only some of its fields. */
  projection(keep: (body: Body<number>) => Partial<Body<number>>): (id: number) => number {
    const known: number[] = [];
    return (id) => {
      while (known.length <= id) known.push(-1);
      if (known[id] === -1) known[id] = this.bodyId(bodyWith(FRESH, keep(this.bodies[id])));
      return known[id];
    };
  }

  bodyId(body: Body<number>): number {
    const words = this.#words;
    const flags =
      +body.isBlocked + 2 * +body.inTransit + 4 * +body.isExposed + 8 * +body.isReversed;
    words[0] = 16 * STATUSES.indexOf(body.status) + flags;
    words[1] = body.node;
    words[2] = body.memory ?? -1;
    words[3] = body.route.size === 0 ? EMPTY : this.#routes.idOf(body.route.toArray());
    words[4] = body.carried;
    words[5] = body.entry ?? -1;
    words[6] = body.from;
    words[7] = body.ahead;
    words[8] = body.plan?.memory ?? -1;
    // A plan that stops goes nowhere, and no node is 0.
    words[9] = body.plan?.halts ? 0 : (body.plan?.to ?? -1);
    const id = this.#bodyIds.add(words);
    if (id === this.bodies.length) {
      this.bodies.push(body);
      this.nodeOf.push(body.node);
      this.activeAt.push(body.status === 'active' ? body.node : NOWHERE);
      willAllocate(200);
    }
    return id;
  }
}

/** Neighbouring states mostly share their lists, so the last one is kept. */
function rowReader(table: TupleTable): (id: number) => readonly number[] {
  let last = { id: -1, row: [] as readonly number[] };
  return (id) => (id === last.id ? last : (last = { id, row: table.read(id) })).row;
}
