// Tells a run in sentences.

import { hasRounds } from '../agents/execution-model.js';
import type { Instance } from '../agents/instance.js';
import type { Run } from '../check/result.js';
import { canonical } from '../engine/canonical.js';
import { product } from '../exact/rational.js';
import { clipped, printable } from '../support/words.js';
import type { Beat, Narrator, Sentence } from './story/phrases.js';
import { RobotNarrator } from './story/robots.js';
import { RoundNarrator } from './story/rounds.js';
import { TurnNarrator } from './story/turns.js';
import { episodesOf } from './story/visible-run.js';

/** Of a visible run. Every step is in one beat. */
export function storyOf(run: Run, instance?: Instance): Beat[] {
  const narrator = narratorOf(run, instance);
  const beats: Beat[] = [];
  for (let first = 0; first < run.steps.length;) {
    const { last, text } = narrator.sentenceAt(first);
    const probability = product(run.steps.slice(first, last + 1).map((step) => step.probability));
    beats.push({ first, last, text: printable(text), probability });
    first = last + 1;
  }
  return beats;
}

/** "3", or "3–7". */
export function spanOf({ first, last }: Sentence): string {
  return last > first ? `${first + 1}–${last + 1}` : `${first + 1}`;
}

function narratorOf(run: Run, instance: Instance | undefined): Pick<Narrator, 'sentenceAt'> {
  if (instance) {
    const { model } = instance;
    const ofTurns = model.timing === 'look-compute-move' ? RobotNarrator : TurnNarrator;
    const kind = hasRounds(model) ? RoundNarrator : ofTurns;
    return new kind(episodesOf(run), instance, run.loop);
  }
  return {
    sentenceAt(first) {
      const { action, state } = run.steps[first];
      return { first, last: first, text: `${action} → ${clipped(canonical(state), 300)}` };
    },
  };
}
