// Tells a run in which one agent steps at a time. Every move is in one sentence, and a Δ-visit is a
// single one.

import { counted, listed } from '../../support/words.js';
import { Narrator, usesNode, type Sentence } from './phrases.js';
import { presentAt } from './visible-run.js';

export class TurnNarrator extends Narrator {
  readonly #deeds = this.episodes.map(({ deeds }) => deeds[0]);

  sentenceAt(first: number): Sentence {
    const deed = this.#deeds[first];
    const { before } = this.episodes[first];
    const [count, ...motion] = this.#motion(first);
    const last = first + count - 1;
    const arrives = before.agents[deed.agent].inTransit;
    const company = this.say.agents(this.#company(first));
    const acts = [
      ...this.say.handling(deed, !arrives),
      ...motion,
      this.say.ending(this.#deeds[last], this.episodes[last].after),
    ].filter(Boolean);
    const phrases = [
      arrives ? `arrives at ${this.say.node(deed.from)}` : '',
      company && `meets ${company}`,
      ...(acts.length > 0 ? acts : [this.#thought(first)]),
    ].filter(Boolean);
    const text = listed(phrases) || `stays at ${this.say.node(deed.from)}`;
    return { first, last, text: `${this.say.agents([deed.agent])} ${text}` };
  }

  #thought(step: number): string {
    const { before, after } = this.episodes[step];
    return this.say.memory(this.#deeds[step].agent, before, after);
  }

  /** Those whom the agent finds as it arrives. A walker looks at nobody. */
  #company(step: number): number[] {
    const [{ before }, { agent, from }] = [this.episodes[step], this.#deeds[step]];
    const { inTransit, walking } = before.agents[agent];
    return this.instance.model.meetings && inTransit && walking === 0
      ? presentAt(before, from)
      : [];
  }

  /** How many steps from `first` on make one motion, and its phrases. */
  #motion(first: number): [number, ...string[]] {
    const deed = this.#deeds[first];
    if (deed.to === undefined) return [1];
    if (this.#isFatal(first)) return [1, this.say.death(deed)];
    if (this.#startsVisit(first)) {
      const { rounds: trips } = this.instance.teams[deed.team].context;
      const way = `${counted(trips, 'round trip')} to ${this.say.node(deed.to)}`;
      return [2 * trips, `Δ-visits ${this.say.node(deed.from)} (${way})`];
    }
    const count = this.#startsShuttle(first)
      ? this.#shuttleLength(first, Infinity)
      : this.#walkLength(first);
    const [{ before }, { after }] = [this.episodes[first], this.episodes[first + count - 1]];
    const walked = this.#deeds.slice(first, first + count);
    const begun = after.agents[deed.agent].inTransit ? walked.pop() : undefined;
    const isPlaced = count > 1 || usesNode(deed) || before.agents[deed.agent].inTransit;
    const origin = isPlaced ? '' : ` from ${this.say.node(deed.from)}`;
    return [
      count,
      walked.length > 0 ? this.say.walk(walked, after) : '',
      begun
        ? `sets out${origin} for ${this.say.node(begun.to)}${this.say.byPort(begun, after)}`
        : '',
    ];
  }

  #isFatal(step: number): boolean {
    return this.episodes[step].after.agents[this.#deeds[step].agent].status === 'destroyed';
  }

  /** Whether the step is one more safe move of the agent that made the one before, and no more. */
  #continues(step: number): boolean {
    const [previous, deed] = [this.#deeds[step - 1], this.#deeds.at(step)];
    if (deed?.to === undefined || usesNode(deed) || step === this.loop) return false;
    return deed.agent === previous.agent && !this.#isFatal(step) && !this.#company(step).length;
  }

  #walkLength(first: number): number {
    let next = first + 1;
    while (this.#continues(next) && !this.#startsVisit(next) && !this.#startsShuttle(next)) next++;
    return next - first;
  }

  /** The number of moves over one link, to and fro, from this one on. */
  #shuttleLength(first: number, most: number): number {
    let length = 1;
    while (
      length < most &&
      this.#continues(first + length) &&
      this.#deeds[first + length].to === this.#deeds[first + length - 1].from
    ) {
      length++;
    }
    return length;
  }

  /** A Δ-visit that is cut short, or the like. */
  #startsShuttle(step: number): boolean {
    return this.#shuttleLength(step, 4) === 4 && !this.#startsVisit(step + 1);
  }

  /**
   * Whether a Δ-visit starts at this step: the agent turns back the way it came, and makes Δ round
   * trips. If it uses the whiteboard first and has more than those moves ahead, the step may
   * instead be the way to the node that it will visit.
   */
  #startsVisit(step: number): boolean {
    const deed = this.#deeds.at(step);
    if (deed?.to === undefined || this.#isFatal(step)) return false;
    const { walking, inTransit } = this.episodes[step].after.agents[deed.agent];
    if (this.instance.model.hole !== 'random' || inTransit) return false;
    const moves = 2 * this.instance.teams[deed.team].context.rounds;
    let earlier = step - 1;
    while (earlier >= 0 && this.#deeds[earlier].agent !== deed.agent) earlier--;
    if (moves === 0 || this.#deeds[earlier]?.from !== deed.to) return false;
    return this.#shuttleLength(step, moves) === moves && !(deed.access && walking >= moves);
  }
}
