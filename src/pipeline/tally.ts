// Sums up records in little memory. The outcome does not depend on the order in which they come.

import { boundsIn, breaks, isUpper } from '../engine/bounds.js';
import { quantityOf, rationalOf } from '../exact/format.js';
import { Cautions } from './cautions.js';
import { FormulaTally } from './formula-tally.js';
import { Leader, type Entry } from './leader.js';
import type { InstanceRecord, PropertyRecord } from './record.js';

/** The one measure of every protocol that is the worse the lower it is, bounded or not. */
const MEASURE_OF_SUCCESS = 'correctGivenReport';

export class PropertyTally<Own extends Entry> {
  /** The instances on which no limit kept the property from an answer. */
  decided = 0;
  violations = 0;
  isJudged = false;
  /** As in a check: absent if the property has no such value, null if it is never defined. */
  min: string | null | undefined;
  max: string | null | undefined;
  /** The first instance that was left open. */
  readonly open = new Leader<Own>();
  readonly formulas = { min: new FormulaTally<Own>('min'), max: new FormulaTally<Own>('max') };
  #isLowBad: boolean;
  readonly #lowest = new Leader<Own>(-1);
  readonly #highest = new Leader<Own>();
  readonly #tooLow = new Leader<Own>(-1);
  readonly #tooHigh = new Leader<Own>();

  constructor(name: string) {
    this.#isLowBad = name === MEASURE_OF_SUCCESS;
  }

  get worstEnd(): 'min' | 'max' {
    return this.#isLowBad ? 'min' : 'max';
  }

  /** Bounds may vary with the network, so a violation counts for more than any value. */
  get worst(): Own | undefined {
    const extreme = this.#isLowBad ? this.#lowest : this.#highest;
    return this.#tooHigh.entry ?? this.#tooLow.entry ?? extreme.entry;
  }

  add(entry: Own, values: PropertyRecord, count: number, group?: string): void {
    const { min, max, proof, verdict } = values;
    if (verdict === 'inconclusive') return this.open.offer(entry);
    this.decided += count;
    this.isJudged ||= verdict !== undefined;
    this.#isLowBad ||= hasOnlyLowerBounds(values);
    if (proof) for (const end of Object.values(this.formulas)) end.add(entry, proof, count, group);
    if (min) this.#lowest.offer(entry, min);
    if (max) this.#highest.offer(entry, max);
    if (min !== undefined) this.min = this.#lowest.value || null;
    if (max !== undefined) this.max = this.#highest.value || null;
    if (verdict !== 'violated') return;
    this.violations += count;
    if (!max) this.#tooHigh.offer(entry);
    else if (!min || isTooHigh(max, values)) this.#tooHigh.offer(entry, max);
    else this.#tooLow.offer(entry, min);
  }
}

function hasOnlyLowerBounds(values: PropertyRecord): boolean {
  const bounds = values.proof?.bounds ?? boundsIn(values);
  return bounds.length > 0 && !bounds.some(isUpper);
}

function isTooHigh(max: string, values: PropertyRecord): boolean {
  return boundsIn(values)
    .filter(isUpper)
    .some(({ relation, limit }) => breaks(quantityOf(max), { relation, limit: rationalOf(limit) }));
}

export class Tally<Own extends Entry> {
  instances = 0;
  violations = 0;
  /** The instances that met a limit or have no proof. */
  cutShort = 0;
  readonly cautions = new Cautions();
  readonly firstViolation = new Leader<Own>();
  readonly firstCutShort = new Leader<Own>();
  readonly properties = new Map<string, PropertyTally<Own>>();

  /** Equal formulas are counted apart where `groupOf` tells them apart. */
  constructor(private readonly groupOf?: (entry: Own, values: PropertyRecord) => string) {}

  /** By rising index. Instances often share one record, which is then weighed only once. */
  addAll(entries: Iterable<Own>): void {
    const distinct = new Map<InstanceRecord, { first: Own; count: number }>();
    for (const entry of entries) {
      const known = distinct.get(entry.record);
      if (known) known.count++;
      else distinct.set(entry.record, { first: entry, count: 1 });
    }
    for (const { first, count } of distinct.values()) this.add(first, count);
  }

  /** The entry stands for `count` instances with the same record, and is the earliest of them. */
  add(entry: Own, count = 1): void {
    const { verdict, limit, properties } = entry.record;
    this.instances += count;
    this.cautions.add(entry.record);
    if (verdict === 'violated') {
      this.violations += count;
      this.firstViolation.offer(entry);
    }
    if (limit || verdict === 'inconclusive') {
      this.cutShort += count;
      this.firstCutShort.offer(entry);
    }
    for (const [name, values] of Object.entries(properties)) {
      let property = this.properties.get(name);
      if (!property) this.properties.set(name, (property = new PropertyTally(name)));
      property.add(entry, values, count, values.proof && this.groupOf?.(entry, values));
    }
  }
}
