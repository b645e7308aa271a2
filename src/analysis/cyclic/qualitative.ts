// What the graph alone decides, before any arithmetic. Each answer is a set of members, with an
// option for each that makes the answer true.

import { leaves, type Option, type Plan, type Region } from './region.js';

type OptionTest = (option: Option) => boolean;

/** Where the adversary can stay in the region for ever: its end components and the ways to them. */
export function canStay({ options, arrivals }: Region): Plan {
  const unsafe = new Set<Option>();
  const safeCounts = options.map((own) => own.length);
  const pending = options.flat().filter(leaves);
  for (let option = pending.pop(); option; option = pending.pop()) {
    if (unsafe.has(option)) continue;
    unsafe.add(option);
    if (--safeCounts[option.owner] === 0)
      for (const way of arrivals[option.owner]) pending.push(way);
  }
  const plan: Plan = new Map();
  for (const option of options.flat()) if (!unsafe.has(option)) plan.set(option.owner, option);
  return plan;
}

/** Where `allowed` options give a positive probability of taking a goal, or of joining `seed`. */
export function canReach(
  { options, arrivals }: Region,
  isGoal: OptionTest,
  allowed: OptionTest = () => true,
  seed: Plan = new Map(),
): Plan {
  const plan = new Map(seed);
  const admit = (option: Option): void => {
    if (!plan.has(option.owner) && allowed(option)) plan.set(option.owner, option);
  };
  for (const own of options) own.filter(isGoal).forEach(admit);
  for (const member of plan.keys()) arrivals[member].forEach(admit);
  return plan;
}

/** Where `allowed` options give probability 1 of leaving the region. */
export function canSurelyLeave(region: Region, allowed: OptionTest): Plan {
  const { options, arrivals } = region;
  const usable = new Set(options.flat().filter(allowed));
  const usableCounts = options.map((own) => own.filter(allowed).length);
  const lost = new Set<number>();
  for (;;) {
    const plan = canReach(region, leaves, (option) => usable.has(option));
    if (plan.size + lost.size === options.length) return plan;
    const newlyLost = new Set([...options.keys()].filter((m) => !plan.has(m) && !lost.has(m)));
    for (const member of newlyLost) {
      lost.add(member);
      for (const option of [...options[member], ...arrivals[member]]) {
        if (usable.delete(option) && --usableCounts[option.owner] === 0)
          newlyLost.add(option.owner);
      }
    }
  }
}
