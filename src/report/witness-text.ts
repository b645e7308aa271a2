import { hasMarks, isBasic } from '../agents/execution-model.js';
import type { Instance } from '../agents/instance.js';
import type { Adversary, Run } from '../check/result.js';
import { showQuantity } from '../exact/format.js';
import { clipped, counted, printable } from '../support/words.js';
import type { Violation } from '../pipeline/results.js';
import { shareListed, hasEnded, headlineOf, starvationOf } from './violation.js';
import { indented, wrapped } from './layout.js';
import { RUN_WIDTH, runText, silenceText } from './run-text.js';
import { storyOf } from './story.js';
import { undoneText } from './story/marks.js';
import type { Beat } from './story/phrases.js';
import { episodesOf, unitOf, visibleRun } from './story/visible-run.js';

const MOST_DECISIONS = 6;

export function violationText(violation: Violation): string[] {
  const { witness, instance } = violation;
  const { adversary, runs } = witness;
  const headline = wrapped(printable(`${headlineOf(violation)} ${shareListed(witness)}`.trim()));
  const told = (run: Run): string[] =>
    indented([...runText(run, instance), ...endingText(run, violation)]);
  if (!adversary) return [...headline, '', ...told(runs[0])];
  const [likeliest, ...others] = runs;
  const lines = [...headline];
  if (likeliest) {
    lines.push(
      '',
      `  ${others.length > 0 ? 'Run 1, the likeliest' : 'The run'}, with probability ${showQuantity(likeliest.probability)}:`,
    );
    lines.push(...told(likeliest));
  }
  if (others.length > 0) lines.push('', '  The next likeliest:');
  const stories = runs.map((run) => storyOf(visibleRun(run, instance), instance));
  others.forEach((run, index) => {
    const text = variantText(run, stories[index + 1], stories.slice(0, index + 1), instance);
    lines.push(...wrapped(text, `    Run ${index + 2}, `));
  });
  return [...lines, '', ...indented(adversaryText(adversary, instance))];
}

function endingText(run: Run, violation: Violation): string[] {
  if (hasEnded(run, violation)) return silenceText(run, violation.instance);
  const starvation = run.starves
    ? ['', ...wrapped(printable(starvationOf(run)), '', RUN_WIDTH)]
    : [];
  return [...undoneLoopText(run, violation), ...starvation];
}

/** Why a lasso counts against `silent`, where the goal is marks. */
function undoneLoopText(whole: Run, { property, instance }: Violation): string[] {
  if (!instance || !hasMarks(instance.model) || property !== 'silent') return [];
  const run = visibleRun(whole, instance);
  const loop = episodesOf(run).slice(run.loop ?? Infinity);
  const reasons = loop.map(({ after }) => undoneText(after, instance));
  const reason = reasons.find(Boolean);
  if (!reason) return [];
  const when = reasons.every(Boolean) ? 'is never done in this loop' : 'is undone again and again';
  return wrapped(printable(`The search ${when}: ${reason}.`), '  ', RUN_WIDTH);
}

/** A run by the sentence in which it parts from all likelier ones. */
function variantText(
  run: Run,
  beats: readonly Beat[],
  earlier: readonly Beat[][],
  instance?: Instance,
): string {
  const partings = earlier.map((told) =>
    beats.findIndex(({ text }, at) => text !== told.at(at)?.text),
  );
  const parting = Math.max(...partings);
  const chance = showQuantity(run.probability);
  if (parting === -1) return chance;
  const { first, text } = beats[parting];
  const when = unitOf(instance) === 'round' ? 'from round' : 'at step';
  return `${chance}: like run ${partings.indexOf(parting) + 1}, but ${when} ${first + 1} ${text}`;
}

function adversaryText({ decisions }: Adversary, instance?: Instance): string[] {
  if (decisions.length === 0) return ['The adversary never has a choice that matters.'];
  const heading = `The adversary's strategy has ${counted(decisions.length, 'decision')}`;
  if (instance) {
    const topic = isBasic(instance.model) ? ' on who steps next' : '';
    return wrapped(`${heading}${topic}; --json lists them.`, '', RUN_WIDTH);
  }
  const shown = decisions.slice(0, MOST_DECISIONS);
  return [
    `${heading}${shown.length < decisions.length ? '; --json lists them all' : ''}:`,
    ...shown.map(({ state, action }) => printable(`  in ${clipped(state, 120)}: ${action}`)),
  ];
}
