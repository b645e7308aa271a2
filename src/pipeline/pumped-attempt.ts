// One grain of pumped rings, put through the pipeline in place of a real ring.

import type { Landmarks } from '../agents/ring/beginnings.js';
import type { Precision } from '../agents/ring/stretches.js';
import { Observations, PumpedSystem } from '../agents/ring/system.js';
import type { AnySubject, ProtocolSubject, Subjects } from '../agents/subjects.js';
import type { Specification } from '../check/specification.js';
import { conditionsOf, partsOf, type Query } from '../engine/query.js';
import { lazy, memoized } from '../support/collections.js';
import { ModelError } from '../support/errors.js';
import { decide } from './decide.js';
import type { Problem } from './problem.js';
import type { InstanceRecord } from './record.js';

const MOST_STATES = 300_000;

export type Grain = Precision & Landmarks;

export interface Attempt {
  /** Absent if the protocol has a `fault` there, which may lie on no real run. */
  readonly record?: InstanceRecord;
  readonly fault?: string;
  readonly observed: Observations;
  /** What the property has read that a pumped ring makes up. */
  readonly forbidden: (name: string) => string | undefined;
}

export function attempt(problem: Problem, names: readonly string[], grain: Grain): Attempt {
  const observed = new Observations();
  const maxStates = problem.options.maxStates ?? MOST_STATES;
  const pumped = (real: ProtocolSubject): ProtocolSubject => ({
    ...real,
    // Only the analysis of fair runs looks for loops. Where the model has no fairness, no step has an actor.
    fairness: real.fairness === 'none' ? 'weak' : real.fairness,
    defaultMaxStates: maxStates,
    full: lazy(
      () =>
        new PumpedSystem(
          real.instance,
          { ...grain, maxStates, isFair: real.fairness !== 'none' },
          observed,
        ),
    ),
    reductions: undefined,
    deferral: undefined,
  });
  const namesOf = new Map<unknown, string[]>();
  // A premise is left out, which only asks for more.
  const specification: Specification = {
    isForPBelowOne: problem.specifications[0].isForPBelowOne,
    queriesOf: memoized((subject: AnySubject) => {
      const all = problem.specifications[0].queriesOf(subject);
      const asked = names.map(
        (name) => [name, partsOf(all.get(name) as Query<unknown>)[0]] as const,
      );
      for (const [name, query] of asked) {
        for (const condition of conditionsOf(query))
          namesOf.set(condition, [...(namesOf.get(condition) ?? []), name]);
      }
      return new Map(asked);
    }),
  };
  const regimes = problem.proof?.regimes.map((regime) => ({
    ...regime,
    subjects: (trips?: number): Subjects => {
      const real = regime.subjects(trips);
      return { ...real, at: (hole) => pumped(real.at(hole)) };
    },
  }));
  const forbidden = (name: string): string | undefined =>
    [...observed.forbidden].find(
      ([condition]) => namesOf.get(condition)?.includes(name) ?? true,
    )?.[1];
  try {
    const [record] = decide(
      {
        ...problem,
        at: (hole) => pumped(problem.at(hole) as ProtocolSubject) as AnySubject,
        specifications: [specification],
        proof: problem.proof &&
          regimes && { ...problem.proof, regimes, isWorstAlone: true, isVerdictAlone: true },
      },
      problem.holes[0],
    );
    return { record, observed, forbidden };
  } catch (thrown) {
    if (thrown instanceof ModelError)
      return { fault: thrown.message.split('\n')[0], observed, forbidden };
    throw thrown;
  }
}
