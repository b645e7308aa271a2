import type { StepEvent } from '../../agents/event.js';
import type { Snapshot } from '../../agents/meaning/snapshot.js';
import type { Run } from '../../check/result.js';
import { idlersOf, episodesOf, victimsOf } from './visible-run.js';

/** One moment of a run, with what led to it. */
export interface Frame extends Pick<StepEvent, 'deeds' | 'phase' | 'absent' | 'holeDeed'> {
  readonly snapshot: Snapshot;
  /** The hole has just acted, or destroyed those who stood on it. */
  readonly isStruck: boolean;
  /** For each agent in transit, in the order in which they set out, the node that it left. */
  readonly origins: ReadonlyMap<number, number>;
  /** The active agents who were not picked for the round. */
  readonly idle: readonly number[];
  /** By name. Only in the loop. */
  readonly starved: readonly string[];
}

/** The start of a visible run, and the end of each step or round. */
export function framesOf(run: Run): Frame[] {
  const { initial, loop = Infinity, starves } = run;
  const origins = new Map<number, number>();
  const start = {
    snapshot: initial as Snapshot,
    deeds: [],
    isStruck: false,
    idle: [],
    starved: [],
  };
  return [
    { ...start, origins: new Map() },
    ...episodesOf(run).map((episode, step) => {
      for (const { agent, from } of episode.deeds) {
        origins.delete(agent);
        if (episode.after.agents[agent].inTransit) origins.set(agent, from);
      }
      return {
        ...episode,
        snapshot: episode.after,
        isStruck: episode.holeDeed !== undefined || victimsOf(episode).length > 0,
        origins: new Map(origins),
        idle: idlersOf(episode),
        starved: starves && step >= loop ? starves.actors : [],
      };
    }),
  ];
}
