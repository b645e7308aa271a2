import type { Turn } from '../analysis/paths.js';
import type { PlainModel } from '../engine/subject.js';
import { product } from '../exact/rational.js';
import type { Run, RunStep } from './result.js';

/** Takes the turns again through the plain functions, so that no packed state reaches a trace. */
export function runOf<State>(plain: PlainModel<State>, turns: readonly Turn[], loop?: number): Run {
  let state = plain.initial;
  const steps = turns.map(({ choice, outcome }) => {
    const { name, outcomes } = plain.actions(state)[choice];
    const { probability, next, event } = outcomes[outcome];
    state = next;
    return stepOf(name, probability, plain.snapshot(next), event);
  });
  return assembleRun(plain.snapshot(plain.initial), steps, loop);
}

export function assembleRun(initial: unknown, steps: readonly RunStep[], loop?: number): Run {
  const probability = product(steps.slice(0, loop).map((step) => step.probability));
  return withHidden({ probability, steps, loop }, { initial });
}

export function stepOf(
  action: string,
  probability: RunStep['probability'],
  state: unknown,
  event: unknown,
): RunStep {
  return withHidden({ action, probability }, { state, event });
}

/** States may hold what JSON cannot, such as bigints, so they stay out of a result's JSON. */
function withHidden<Shown extends object, Hidden extends object>(
  shown: Shown,
  hidden: Hidden,
): Shown & Hidden {
  for (const [key, value] of Object.entries(hidden)) Object.defineProperty(shown, key, { value });
  return shown as Shown & Hidden;
}
