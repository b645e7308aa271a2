// Tells a run of look-compute-move. Each turn is a sentence, and so is a stretch of looks that decide
// nothing.

import { canonical } from '../../engine/canonical.js';
import { counted, listed } from '../../support/words.js';
import { Narrator, type Sentence } from './phrases.js';
import { presentAt, type Episode } from './visible-run.js';

export class RobotNarrator extends Narrator {
  sentenceAt(first: number): Sentence {
    if (isIdleLook(this.episodes[first])) return this.#idleLooks(first);
    const [{ agent }] = this.episodes[first].deeds;
    return { first, last: first, text: `${this.say.agents([agent])} ${this.#turn(first)}` };
  }

  #idleLooks(first: number): Sentence {
    let next = first + 1;
    while (next !== this.loop && isIdleLook(this.episodes.at(next))) next++;
    const looks = this.episodes.slice(first, next).map(({ deeds }) => deeds[0]);
    const agents = [...new Set(looks.map(({ agent }) => agent))].sort((a, b) => a - b);
    const act =
      agents.length > 1
        ? 'look, and decide nothing'
        : `looks from ${this.say.node(looks[0].from)}, and decides nothing`;
    const count = looks.length > agents.length ? ` (${counted(looks.length, 'look')})` : '';
    return { first, last: next - 1, text: `${this.say.agents(agents)} ${act}${count}` };
  }

  #turn(step: number): string {
    const { phase, deeds, before, after } = this.episodes[step];
    const [{ agent, from, to }] = deeds;
    const here = this.say.node(from);
    if (phase === 'look') {
      return `looks from ${here}, and decides to ${this.say.plan(after.agents[agent])}`;
    }
    if (to === undefined) {
      const stop = after.agents[agent].status === 'stopped' && 'stops';
      const acts = [this.say.memory(agent, before, after), stop].filter(Boolean) as string[];
      return `computes at ${here}: it ${listed(acts)}`;
    }
    const company = this.say.agents(presentAt(before, to));
    const meeting = company && `, and joins ${company}`;
    return `moves ${here} → ${this.say.node(to)}${meeting}${this.#staleness(step, agent)}`;
  }

  /** A move on an outdated view is what sets this timing apart from rounds, so it is pointed out. */
  #staleness(step: number, agent: number): string {
    let look = step;
    while (this.episodes[look].phase !== 'look' || this.episodes[look].deeds[0].agent !== agent)
      look--;
    const [then, now] = [look, step].map((at) =>
      this.episodes[at].before.agents.map(({ node, memory }) => canonical([node, memory])),
    );
    const changed = [...now.keys()].filter(
      (other) => other !== agent && now[other] !== then[other],
    );
    if (changed.length === 0) return '';
    return ` (it looked in step ${look + 1}, and ${this.say.agents(changed)} ${changed.length > 1 ? 'have' : 'has'} acted since)`;
  }
}

function isIdleLook(episode: Episode | undefined): boolean {
  return episode?.deeds[0].waits === true;
}
