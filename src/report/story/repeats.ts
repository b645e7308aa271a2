// A patrol or a cautious walk repeats the same few steps again and again, each time a little
// further on. The text tells them once, and then says how often they repeat.

import { hasCommonPorts, hasMap } from '../../agents/execution-model.js';
import type { Instance } from '../../agents/instance.js';
import type { Run } from '../../check/result.js';
import { canonical } from '../../engine/canonical.js';
import { product } from '../../exact/rational.js';
import { grouped, listed, printable } from '../../support/words.js';
import { Phrases, type Beat } from './phrases.js';
import { portsIn, episodesOf, unitOf, type Episode } from './visible-run.js';

const LONGEST_PERIOD = 12;
const FEWEST_REPEATS = 2;
const FEWEST_BEATS_SAVED = 8;

/** The beats of a visible run, with one in place of all the repeats of a pattern. */
export function withoutRepeats(beats: readonly Beat[], run: Run, instance: Instance): Beat[] {
  const episodes = episodesOf(run);
  const shapes = beats.map(({ first, last, probability }) =>
    JSON.stringify([
      first >= (run.loop ?? Infinity),
      probability,
      episodes.slice(first, last + 1).map((episode) => shapeOf(episode, instance)),
    ]),
  );
  const shortened: Beat[] = [];
  for (let at = 0; at < beats.length;) {
    const { period = 1, repeats = 0 } = patternAt(shapes, at) ?? {};
    const told = beats.slice(at, at + period);
    const rest = beats.slice(at + period, at + period * (repeats + 1));
    shortened.push(...told);
    if (repeats > 0) {
      const [first, { last }] = [rest[0].first, rest[rest.length - 1]];
      const [from, unit] = [told[0].first + 1, unitOf(instance)];
      const pattern = from === first ? `${unit} ${from}` : `${unit}s ${from}–${first}`;
      const isByPort = hasMap(instance.model) || hasCommonPorts(instance.model);
      const way = isByPort ? 'by the same ports' : 'in the same directions';
      const text = `as in ${pattern}, ${grouped(repeats)} more times, ${way}`;
      shortened.push({
        first,
        last,
        text: printable(`${text}; then ${placesAfter(episodes[last], instance)}`),
        probability: product(rest.map(({ probability }) => probability)),
      });
    }
    at += told.length + rest.length;
  }
  return shortened;
}

/** All that a sentence tells of an episode, but for the agents' nodes and memories. */
function shapeOf({ deeds, phase, absent, holeDeed, after }: Episode, instance: Instance): unknown {
  const company = after.agents.map(({ node, status }) => [
    status,
    after.agents.findIndex((other) => other.node === node),
  ]);
  const acts = deeds.map(({ agent, from, to = 0, mark = 0, access, drop, missed, waits }) => [
    [agent, drop, missed, waits],
    [to, mark, after.agents[agent].plan?.to ?? 0].map((end) =>
      portsIn(after, instance, from).indexOf(end),
    ),
    mark > 0 && mark === instance.hole,
    [absent?.includes(from), absent?.includes(to)],
    access && canonical([access.before, access.after]),
  ]);
  return [phase, absent, holeDeed, company, acts];
}

/** The shortest pattern that begins here and repeats often enough to be worth folding. */
export function patternAt(
  shapes: readonly (string | number)[],
  at: number,
  longestPeriod = LONGEST_PERIOD,
): { period: number; repeats: number } | undefined {
  for (let period = 1; period <= longestPeriod; period++) {
    let end = at + period;
    while (end < shapes.length && shapes[end] === shapes[end - period]) end++;
    const repeats = Math.floor((end - at) / period) - 1;
    if (repeats >= FEWEST_REPEATS && period * repeats > FEWEST_BEATS_SAVED)
      return { period, repeats };
  }
  return undefined;
}

function placesAfter({ after }: Episode, instance: Instance): string {
  const say = new Phrases(instance);
  const places = after.agents
    .filter(({ status }) => status === 'active')
    .map(
      ({ name, node, inTransit }) =>
        `${name} is ${inTransit ? 'bound for' : 'at'} ${say.node(node)}`,
    );
  return listed(places);
}
