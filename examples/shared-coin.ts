// The shared coin of Aspnes and Herlihy. N processes push a counter up or down by their own coins,
// and each decides once it reads the counter near one of its ends.
//
//   holecheck check examples/shared-coin.ts --set N=2 --set K=2

import { defineModel, expectedCost, probability, type Action } from 'holecheck';

type Process = 'flip' | 'add' | 'subtract' | 'read' | 'heads' | 'tails';

interface State {
  readonly counter: number;
  readonly processes: readonly Process[];
}

const allDecided = ({ processes }: State) =>
  processes.every((at) => at === 'heads' || at === 'tails');

export default defineModel(({ N = '2', K = '2' }) => {
  const count = Number(N);
  const top = 2 * (Number(K) + 1) * count;

  function actionsOf({ counter, processes }: State, index: number): Action<State>[] {
    const name = `process ${index + 1}`;
    const after = (at: Process, change = 0): State => ({
      counter: counter + change,
      processes: processes.with(index, at),
    });
    switch (processes[index]) {
      case 'flip':
        return [
          {
            name,
            cost: 1,
            outcomes: [
              ['1/2', after('add')],
              ['1/2', after('subtract')],
            ],
          },
        ];
      case 'add':
        return [{ name, cost: 1, next: after('read', 1) }];
      case 'subtract':
        return [{ name, cost: 1, next: after('read', -1) }];
      case 'read':
        if (counter <= count) return [{ name, cost: 1, next: after('tails') }];
        return [{ name, cost: 1, next: after(counter >= top - count ? 'heads' : 'flip') }];
      default:
        return [];
    }
  }

  return {
    initial: { counter: top / 2, processes: new Array<Process>(count).fill('flip') } as State,
    actions: (state: State) => state.processes.flatMap((_, index) => actionsOf(state, index)),
    properties: {
      allHeads: probability(({ processes }: State) => processes.every((at) => at === 'heads')),
      disagree: probability(
        ({ processes }: State) => processes.includes('heads') && processes.includes('tails'),
      ),
      steps: expectedCost(allDecided),
    },
  };
});
