// Tells a run in rounds. A round is a sentence, and so is a stretch of rounds in which every agent
// just keeps walking or keeps still, and reads nothing new.

import type { Deed } from '../../agents/event.js';
import { canonical } from '../../engine/canonical.js';
import { listed } from '../../support/words.js';
import { Narrator, plural, usesNode, writes, type Sentence } from './phrases.js';
import { idlersOf, presentAt, victimsOf, type Episode } from './visible-run.js';

/**
 * Splits a round's sentence into its clauses, one for each agent, to put each on a line of its own.
 */
export function clausesOf(sentence: string): string[] {
  return sentence.split(/(?<=;) /);
}

export class RoundNarrator extends Narrator {
  sentenceAt(first: number): Sentence {
    const episode = this.episodes[first];
    const pace = this.#paceOf(episode);
    const goesOn = (next: number): boolean =>
      next < this.episodes.length &&
      next !== this.loop &&
      this.#paceOf(this.episodes[next]) === pace;
    let last = first;
    while (pace !== undefined && goesOn(last + 1)) last++;
    const link = episode.absent?.map((node) => this.say.node(node)).join('–');
    const clauses = [
      ...(link ? [`the link ${link} is absent`] : []),
      ...this.#agentClauses(this.episodes.slice(first, last + 1)),
      ...this.#idlers(episode),
      ...this.#overwrites(episode),
      ...this.#aftermath(episode),
    ];
    return { first, last, text: clauses.join('; ') };
  }

  /** Who moves, and what each reads. Undefined where there is more to tell than that. */
  #paceOf(episode: Episode): string | undefined {
    const { deeds, absent, after } = episode;
    const isDull = (deed: Deed): boolean =>
      !changesNode(deed) && after.agents[deed.agent].status === 'active';
    if (!deeds.every(isDull) || this.#aftermath(episode).length > 0) return undefined;
    const gaits = deeds.map(({ agent, to, isBlocked, access }) =>
      canonical([agent, to === undefined, isBlocked, access && [access.after]]),
    );
    return JSON.stringify([absent, gaits.sort()]);
  }

  /** In the order of their steps. Agents that do the same share a clause, unless that order matters. */
  #agentClauses(stretch: readonly Episode[]): string[] {
    const [{ deeds }] = stretch;
    const isRace = deeds.some(changesNode);
    const groups = new Map<string | number, { agents: number[]; phrases: string[] }>();
    for (const deed of deeds) {
      const phrases = this.#phrasesOf(deed, stretch);
      const key = isRace && usesNode(deed) ? deed.agent : phrases.join();
      groups.set(key, { agents: [...(groups.get(key)?.agents ?? []), deed.agent], phrases });
    }
    return Array.from(groups.values(), ({ agents, phrases }) => {
      const agreeing = agents.length > 1 ? phrases.map(plural) : phrases;
      return `${this.say.agents(agents)} ${listed(agreeing)}`;
    });
  }

  #phrasesOf(deed: Deed, stretch: readonly Episode[]): string[] {
    const [{ before, deeds }, { after }] = [stretch[0], stretch[stretch.length - 1]];
    const own = stretch.flatMap((episode) =>
      episode.deeds.filter(({ agent }) => agent === deed.agent),
    );
    const isLate = deeds.find(({ report }) => report) !== deed;
    const motion = this.#motion(own, stretch[0]);
    const ending = this.say.ending(deed, after, isLate);
    const handling =
      motion && own.length > 1
        ? this.say.handling(deed, false).map((phrase) => `${phrase} each time`)
        : this.say.handling(deed);
    const acts = [...handling, motion, ending].filter(Boolean);
    const here = `at ${this.say.node(deed.from)}`;
    if (motion || ending || changesNode(deed))
      return acts[0] === 'stops' ? [`stops ${here}`] : acts;
    const rest = acts.at(0) ?? `${own.every(({ waits }) => waits) ? 'waits' : 'stays'} ${here}`;
    return [rest, this.say.memory(deed.agent, before, after)].filter(Boolean);
  }

  #motion(own: readonly Deed[], { before }: Episode): string {
    const [deed] = own;
    if (deed.to === undefined) return '';
    if (deed.isFatal) return this.say.death(deed);
    if (!deed.isBlocked) return this.say.walk(own, before);
    return `fails to cross from ${this.say.node(deed.from)} to ${this.say.node(deed.to)}`;
  }

  /** The active agents whom the adversary did not pick for a semi-synchronous round. */
  #idlers(episode: Episode): string[] {
    const idle = idlersOf(episode);
    if (idle.length === 0) return [];
    return [`${this.say.agents(idle)} ${idle.length > 1 ? 'are' : 'is'} not picked`];
  }

  /** With simultaneous access nobody sees a write of this round, so it may be lost unnoticed. */
  #overwrites({ deeds, after, holeDeed }: Episode): string[] {
    if (this.instance.model.access !== 'simultaneous') return [];
    const clauses = deeds.flatMap(({ team, from, access }) => {
      const left = after.whiteboards[team][from - 1];
      const isLost = access && writes(access) && canonical(access.after) !== canonical(left);
      if (!isLost || (holeDeed && from === this.instance.hole)) return [];
      return `the last write at ${this.say.node(from)} leaves ${this.say.board(team, left)}`;
    });
    return [...new Set(clauses)];
  }

  /** What the hole does once all have crossed, and who has then come together. */
  #aftermath(episode: Episode): string[] {
    const { before, after, holeDeed } = episode;
    const victims = this.say.agents(victimsOf(episode));
    const holeActs = [holeDeed, victims && `destroys ${victims}`].filter(Boolean).join(', and ');
    const nodes = this.instance.model.meetings ? after.agents.map(({ node }) => node) : [];
    const meetings = [...new Set(nodes)].flatMap((node) => {
      const present = node > 0 ? presentAt(after, node) : [];
      const origins = new Set(present.map((agent) => before.agents[agent].node));
      return origins.size > 1 ? `${this.say.agents(present)} meet at ${this.say.node(node)}` : [];
    });
    if (!holeActs) return meetings;
    return [`the hole ${this.say.node(this.instance.hole)} ${holeActs}`, ...meetings];
  }
}

function changesNode({ access, drop, mark }: Deed): boolean {
  return drop !== 0 || mark !== undefined || (access !== undefined && writes(access));
}
