// Cautions say where a pass may mislead. Some come from what the protocol or a condition was seen to
// do. The others come from a second question about a property, which this file puts.

import { CAUTIONS } from '../agents/cautions.js';
import type { Verdict } from '../check/result.js';
import type { Specification } from '../check/specification.js';
import { partsOf, type Query } from '../engine/query.js';
import { quoted } from '../support/words.js';
import type { InstanceRecord } from './record.js';

/** Decides, in place of each property, the query that is made from it. */
export function askingInstead(
  specification: Specification,
  change: (query: Query<unknown>) => Query<unknown>,
): Specification {
  const changed = (query: Query<unknown>): Query<unknown> =>
    query.parts
      ? {
          ...query,
          parts: new Map(Array.from(query.parts, ([node, part]) => [node, change(part)])),
        }
      : change(query);
  return {
    ...specification,
    queriesOf: (subject) =>
      new Map(
        Array.from(specification.queriesOf(subject), ([name, query]) => [name, changed(query)]),
      ),
  };
}

export function hasCause(query: Query<unknown>): boolean {
  return partsOf(query).every(({ trigger }) => trigger);
}

/** Holds if the cause of a `leadsTo` never occurs. */
export function neverCaused({ trigger, target }: Query<unknown>): Query<unknown> {
  return {
    kind: 'always',
    pattern: 'reach',
    target: trigger ?? target,
    isComplement: true,
    bounds: [],
  };
}

export function withDroppedBounds(query: Query<unknown>): Query<unknown> {
  return { ...query, bounds: query.droppedBounds ?? [] };
}

export function droppedBoundCaution(name: string, verdict: Verdict | undefined): string[] {
  if (verdict !== 'violated') return [];
  return [
    `${quoted(name)} breaks its default bound, which no longer counts since \`bounds\` states others. State it too, or write \`${name}: {}\` to do without.`,
  ];
}

/** The cautions of many instances. They do not depend on the order in which those come. */
export class Cautions {
  readonly #ofInstances = new Set<string>();
  /** By property, whether it has held without a cause in all instances so far. */
  readonly #isVacuous = new Map<string, boolean>();
  /** Picks have had a use if any one instance has asked for them. */
  #asksNothing = true;
  /** By property, the doubts that all instances so far have had. */
  readonly #doubts = new Map<string, readonly string[]>();

  add({ cautions = [], properties }: InstanceRecord): this {
    for (const caution of cautions) this.#ofInstances.add(caution);
    this.#asksNothing &&= cautions.includes(CAUTIONS.asksNothing);
    if (!this.#asksNothing) this.#ofInstances.delete(CAUTIONS.asksNothing);
    for (const name in properties) {
      const { verdict, isVacuous = false, doubts } = properties[name];
      const earlier = this.#doubts.get(name);
      if (verdict !== 'inconclusive' && earlier?.length !== 0) {
        this.#doubts.set(name, doubts?.filter((one) => earlier?.includes(one) ?? true) ?? []);
      }
      if (verdict) this.#isVacuous.set(name, isVacuous && (this.#isVacuous.get(name) ?? true));
    }
    return this;
  }

  /** The properties whose cause occurs in no instance. */
  get causeless(): string[] {
    return [...this.#isVacuous].flatMap(([name, isVacuous]) => (isVacuous ? [name] : []));
  }

  get sentences(): string[] {
    const vacuous = this.causeless.map(
      (name) =>
        `The property ${quoted(name)} holds only because the cause of its \`leadsTo\` never occurs.`,
    );
    const doubts = new Set([...this.#doubts.values()].flat());
    return [...this.#ofInstances, ...vacuous, ...doubts].sort();
  }
}
