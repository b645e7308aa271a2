import type { Adversary } from '../check/result.js';
import { instanceLines } from '../report/heading.js';
import type { Violation } from '../pipeline/results.js';
import { shareListed, headlineOf } from '../report/violation.js';
import { clipped, counted } from '../support/words.js';
import { markup, type Markup } from './markup.js';
import { headingNote, table } from './widgets.js';
import { player } from './player/player.js';
import { meaningOf } from './terms.js';

const MOST_DECISIONS = 100;
const LONGEST_STATE = 1000;

export function violationSection(violation: Violation): Markup {
  const { property, witness, instance } = violation;
  const meaning = instance && meaningOf(property, instance);
  return markup`<div class="violation">
    <p class="headline">${headlineOf(violation)}</p>
    <p class="quiet">${shareListed(witness)}${meaning && markup` Here <code>${property}</code> is ${meaning}.`}</p>
    ${headingNote(instance && instanceLines(instance))}
    ${witness.runs.length > 0 && player(`Counterexample to ${property}`, witness.runs, instance)}
    ${witness.adversary && strategy(witness.adversary)}
  </div>`;
}

function strategy({ decisions }: Adversary): Markup {
  if (decisions.length === 0)
    return markup`<p class="quiet">No choice is left to the adversary.</p>`;
  const rows = decisions
    .slice(0, MOST_DECISIONS)
    .map(({ state, action }) => [action, markup`<code>${clipped(state, LONGEST_STATE)}</code>`]);
  return markup`<details class="strategy">
    <summary>The adversary's strategy: ${counted(decisions.length, 'decision')}</summary>
    ${table('Decisions', ['It picks', 'in the state'], rows)}
    ${
      rows.length < decisions.length &&
      markup`<p class="quiet">These are the first ${rows.length}. <code>holecheck check --json</code> lists them all.</p>`
    }
  </details>`;
}
