import type { Tuple } from './packed/tuple-table.js';
import type { System } from './subject.js';

/** A state's choices, each as its outcomes with their distribution. For following single runs. */
export function choicesIn(system: System, state: Readonly<Tuple>): [number, Tuple][][] {
  const choices: [number, Tuple][][] = [];
  let outcomesLeft = 0;
  system.expand(state, (distribution, next) => {
    if (outcomesLeft === 0) {
      outcomesLeft = system.distributions[distribution].length;
      choices.push([]);
    }
    outcomesLeft--;
    choices[choices.length - 1].push([distribution, [...next]]);
  });
  return choices;
}
