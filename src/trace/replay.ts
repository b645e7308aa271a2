// Replay uses the model's plain functions and nothing of the engine, so a reader who distrusts the
// engine can still trust a trace.

import { isDeepStrictEqual } from 'node:util';
import type { Run, RunStep, Witness } from '../check/result.js';
import { assembleRun, stepOf } from '../check/run.js';
import { canonical } from '../engine/canonical.js';
import type { Query } from '../engine/property.js';
import type { PlainModel, Subject } from '../engine/subject.js';
import { isRecord } from '../support/collections.js';
import { listed, quoted } from '../support/words.js';
import type { Trace, TracedState } from './format.js';
import { toItf } from './itf.js';

export type Replay =
  | { readonly fits: true; readonly run: Run }
  /** Step 0 is the initial state. No step is named where only the whole is at fault. */
  | { readonly fits: false; readonly step?: number; readonly reason: string };

/** A way through the model that fits the trace so far. Two outcomes may look alike in a trace. */
interface Reading {
  readonly state: unknown;
  readonly last?: { readonly step: RunStep; readonly before: Reading };
}

export function replay(trace: Trace, subject: Subject): Replay {
  const plain = subject.plain();
  const [start, ...rest] = trace.states;
  if (start['#meta'].index !== 0 || !matches(trace, start, plain.snapshot(plain.initial))) {
    return { fits: false, step: 0, reason: 'it is not the initial state' };
  }
  let readings: Reading[] = [{ state: plain.initial }];
  for (const [index, traced] of rest.entries()) {
    const next = advance(plain, trace, readings, traced, index + 1);
    if (typeof next === 'string') return { fits: false, step: index + 1, reason: next };
    readings = next;
  }
  const verdicts = readings.map((reading) => conclude(trace, subject, reading));
  return verdicts.find(({ fits }) => fits) ?? verdicts[0];
}

/** The readings one step on, or why there are none. */
function advance(
  plain: PlainModel,
  trace: Trace,
  readings: readonly Reading[],
  traced: TracedState,
  step: number,
): Reading[] | string {
  const { index, action, probability } = traced['#meta'];
  if (index !== step) return `it is numbered ${index}, so steps are missing or out of order`;
  const offers = readings.flatMap((before) =>
    plain.actions(before.state).map((offer) => ({ before, ...offer })),
  );
  const named = offers.filter(({ name }) => name === action);
  if (named.length === 0) {
    const possible =
      listed(offers.map(({ name }) => quoted(name))) || 'none, since the run has ended';
    return `${quoted(String(action))} cannot act here; the choices are ${possible}`;
  }
  const arriving = named
    .flatMap(({ before, name, outcomes }) =>
      outcomes.map(({ next, probability: chance, event }) => ({
        state: next,
        last: { before, step: stepOf(name, chance, plain.snapshot(next), event) },
      })),
    )
    .filter(({ last }) => matches(trace, traced, last.step.state));
  if (arriving.length === 0) return `${quoted(named[0].name)} does not lead to the recorded state`;
  const fitting = arriving.filter(({ last }) => last.step.probability.toString() === probability);
  if (fitting.length === 0) {
    return `its probability is ${arriving[0].last.step.probability.toString()}, not ${quoted(String(probability))}`;
  }
  if (fitting.length === 1) return fitting;
  return [...new Map(fitting.map((reading) => [canonical(reading.state), reading])).values()];
}

function matches({ vars }: Trace, traced: TracedState, snapshot: unknown): boolean {
  const variables = Object.fromEntries(Object.entries(traced).filter(([name]) => name !== '#meta'));
  const value = toItf(snapshot);
  return (
    isDeepStrictEqual(Object.keys(variables).sort(), vars.toSorted()) &&
    ((isRecord(value) && isDeepStrictEqual(variables, value)) ||
      isDeepStrictEqual(variables, { state: value }))
  );
}

function conclude(trace: Trace, subject: Subject, reading: Reading): Replay {
  const [states, steps] = [[reading.state], [] as RunStep[]];
  for (let { last } = reading; last; last = last.before.last) {
    states.push(last.before.state);
    steps.push(last.step);
  }
  states.reverse();
  const { '#meta': meta, loop } = trace;
  const run = assembleRun(subject.plain().snapshot(states[0]), steps.reverse(), loop);
  const refuse = (reason: string): Replay => ({ fits: false, reason });
  if (meta.steps !== steps.length) {
    const step = Math.min(meta.steps, steps.length) + 1;
    return {
      fits: false,
      step,
      reason: `the trace announces ${meta.steps} steps and has ${steps.length}`,
    };
  }
  if (
    loop !== undefined &&
    (loop >= steps.length || canonical(states[loop]) !== canonical(reading.state))
  ) {
    return refuse(`its last state is not the one at which its loop starts`);
  }
  if (meta.probability !== run.probability.toString()) {
    return refuse(
      `its probability is ${run.probability.toString()}, not ${quoted(meta.probability)}`,
    );
  }
  const query = subject.queries.get(meta.property);
  if (!query) return refuse(`the model has no property ${quoted(meta.property)}`);
  const flaw = flawOf(trace, query, subject.plain(), states);
  return flaw ? refuse(flaw) : { fits: true, run };
}

/** Why a true run does not show what the trace says, if it does not. */
function flawOf(
  { '#meta': { shows, property }, loop }: Trace,
  query: Query<unknown>,
  plain: PlainModel,
  states: readonly unknown[],
): string | undefined {
  const views = states.map((state) => plain.view(state));
  const name = quoted(property);
  const { kind, target, given } = query;
  if (!countsAgainst(query, shows)) return `no such run counts against ${name}`;
  if (given && !views.some((view) => given(view))) return `it never meets the condition of ${name}`;
  const reaches = views.some((view) => target(view));
  if (shows === 'reaches') {
    return reaches
      ? undefined
      : `it never ${kind === 'always' ? 'breaks' : 'reaches the goal of'} ${name}`;
  }
  if (reaches) return `it reaches the goal of ${name}`;
  const isOver = loop !== undefined || plain.actions(states[states.length - 1]).length === 0;
  return isOver ? undefined : 'it stops while steps are still possible';
}

/** Whether runs that reach the target, or runs that miss it, are the offending ones. */
function countsAgainst(
  { kind, atLeast, atMost, isComplement = false }: Query<unknown>,
  shows: Witness['shows'],
): boolean {
  const reaches = shows === 'reaches';
  if (kind === 'probability') return (reaches !== isComplement ? atMost : atLeast) !== undefined;
  if (kind === 'expectedCost') return (reaches ? (atMost ?? atLeast) : atMost) !== undefined;
  return kind === (reaches ? 'always' : 'eventually');
}
