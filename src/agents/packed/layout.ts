import { Interner } from '../../engine/interner.js';
import { TupleTable, type Tuple } from '../../engine/packed/tuple-table.js';
import { HOME } from '../../graph/network.js';
import { memoized, range } from '../../support/collections.js';
import type { Member, Team } from '../team.js';
import { AT_REST, NO_REPORT, TeamParts } from './parts.js';

export const ALL_OPEN = 0;

/**
 * A packed state holds each agent's local, then each team's area, then the report. A team's gates
 * come down to a pattern: the nodes at which its agents may step.
 */
export class Layout {
  readonly reports = new Interner<readonly number[] | undefined>();
  readonly parts: readonly TeamParts[];
  readonly initial: Readonly<Tuple>;
  readonly firstArea: number;
  readonly reportSlot: number;
  readonly #patterns = new Interner<readonly boolean[]>();
  readonly #patternFinders: readonly ((state: Readonly<Tuple>) => number)[];

  constructor(
    readonly teams: readonly Team[],
    readonly members: readonly Member[],
  ) {
    this.reports.idOf(undefined);
    this.#patterns.idOf(teams[0].boards.map(() => true));
    this.parts = teams.map((team) => new TeamParts(team, this.reports));
    this.firstArea = members.length;
    this.reportSlot = members.length + teams.length;
    const locals = members.map(({ team, memory }) =>
      this.parts[team].localId(HOME, this.parts[team].memories.idOf(memory), AT_REST),
    );
    this.initial = [...locals, ...teams.map(() => 0), NO_REPORT];
    this.#patternFinders = teams.map((team) => this.#patternFinder(team));
  }

  boardAt(state: Readonly<Tuple>, team: number, node: number): number {
    return this.parts[team].boardAt(state[this.firstArea + team], node);
  }

  patternOf(state: Readonly<Tuple>, team: number): number {
    return this.#patternFinders[team](state);
  }

  isOpen(pattern: number, node: number): boolean {
    return this.#patterns.values[pattern][node - 1];
  }

  #patternFinder({ gates, boards }: Team): (state: Readonly<Tuple>) => number {
    if (gates.length === 0) return () => ALL_OPEN;
    const watchedAreas = new TupleTable(gates.length);
    const watched = gates.map(() => 0);
    const patternFor = memoized((areas: number) =>
      this.#patterns.idOf(
        range(1, boards.length).map((node) =>
          gates.every(({ team, isOpen }, gate) => {
            const parts = this.parts[team];
            const board = parts.boardAt(watchedAreas.get(areas, gate), node);
            return isOpen({ board: parts.boards.values[board], node });
          }),
        ),
      ),
    );
    return (state) => {
      for (let gate = 0; gate < gates.length; gate++) {
        watched[gate] = state[this.firstArea + gates[gate].team];
      }
      return patternFor(watchedAreas.add(watched));
    };
  }
}
