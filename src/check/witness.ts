import { sharedArithmetic } from '../analysis/arithmetic.js';
import { cyclicStates } from '../analysis/components.js';
import { likeliestPaths } from '../analysis/likeliest-paths.js';
import { costToReach, reaching, reachProbability, type Optimum } from '../analysis/optimum.js';
import { runAvoiding, shortestPath, turnsOf, withLoop, type Path } from '../analysis/paths.js';
import { ZERO } from '../analysis/arithmetic.js';
import { explore } from '../engine/explore.js';
import type { Query } from '../engine/property.js';
import { hasEdges, stateSet, type StateSet } from '../engine/state-space.js';
import { compareQuantities, type Quantity } from '../exact/format.js';
import { complement, sum, type Rational } from '../exact/rational.js';
import type { Exploration } from './exploration.js';
import { alongPath, play, type Play } from './play.js';
import type { Adversary, Run, Witness } from './result.js';
import { runOf } from './run.js';

const MOST_STATES_FOR_SHORTEST = 2_000_000;
const RUNS_LISTED = 5;

/** A shortest run to the target, given one through the explored space. */
export function reachingWitness<View>(
  exploration: Exploration<View>,
  { target }: Query<View>,
  path: Path,
): Witness | undefined {
  const { subject, space, reduction } = exploration;
  const witness = (run: Run, isShortest: boolean): Witness => ({
    shows: 'reaches',
    runs: [run],
    isShortest,
  });
  if (!reduction) return witness(runOf(subject.plain(), turnsOf(space, path)), true);

  // Reductions reorder steps, so what is shortest there need not be shortest.
  const full = subject.full();
  const unreduced = explore(full, {
    maxStates: Math.min(MOST_STATES_FOR_SHORTEST, exploration.options.maxStates),
    until: (state) => full.holds(state, target),
  });
  const shortest = shortestPath(unreduced, (state) =>
    full.holds(unreduced.states.read(state), target),
  );
  if (shortest) return witness(runOf(subject.plain(), turnsOf(unreduced, shortest)), true);

  const played = play(exploration, alongPath(space, path), { target });
  const lifted = shortestPath(played.chain, (state) => played.sawTarget[state] === 1);
  return lifted && witness(runOf(subject.plain(), played.turns(lifted)), false);
}

/** A run or a lasso that never meets the target, given one through the explored space. */
export function missingWitness<View>(
  exploration: Exploration<View>,
  { target }: Query<View>,
  path: Path,
): Witness | undefined {
  const { subject, space, reduction } = exploration;
  const witness = (run: Run): Witness => ({ shows: 'misses', runs: [run] });
  if (!reduction) return witness(runOf(subject.plain(), turnsOf(space, path), path.loop));
  const played = play(exploration, alongPath(space, path), { target });
  const lifted = runAvoiding(played.chain, played.sawTarget);
  return lifted && witness(runOf(subject.plain(), played.turns(lifted), lifted.loop));
}

/** The adversary that breaks a bound, and the likeliest runs on which it does. */
export function boundWitness<View>(
  exploration: Exploration<View>,
  query: Query<View>,
  { value, strategy }: Optimum,
  shows: Witness['shows'],
): Witness | undefined {
  const played = play(exploration, strategy, query);
  const { chain, sawTarget, sawGiven } = played;
  if (chain.expanded < chain.size) return undefined;
  const both = stateSet(chain, (state) => sawTarget[state] + sawGiven[state] === 2);
  if (compareQuantities(valueOf(played, query, both), value) !== 0) {
    throw new Error('The reduced and the full system disagree on the value of an adversary.');
  }
  const ends = shows === 'reaches' ? both : lostCauses(played, both);
  const runs = likeliestPaths(chain, sharedArithmetic(), ends, RUNS_LISTED)
    .map((stem) => withLoop(chain, stem))
    .map((path) => runOf(exploration.subject.plain(), played.turns(path), path.loop));
  return {
    shows,
    runs,
    adversary: { value, decisions: decisionsOf(exploration, played) },
    offending: { total: chanceOf(played, ends), listed: sum(runs.map((run) => run.probability)) },
  };
}

function chanceOf({ chain }: Play, set: StateSet): Rational {
  return reachProbability(chain, sharedArithmetic(), 'max', set).value;
}

function valueOf(played: Play, query: Query<never>, both: StateSet): Quantity {
  if (query.kind === 'expectedCost') {
    return costToReach(played.chain, sharedArithmetic(), 'max', both).value;
  }
  const value = chanceOf(played, both).dividedBy(chanceOf(played, played.sawGiven));
  return query.isComplement ? complement(value) : value;
}

/** Where a run that has met the condition ends, or begins to loop, with the target out of reach. */
function lostCauses({ chain, sawGiven }: Play, both: StateSet): StateSet {
  const { values } = reaching(chain, sharedArithmetic(), 'max', both);
  const onCycle = cyclicStates(chain);
  return stateSet(
    chain,
    (state) =>
      sawGiven[state] === 1 &&
      values[state] === ZERO &&
      (onCycle[state] === 1 || !hasEdges(chain, state)),
  );
}

function decisionsOf<View>({ subject }: Exploration<View>, played: Play): Adversary['decisions'] {
  const full = subject.full();
  const remembersTarget = played.sawGiven.includes(0);
  return [...played.decisions].map(([id, choice]) => {
    const state = played.fullState(id);
    const seen = played.sawTarget[id]
      ? ', after the goal'
      : played.sawGiven[id]
        ? ', after the condition'
        : '';
    return {
      state: full.show(state) + (remembersTarget ? seen : ''),
      action: full.choiceNames(state)[choice],
    };
  });
}
