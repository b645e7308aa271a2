// The ring search, carried over to any graph with a mistake. Agent i goes to each other node by a
// shortest route, and nobody has made sure that those routes avoid i.

import { defineProtocol, HOME, reversed, type Network } from 'holecheck';

const suspects = (network: Network) => Array.from({ length: network.size - 1 }, (_, i) => i + 2);

export default defineProtocol({
  name: 'shortcut-search',
  agents: ({ network }) => suspects(network).map((skipped) => ({ skipped, isBack: false })),
  step({ memory: { skipped, isBack } }, { network }) {
    if (isBack) return { report: skipped };
    const walk = suspects(network)
      .filter((node) => node !== skipped)
      .map((node) => network.route(HOME, node))
      .flatMap((route) => [...route, ...reversed(HOME, route)]);
    return { walk, memory: { skipped, isBack: true } };
  },
});
