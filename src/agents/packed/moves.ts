import { Distributions } from '../../engine/distributions.js';
import type { Tuple } from '../../engine/packed/tuple-table.js';
import { ABSENT, keyOf, WordTable } from '../../engine/packed/word-table.js';
import type { Distribution, Exposure, Odds } from '../../engine/subject.js';
import { complement, Rational } from '../../exact/rational.js';
import { INSIDE_A_VISIT, InsideVisit } from '../../support/errors.js';
import { willAllocate } from '../../support/memory.js';
import type { Layout } from './layout.js';
import { AT_REST, DESTROYED, HALTED, NO_REPORT, NO_WRITE } from './parts.js';
import type { PackedBranch, PackedStep, TeamParts } from './parts.js';

/** Each of these has its lemma in docs/soundness.md, as do those that other comments name. */
export interface Reductions {
  /** Like agents are kept sorted. */
  readonly symmetry: boolean;
  /** A walk is one move, and goes before all else. */
  readonly walks: boolean;
  /** A step that uses no whiteboard goes before all else. Needs `walks`, and no cycle. */
  readonly privateSteps: boolean;
  /** The two above also apply behind a gate or a `once`, which must then stay true once true. */
  readonly waits: boolean;
  /**
   * Nothing but the report is asked about, so all states with the same report are merged. Given
   * `privateSteps` and `waits`, a step also goes first if no teammate can disturb it.
   */
  readonly reportsOnly: boolean;
}

interface Effect {
  readonly local: number;
  readonly write: number;
  readonly report: number;
}

/** One choice of the adversary: an agent's step, with the walk that follows if walks are fused. */
export interface Move {
  readonly team: number;
  readonly node: number;
  /** The whiteboard that it starts from. */
  readonly board: number;
  /** Undefined in the middle of a walk. */
  readonly step: PackedStep | undefined;
  /** It commutes with all that others can do, so no other choice need be tried. */
  readonly goesFirst: boolean;
  readonly distribution: number;
  readonly effects: readonly Effect[];
}

/** Moves, with each generic Δ-visit counted as one round trip, and those visits. */
type Length = readonly [moves: number, visits: number];

/** A stretch of a walk, with its crossings into and out of the hole. */
interface Journey {
  readonly branch: PackedBranch;
  readonly arrival: number;
  readonly length: Length;
  readonly exposure: Exposure;
  /** The length up to the last crossing that can be fatal: the most that a death can cost. */
  readonly lastRisk: Length;
}

/** The move that an agent was last found to have, with all that it depends on. */
interface Latest {
  local: number;
  area: number;
  pattern: number;
  move: Move | undefined;
}

const UNEXPOSED: Exposure = { crossings: 0, visits: 0 };

/** The moves for one hole, each worked out once. */
export class Moves {
  /** Undefined entries are agents that cannot step. */
  readonly known: (Move | undefined)[] = [];
  /** Some step with a `once` goes first. */
  hurriesWaits = false;
  readonly #questions = new WordTable(4);
  /** By agent. States that follow each other in the search differ in few agents. */
  readonly #latest: Latest[];
  readonly #isBlackHole: boolean;

  constructor(
    private readonly layout: Layout,
    private readonly hole: number,
    private readonly p: Rational,
    private readonly reductions: Reductions,
    private readonly distributions: Distributions,
  ) {
    this.#isBlackHole = p.equals(Rational.ONE);
    this.#latest = layout.members.map(() => ({ local: -1, area: 0, pattern: 0, move: undefined }));
  }

  of(state: Readonly<Tuple>, agent: number, team: number, pattern: number): Move | undefined {
    const latest = this.#latest[agent];
    const local = state[agent];
    const area = state[this.layout.firstArea + team];
    if (latest.local !== local || latest.area !== area || latest.pattern !== pattern) {
      latest.move = this.#lookUp(state, agent, team, pattern);
      latest.local = local;
      latest.area = area;
      latest.pattern = pattern;
    }
    return latest.move;
  }

  #lookUp(state: Readonly<Tuple>, agent: number, team: number, pattern: number): Move | undefined {
    const { node, route } = this.layout.parts[team].locals[state[agent]];
    if (route === HALTED) return undefined;
    const board = route === AT_REST ? this.layout.boardAt(state, team, node) : 0;
    const id = this.#questions.find(keyOf(team, state[agent], board, pattern));
    if (id !== ABSENT) return this.known[id];
    const move = this.#workOut(team, state[agent], board, pattern);
    willAllocate(300);
    this.known[this.#questions.add(keyOf(team, state[agent], board, pattern))] = move;
    return move;
  }

