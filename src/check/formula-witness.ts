// A witness against a formula is shown without reductions. Playing the reduced adversary in the
// full system takes far fewer states than exploring that. But the play makes one fixed choice in
// each state, and a witness may need different choices on different visits. So the result is
// checked against the formula, and may be refused. See the lemma "Witnesses and partial searches".

import { sharedArithmetic, ZERO } from '../analysis/arithmetic.js';
import { turnsOf, type Path } from '../analysis/paths.js';
import { chainUnder } from '../analysis/policy-value.js';
import { optimumOf, solve, type Strategy } from '../analysis/solve.js';
import { attaining, objectiveOf, runAttaining } from '../analysis/temporal/objective.js';
import type { Objective } from '../analysis/temporal/objective.js';
import { isPlainReach, type Condition, type Query } from '../engine/query.js';
import { choicesOf, stateSet, type Mdp, type StateSet } from '../engine/state-space.js';
import type { Quantity } from '../exact/format.js';
import { lazy } from '../support/collections.js';
import { decisionsOf, likeliest } from './bound-witness.js';
import { patternOf, type Exploration } from './exploration.js';
import { alongPath, play, type Play } from './play.js';
import type { Adversary, RunRecord, WitnessRecord } from './result.js';
import { runRecordOf } from './run.js';

/** An objective in a space that has every single step, so that its paths can be shown. */
interface Showable {
  readonly objective: Objective;
  /** Where the space is that of one adversary, which was found with reductions. */
  readonly played?: Play;
  readonly told: (path: Path) => RunRecord;
}

/** From a run of the explored space that attains the objective. */
export function offendingRun<View>(
  on: Exploration<View>,
  query: Query<View>,
  found: Objective,
  path: Path,
): WitnessRecord | undefined {
  const { objective, played, told } = showable(on, query, found, () =>
    alongPath(on.space, projected(on.space, found, path)),
  );
  const run = played ? runAttaining(objective) : path;
  return run && { shows: found.wish.meets ? 'reaches' : 'misses', runs: [told(run)] };
}

/**
 * The adversary that makes the objective likeliest, and so gives the query this value. Its decisions
 * end where it has made sure of the objective; from there each run shows a fair way to go on.
 */
export function offendingAdversary<View>(
  on: Exploration<View>,
  query: Query<View>,
  found: Objective,
  value: Quantity,
): WitnessRecord | undefined {
  const best = lazy(() => optimumOf(found.space, attaining(found)));
  const { objective, played, told } = showable(on, query, found, () => {
    const copies = new Int32Array(on.space.size);
    for (let state = 0; state < found.space.size; state++) copies[found.original(state)] = state;
    return (state) =>
      baseEdge(on.space, found, copies[state], best().strategy(copies[state], false, false));
  });
  const { space, won } = objective;
  const rules = attaining(objective);
  const { policy, values } = solve(space, sharedArithmetic(), rules);
  // Where nothing is left to gain, the policy need not be fair, and any fair way on will do.
  const settled = rules.final.map((flag, state) => flag | Number(values[state] === ZERO));
  const { chain, originals } = chainUnder(space, policy, settled);
  const ends = stateSet(chain, (state) => won[originals[state]] === 1);
  const { runs, offending } = likeliest(chain, ends, (stem) => {
    const edges = turnsOf(chain, stem).map(
      ({ state, outcome }) => policy(originals[state]) + outcome,
    );
    return told(objective.completed({ edges }));
  });
  if (played && offending !== best().value.toString()) return undefined;
  const decisions = played
    ? decisionsOf(on, played)
    : originals.flatMap((state) =>
        settled[state] ? [] : decisionAt(on, objective, state, policy(state)),
      );
  const adversary = { value: value.toString(), decisions };
  return { shows: found.wish.meets ? 'reaches' : 'misses', runs, adversary, offending };
}

/** None where the adversary has no say. */
function decisionAt<View>(
  { subject, space: base }: Exploration<View>,
  { space, original }: Objective,
  state: number,
  choice: number,
): Adversary['decisions'] {
  const offered = choicesOf(space, state);
  if (offered.length < 2) return [];
  const [full, tuple] = [subject.full(), base.states.read(original(state))];
  const owing = space !== base && space.states.get(state, 1) ? ', with a response owed' : '';
  return [
    { state: full.show(tuple) + owing, action: full.choiceNames(tuple)[offered.indexOf(choice)] },
  ];
}

/** The objective itself, or if it was found with reductions, the same in a play of the strategy. */
function showable<View>(
  on: Exploration<View>,
  query: Query<View>,
  found: Objective,
  strategy: () => Strategy,
): Showable {
  const { subject } = on;
  if (!on.reduction) {
    return {
      objective: found,
      told: (path) => runRecordOf(subject, turnsOf(found.space, path), path.loop),
    };
  }
  // Nothing that comes after the target matters to a plain `eventually`, so its play stops there.
  const played = play(on, strategy(), { target: isPlainReach(query) ? query.target : () => false });
  const { chain } = played;
  const where = (condition: Condition<View>): StateSet =>
    stateSet(chain, (state) => subject.full().holds(played.fullState(state), condition));
  // A space that was cut short may have no cycle, and so no use for fairness, while its play has one.
  const wish = { ...found.wish, fairness: subject.fairness };
  const objective = objectiveOf(chain, patternOf(query, where), wish);
  const told = (path: Path): RunRecord =>
    runRecordOf(subject, played.turns(projected(chain, objective, path)), path.loop);
  return { objective, played, told };
}

/** A path of the objective's space, in the space that this was made from. */
function projected(base: Mdp, objective: Objective, path: Path): Path {
  const edges = turnsOf(objective.space, path).map(({ state }, at) =>
    baseEdge(base, objective, state, path.edges[at]),
  );
  return { ...path, edges };
}

function baseEdge(base: Mdp, { space, original }: Objective, state: number, edge: number): number {
  return base.firstEdge[original(state)] + edge - space.firstEdge[state];
}
