// Black hole search on a ring with n−1 agents and no whiteboard. Agent i visits every node but i.
// Only the agent whose number is the hole's can get back, and it reports its own number.
//
//   holecheck check examples/ring-search.ts --graph ring:5 --p 1

import { defineProtocol, HOME, reversed } from 'holecheck';

const from = (first: number, last: number) =>
  Array.from({ length: last - first + 1 }, (_, index) => first + index);

const thereAndBack = (route: number[]) => [...route, ...reversed(HOME, route)];

export default defineProtocol({
  name: 'ring-search',
  graphs: 'ring',
  agents: ({ network }) => from(2, network.size).map((skipped) => ({ skipped, isBack: false })),
  step({ memory: { skipped, isBack } }, { network }) {
    if (isBack) return { report: skipped };
    const clockwise = from(2, skipped - 1);
    const anticlockwise = from(skipped + 1, network.size).reverse();
    return {
      walk: [...thereAndBack(clockwise), ...thereAndBack(anticlockwise)],
      memory: { skipped, isBack: true },
    };
  },
});