  #workOut(team: number, localId: number, board: number, pattern: number): Move | undefined {
    const parts = this.layout.parts[team];
    const local = parts.locals[localId];
    const { node, memory, route } = local;
    if (!this.layout.isOpen(pattern, node)) return undefined;
    const step = route === AT_REST ? parts.stepOf(local, board) : undefined;
    if (step?.branches.length === 0 || step?.once?.(board) === false) {
      return undefined;
    }
    const { walks, waits, privateSteps } = this.reductions;
    const fuses = walks && (waits || parts.team.gates.length === 0);
    const isPrivate =
      !step ||
      (privateSteps &&
        (waits || !step.once) &&
        !step.usesBoard &&
        step.branches.every(({ report }) => report === NO_REPORT));
    const branches = step?.branches ?? [
      { chance: Rational.ONE, memory, route, write: NO_WRITE, report: NO_REPORT },
    ];
    const mayGoOn = (at: number): boolean => fuses && this.layout.isOpen(pattern, at);
    const journeys = branches.map((branch) => this.#travel(parts, node, branch, mayGoOn));
    const effects: Effect[] = [];
    let signature = '';
    for (const journey of journeys) {
      const { write, report } = journey.branch;
      for (const end of this.#fates(journey, journey.arrival, DESTROYED))
        effects.push({ local: end, write, report });
      signature += signatureOf(journey);
    }
    const distribution = this.distributions.idOf(signature, () =>
      journeys.flatMap((journey) => this.#odds(journey)),
    );
    const goesFirst = fuses && isPrivate;
    this.hurriesWaits ||= goesFirst && step?.once !== undefined;
    return { team, node, board, step, goesFirst, distribution, effects };
  }

  #travel(
    parts: TeamParts,
    from: number,
    branch: PackedBranch,
    mayGoOn: (at: number) => boolean,
  ): Journey {
    let { route } = branch;
    let [node, moves, visitsMade, crossings, visits] = [from, 0, 0, 0, 0];
    let lastRisk: Length = [0, 0];
    while (route !== AT_REST && route !== HALTED && (moves === 0 || mayGoOn(node))) {
      const entry = parts.nextNode(route);
      const [next, isVisit] = [Math.abs(entry), entry < 0];
      if (isVisit && !(mayGoOn(node) && mayGoOn(next))) throw new InsideVisit(INSIDE_A_VISIT);
      moves += isVisit ? 2 : 1;
      if (isVisit) visitsMade++;
      if (node === this.hole || next === this.hole) {
        if (isVisit) visits++;
        else crossings++;
        lastRisk = [moves, visitsMade];
      }
      if (!isVisit) node = next;
      route = parts.restOf(route);
      if (crossings > 0 && this.#isBlackHole) break;
    }
    const arrival = parts.localId(node, branch.memory, route);
    return {
      branch,
      arrival,
      length: [moves, visitsMade],
      exposure: { crossings, visits },
      lastRisk,
    };
  }

  #odds(journey: Journey): Distribution {
    const { branch, length, exposure, lastRisk } = journey;
    const { chance } = branch;
    const survival = complement(this.p).pow(exposure.crossings + 2 * exposure.visits);
    return this.#fates<Odds>(
      journey,
      {
        probability: chance.times(survival),
        cost: Rational.of(length[0]),
        risk: { chance, spared: exposure, fatal: [], visits: length[1] },
      },
      {
        probability: chance.times(complement(survival)),
        cost: Rational.of(lastRisk[0]),
        risk: { chance, spared: UNEXPOSED, fatal: [exposure], visits: lastRisk[1] },
      },
    );
  }

  /** Those of the two ends of a journey that can happen. */
  #fates<Fate>({ lastRisk }: Journey, survival: Fate, death: Fate): Fate[] {
    if (lastRisk[0] === 0) return [survival];
    return this.#isBlackHole ? [death] : [survival, death];
  }
}

/** All that a journey's odds depend on. */
function signatureOf({ branch: { chance }, length, exposure, lastRisk }: Journey): string {
  const numbers = `${length[0]} ${length[1]} ${exposure.crossings} ${exposure.visits} ${lastRisk[0]} ${lastRisk[1]}`;
  return `${chance === Rational.ONE ? '' : chance.toString()} ${numbers},`;
}
