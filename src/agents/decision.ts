import { readDistribution } from '../engine/amounts.js';
import type { Exact } from '../exact/parse.js';
import { Rational } from '../exact/rational.js';
import { definedIn } from '../support/collections.js';
import { ModelError } from '../support/errors.js';
import { conform } from '../support/schema.js';
import { callUser, strictCondition } from '../support/user-code.js';
import { listed } from '../support/words.js';
import { branchOf, type Branch } from './branch.js';
import { CAUTIONS } from './cautions.js';
import type { Surroundings } from './sight.js';
import { STEP, type AnyAct } from './step.js';
import type { Team } from './team.js';

/** A step, checked and in one form. An agent that waits has no branches. */
export interface Decision<Value = unknown> {
  readonly reads: boolean;
  readonly readsPebblesOrMarks: boolean;
  readonly once?: (board: Value) => boolean;
  readonly branches: readonly Branch<Value>[];
}

type Flip = readonly (readonly [Exact, AnyAct])[];

/** Notes whether the step looks at the whiteboard: if not, its answer is that for every whiteboard. */
export function askStep(team: Team, seen: Surroundings): Decision {
  const looks = { board: false, pebblesOrMarks: false, isOver: false };
  const step = callUser('`step`', team.step, team.sight(seen, looks));
  looks.isOver = true;
  const [reads, readsPebblesOrMarks] = [looks.board, looks.pebblesOrMarks];
  if (step === 'wait') return { reads, readsPebblesOrMarks, branches: [] };
  conform('A step', STEP, step);
  const { once, flip } = step as { once?: (board: unknown) => boolean; flip?: Flip };
  const acts = flip
    ? readDistribution(flip, 'a flip', (chance, act) => [chance, act] as const)
    : [[Rational.ONE, step as AnyAct] as const];
  if (team.model.timing === 'look-compute-move')
    [step, ...acts.map(([, act]) => act)].forEach(requireOfRobot);
  for (const [, act] of acts) noteCautions(team, act);
  return {
    reads,
    readsPebblesOrMarks,
    once: once && strictCondition('The condition `once`', once),
    branches: acts.map(([chance, act]) => branchOf(team, seen, chance, act)),
  };
}

/** Whether what the step does depends on the whiteboard, or changes it. */
export function usesBoard<Value>({ reads, branches }: Decision<Value>): boolean {
  return reads || branches.some(({ write }) => write !== undefined);
}

const OF_ROBOTS = ['memory', 'port', 'stop', 'flip'];

function requireOfRobot(step: unknown): void {
  const stray = Object.keys(definedIn(step as object)).find((field) => !OF_ROBOTS.includes(field));
  if (stray === undefined) return;
  throw new ModelError(
    `With \`timing: 'look-compute-move'\` a step may have ${listed(OF_ROBOTS, Infinity)}, but no \`${stray}\`.`,
  );
}

function noteCautions({ cautions, model, shares, trips }: Team, act: AnyAct): void {
  if (act.write === undefined && 'write' in act) cautions.add(CAUTIONS.writesUndefined);
  if (act.memory === undefined && 'memory' in act) cautions.add(CAUTIONS.remembersUndefined);
  if (model.hole === 'random') return;
  if (model.hole === 'none' && [act.accuse ?? act.report ?? []].flat().length > 0) {
    cautions.add(CAUTIONS.reportWithNoHole);
  }
  const isEmpty = trips === 0 && shares !== undefined;
  const visits = act.visit !== undefined || act.walk?.some((entry) => typeof entry !== 'number');
  if (isEmpty && visits) cautions.add(CAUTIONS.emptyVisit);
}
