// A run as its reader counts it. The adversary's setup comes before the start, and the hole's act is
// the last part of a step or round, so neither is a step of its own here.

import type { StepEvent } from '../../agents/event.js';
import { hasRounds } from '../../agents/execution-model.js';
import type { Instance } from '../../agents/instance.js';
import type { Snapshot } from '../../agents/meaning/snapshot.js';
import type { Run, RunStep } from '../../check/result.js';
import { canonical } from '../../engine/canonical.js';

/** One step or round of a protocol. */
export interface Episode extends StepEvent {
  readonly before: Snapshot;
  readonly after: Snapshot;
}

/** A loop that began with the hole's act begins with the next step instead. */
export function visibleRun(run: Run, instance: Instance | undefined): Run {
  if (!instance) return run;
  const kindAt = (index: number): StepEvent['kind'] => (run.steps[index].event as StepEvent).kind;
  const startsWithHole = run.loop !== undefined && kindAt(run.loop) === 'hole';
  const taken = startsWithHole ? [...run.steps, run.steps[run.loop]] : run.steps;
  const loopStart = startsWithHole ? run.loop + 1 : run.loop;
  const steps: RunStep[] = [];
  let [initial, loop] = [run.initial, run.loop];
  for (const [index, step] of taken.entries()) {
    if (index === loopStart) loop = steps.length;
    const { kind, holeDeed } = step.event as StepEvent;
    if (kind === 'setup') initial = step.state;
    else if (kind !== 'hole') steps.push(step);
    else {
      const { action, probability, event } = steps.pop() as RunStep;
      const whole = { ...(event as StepEvent), holeDeed };
      steps.push({ action, probability, state: step.state, event: whole });
    }
  }
  return { ...run, initial, isStill: run.isStill, steps, loop };
}

/** A visible run that is still, up to its last change. Any other stays whole. */
export function untilStill(run: Run): Run {
  if (!run.isStill) return run;
  const end = canonical(lastSnapshot(run));
  const states = [run.initial, ...run.steps.map(({ state }) => state)];
  const length = states.findLastIndex((state) => canonical(state) !== end) + 1;
  return { ...run, steps: run.steps.slice(0, length), loop: undefined };
}

/** Of a visible run. */
export function episodesOf({ initial, steps }: Run): Episode[] {
  return steps.map(({ event, state }, index) => ({
    ...(event as StepEvent),
    before: (index === 0 ? initial : steps[index - 1].state) as Snapshot,
    after: state as Snapshot,
  }));
}

export function lastSnapshot({ initial, steps }: Run): Snapshot {
  return (steps.at(-1)?.state ?? initial) as Snapshot;
}

/** What a visible run is counted in. */
export function unitOf(instance: Instance | undefined): 'round' | 'step' {
  return instance && hasRounds(instance.model) ? 'round' : 'step';
}

/** Those whom the hole destroyed once they had crossed, as against while they did. */
export function victimsOf({ before, after, deeds }: Episode): number[] {
  return [...after.agents.keys()].filter(
    (agent) =>
      after.agents[agent].status === 'destroyed' &&
      before.agents[agent].status !== 'destroyed' &&
      !deeds.some((deed) => deed.agent === agent && deed.isFatal),
  );
}

/** The active agents who took no part in a round. */
export function idlersOf({ kind, before, deeds }: Episode): number[] {
  if (kind !== 'round') return [];
  return [...before.agents.keys()].filter(
    (agent) =>
      before.agents[agent].status === 'active' && !deeds.some((deed) => deed.agent === agent),
  );
}

/** The agents who can be seen on the node. */
export function presentAt({ agents }: Snapshot, place: number): number[] {
  return [...agents.keys()].filter(
    (agent) => agents[agent].node === place && !agents[agent].inTransit,
  );
}

/** The neighbour behind each port of the node. */
export function portsIn(
  snapshot: Snapshot,
  { context }: Instance,
  node: number,
): readonly number[] {
  return snapshot.ports?.[node - 1] ?? context.network.neighbours(node);
}
