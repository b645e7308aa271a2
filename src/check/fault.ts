import { shortestPath, turnsOf, type Turn } from '../analysis/paths.js';
import type { Tuple } from '../engine/packed/tuple-table.js';
import type { FullSystem } from '../engine/subject.js';
import { ModelError } from '../support/errors.js';
import { clipped, counted } from '../support/words.js';
import type { Exploration } from './exploration.js';
import { alongPath, play } from './play.js';

const MOST_STEPS_SHOWN = 40;

interface Way {
  readonly turns: readonly Turn[];
  readonly stateAt: (state: number) => Tuple;
  readonly end: Tuple;
}

/** The fault again, with the state in which it arose and the way there. */
export function locatedFault<View>(
  exploration: Exploration<View>,
  state: number,
  fault: ModelError,
): ModelError {
  const full = exploration.subject.full();
  const way = wayTo(exploration, state);
  const end = way?.end ?? exploration.space.states.read(state);
  const lines = [fault.message, `  In the state: ${clipped(full.show(end), 600)}`];
  if (way) lines.push(...pathLines(full, way));
  return new ModelError(lines.join('\n'), { cause: fault.cause });
}

function wayTo<View>(exploration: Exploration<View>, state: number): Way | undefined {
  const { space, reduction } = exploration;
  const path = shortestPath(space, (other) => other === state);
  if (!path) return undefined;
  if (!reduction) {
    const stateAt = (id: number): Tuple => space.states.read(id);
    return { turns: turnsOf(space, path), stateAt, end: stateAt(state) };
  }
  const played = play(exploration, alongPath(space, path), { target: () => false });
  const { chain } = played;
  // A faulty step stops the chain too. A faulty condition does not, so its state is looked for.
  const wanted = sortedText(space.states.read(state));
  let end = chain.expanded;
  const found = shortestPath(chain, (id) => {
    const isEnd = chain.fault ? id === chain.expanded : sortedText(played.fullState(id)) === wanted;
    if (isEnd) end = id;
    return isEnd;
  });
  const stateAt = (id: number): Tuple => played.fullState(id);
  return found && { turns: played.turns(found), stateAt, end: stateAt(end) };
}

function sortedText(tuple: Tuple): string {
  return tuple.toSorted((a, b) => a - b).join();
}

function pathLines<View>(full: FullSystem<View>, { turns, stateAt }: Way): string[] {
  if (turns.length === 0) return ['  That is the initial state.'];
  const shown = turns.slice(-MOST_STEPS_SHOWN).map(({ state, choice }) => {
    const tuple = stateAt(state);
    return `    ${nameOfChoice(full, tuple, choice)}, from ${clipped(full.show(tuple), 120)}`;
  });
  const skipped = turns.length - shown.length;
  return [
    `  The path to it has ${counted(turns.length, 'step')}:`,
    ...(skipped > 0 ? [`    … ${counted(skipped, 'earlier step')}`] : []),
    ...shown,
  ];
}

/** The model is known to be faulty, so it may not answer as it did before. */
function nameOfChoice<View>(full: FullSystem<View>, state: Tuple, choice: number): string {
  try {
    return full.choiceNames(state)[choice] ?? `action ${choice + 1}`;
  } catch (thrown) {
    if (thrown instanceof ModelError) return `action ${choice + 1}`;
    throw thrown;
  }
}
