import type { Instance } from '../../agents/instance.js';
import type { Run } from '../../check/result.js';
import { decimal, showQuantity } from '../../exact/format.js';
import { Rational } from '../../exact/rational.js';
import { starvationOf } from '../../report/violation.js';
import { STILL } from '../../report/run-text.js';
import { spanOf, storyOf } from '../../report/story.js';
import type { Beat } from '../../report/story/phrases.js';
import { setupSentences } from '../../report/story/setup.js';
import { lastSnapshot, unitOf, visibleRun } from '../../report/story/visible-run.js';
import { listed } from '../../support/words.js';
import { markup, type Markup } from '../markup.js';
import { endingOf, LAST_STATE, type Ending } from '../network/captions.js';
import { networkView } from '../network/network-view.js';
import { recordingOf } from './recording.js';
import { stateView } from './state-view.js';
import type { View } from './view.js';

const LONGEST_FRACTION = 12;

/** Plays one or more runs of the same instance. browser/controls.ts brings it to life. */
export function player(name: string, wholeRuns: readonly Run[], instance?: Instance): Markup {
  const runs = wholeRuns.map((run) => visibleRun(run, instance));
  const unit = unitOf(instance);
  const title = unit === 'round' ? 'Round' : 'Step';
  const view = instance ? networkView(runs, instance) : stateView(runs);
  const recording = JSON.stringify(recordingOf(runs.map((run) => view.pictures(run))));
  return markup`<div class="player${view.isWide && ' wide'}" role="group" aria-label="${name}" tabindex="-1" data-unit="${title}" data-recording="${recording}">
    ${runs.length > 1 && markup`<div class="runs" role="group" aria-label="Runs, likeliest first">${runs.map(runButton)}</div>`}
    <div class="screen">
      ${view.panel}
      <noscript><p>The run plays only with JavaScript. The list has all its ${unit}s.</p></noscript>
      <div class="controls">
        <button type="button" class="play">Play</button>
        <button type="button" class="previous" aria-label="Previous ${unit}">←</button>
        <button type="button" class="next" aria-label="Next ${unit}">→</button>
        <input type="range" min="0" aria-label="${title}" autocomplete="off">
        <span class="position"></span>
      </div>
      <p class="caption" aria-live="polite"></p>
    </div>
    ${view.overview}
    <div class="story">${runs.map((run, index) => stepList(run, index, view, instance))}</div>
    <div class="details">${view.details}
      <p class="keys">Keys: ← and → move by one ${unit}, ↑ and ↓ by one line of the list, Home and End to either end.</p>
    </div>
  </div>`;
}

function chance(probability: Rational): Markup {
  const fraction = probability.toString();
  return fraction.length <= LONGEST_FRACTION
    ? markup`<small>chance ${fraction}</small>`
    : markup`<small title="${showQuantity(probability)}">chance ≈ ${decimal(probability)}</small>`;
}

function runButton({ probability }: Run, index: number): Markup {
  return markup`<button type="button">Run ${index + 1}
    ${chance(probability)}</button>`;
}

function stepList(run: Run, index: number, view: View, instance?: Instance): Markup {
  const { text, remark, tone } = closingOf(run, instance);
  const start = instance && setupSentences(run, instance).join(' ');
  const starved = run.starves && `, starving ${listed(run.starves.actors)}`;
  const item = (beat: Beat): Markup => {
    const { first, last, probability } = beat;
    const isInLoop = first >= (run.loop ?? Infinity);
    return markup`<li${isInLoop && markup` class="loop"`}>${
      first === run.loop && markup`<b>↻ From here on, for ever${starved}</b>`
    }<button data-step="${last + 1}" tabindex="-1"><i>${spanOf(beat)}</i><span>${view.line(run, beat)}${
      !probability.equals(Rational.ONE) && markup` ${chance(probability)}`
    }</span></button></li>`;
  };
  return markup`<ol class="steps" aria-label="Steps of run ${index + 1}" data-ending="${text}" data-remark="${remark}" data-tone="${tone}"${index > 0 && markup` hidden`}>
    <li><button data-step="0" tabindex="-1"><i>0</i><span>The start${start && `. ${start}`}</span></button></li>
    ${storyOf(run, instance).map(item)}
  </ol>`;
}

function closingOf(run: Run, instance?: Instance): Ending {
  if (run.loop === undefined) {
    const ending = instance ? endingOf(lastSnapshot(run), instance) : LAST_STATE;
    return run.isStill ? { ...ending, remark: STILL } : ending;
  }
  const text = `↻ This is the state before ${unitOf(instance)} ${run.loop + 1} again, so the run can loop for ever.`;
  return { text, remark: starvationOf(run) || (run.isStill ? STILL : ''), tone: 'plain' };
}
