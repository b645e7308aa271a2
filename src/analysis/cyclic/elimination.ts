import TinyQueue from 'tinyqueue';
import { willAllocate } from '../../support/memory.js';
import { ONE, ZERO, type Arithmetic, type Value } from '../arithmetic.js';
import type { Option, Plan, Region } from './region.js';

/** x = constant + Σ weight × unknown. */
interface Equation {
  constant: Value;
  readonly terms: Map<number, Value>;
  /** The other equations that still mention this unknown. */
  readonly users: Set<number>;
}

/** The exact value of each member under a plan for all of them, by sparse Gaussian elimination. */
export function evaluate(arithmetic: Arithmetic, region: Region, plan: Plan): Value[] {
  const equations = region.states.map((_, member): Equation => {
    willAllocate(600);
    return { constant: (plan.get(member) as Option).constant, terms: new Map(), users: new Set() };
  });
  const addTerm = (member: number, unknown: number, weight: Value): void => {
    const { terms } = equations[member];
    willAllocate(60);
    terms.set(unknown, arithmetic.plus(terms.get(unknown) ?? ZERO, weight));
    if (unknown !== member) equations[unknown].users.add(member);
  };
  for (const [member, { members, weights }] of plan) {
    members.forEach((unknown, index) => addTerm(member, unknown, weights[index]));
  }

  const eliminated: number[] = [];
  for (const member of cheapestFirst(equations)) {
    const equation = equations[member];
    isolate(arithmetic, equation, member);
    for (const unknown of equation.terms.keys()) equations[unknown].users.delete(member);
    for (const user of equation.users) {
      const into = equations[user];
      const weight = into.terms.get(member) as Value;
      into.terms.delete(member);
      into.constant = arithmetic.plus(into.constant, arithmetic.times(weight, equation.constant));
      for (const [unknown, share] of equation.terms) {
        addTerm(user, unknown, arithmetic.times(weight, share));
      }
    }
    eliminated.push(member);
  }

  const values = equations.map(({ constant }) => constant);
  for (const member of eliminated.reverse()) {
    for (const [unknown, weight] of equations[member].terms) {
      values[member] = arithmetic.plus(values[member], arithmetic.times(weight, values[unknown]));
    }
  }
  return values;
}

/** Removes the unknown from its own right side. One that only loops stays for ever, worth 0. */
function isolate(arithmetic: Arithmetic, equation: Equation, member: number): void {
  const loop = equation.terms.get(member);
  equation.terms.delete(member);
  if (loop === undefined || loop === ONE) return;
  const escape = arithmetic.minus(ONE, loop);
  equation.constant = arithmetic.dividedBy(equation.constant, escape);
  for (const [unknown, weight] of equation.terms) {
    equation.terms.set(unknown, arithmetic.dividedBy(weight, escape));
  }
}

/** Markowitz's rule: next comes the unknown whose elimination makes the fewest new terms. */
function* cheapestFirst(equations: readonly Equation[]): Generator<number> {
  const priced = (member: number): { member: number; price: number } => {
    const { terms, users } = equations[member];
    return { member, price: terms.size * users.size };
  };
  const queue = new TinyQueue([...equations.keys()].map(priced), (a, b) => a.price - b.price);
  const isDone = new Uint8Array(equations.length);
  for (let entry = queue.pop(); entry; entry = queue.pop()) {
    const { member, price } = entry;
    if (isDone[member] || priced(member).price !== price) continue;
    isDone[member] = 1;
    yield member;
    const { terms, users } = equations[member];
    for (const neighbour of [...terms.keys(), ...users]) queue.push(priced(neighbour));
  }
}
