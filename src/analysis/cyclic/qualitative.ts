// What the graph alone decides, before any arithmetic. Each answer is a set of members, with an
// option for each that makes the answer true.

import { zeros } from '../../engine/packed/arrays.js';
import type { Valuation } from '../game.js';
import { emptyPolicy, NO_OPTION, type RegionPolicy } from './region-policy.js';
import type { Region } from './region.js';

type OptionTest = (option: number) => boolean;

/** Where the adversary can stay in the region for ever: its end components and the ways to them. */
export function canStay({ mayStay }: Valuation, region: Region): RegionPolicy {
  const policy = emptyPolicy(region);
  if (mayStay) return policy;
  const safe = new Survivors(region, (option) => !region.leaves(option));
  for (let option = 0; option < region.optionCount; option++) {
    if (safe.has(option)) policy[region.owners[option]] = option;
  }
  return policy;
}

/** Adds to `policy` where `allowed` options give a positive probability of a goal, or of joining it. */
export function canReach(
  region: Region,
  isGoal: OptionTest,
  allowed: OptionTest = () => true,
  policy: RegionPolicy = emptyPolicy(region),
): RegionPolicy {
  const { size, owners, arrivals, firstArrival, optionCount } = region;
  const queue = zeros(Int32Array, size);
  let count = 0;
  const admit = (option: number): void => {
    if (policy[owners[option]] !== NO_OPTION || !allowed(option)) return;
    policy[owners[option]] = option;
    queue[count++] = owners[option];
  };
  for (let member = 0; member < size; member++) {
    if (policy[member] !== NO_OPTION) queue[count++] = member;
  }
  for (let option = 0; option < optionCount && count < size; option++) {
    if (isGoal(option)) admit(option);
  }
  for (let next = 0; next < count && count < size; next++) {
    const member = queue[next];
    for (let way = firstArrival[member]; way < firstArrival[member + 1]; way++)
      admit(arrivals[way]);
  }
  return policy;
}

/** Where `allowed` options give probability 1 of leaving the region. Nowhere, if passes run out. */
export function canSurelyLeave(
  region: Region,
  allowed: OptionTest,
  passes = Infinity,
): RegionPolicy {
  const usable = new Survivors(region, allowed);
  for (let pass = 0; pass < passes; pass++) {
    const policy = canReach(region, region.leaves, (option) => usable.has(option));
    if (!usable.lose((member) => policy[member] === NO_OPTION)) return policy;
  }
  return emptyPolicy(region);
}

/** A set of options, less all that may lead to a member which has none left. */
class Survivors {
  readonly #region: Region;
  readonly #isAlive: Uint8Array;
  readonly #counts: Int32Array;

  constructor(region: Region, isAlive: OptionTest) {
    this.#region = region;
    this.#isAlive = zeros(Uint8Array, region.optionCount);
    this.#counts = zeros(Int32Array, region.size);
    for (let option = 0; option < region.optionCount; option++) {
      if (!isAlive(option)) continue;
      this.#isAlive[option] = 1;
      this.#counts[region.owners[option]]++;
    }
    this.#spread(this.#membersWhere((member) => this.#counts[member] === 0));
  }

  has(option: number): boolean {
    return this.#isAlive[option] === 1;
  }

  /** Takes all options from some members. Tells whether they had any. */
  lose(isLost: (member: number) => boolean): boolean {
    const { firstOption } = this.#region;
    const lost = this.#membersWhere((member) => this.#counts[member] > 0 && isLost(member));
    for (const member of lost) {
      this.#isAlive.fill(0, firstOption[member], firstOption[member + 1]);
      this.#counts[member] = 0;
    }
    this.#spread(lost);
    return lost.length > 0;
  }

  #spread(lost: number[]): void {
    const { owners, arrivals, firstArrival } = this.#region;
    for (const member of lost) {
      for (let way = firstArrival[member]; way < firstArrival[member + 1]; way++) {
        const option = arrivals[way];
        if (this.has(option) && --this.#counts[owners[option]] === 0) lost.push(owners[option]);
        this.#isAlive[option] = 0;
      }
    }
  }

  #membersWhere(test: (member: number) => boolean): number[] {
    const members: number[] = [];
    for (let member = 0; member < this.#region.size; member++)
      if (test(member)) members.push(member);
    return members;
  }
}
