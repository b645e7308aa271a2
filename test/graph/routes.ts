/** Grows all simple paths in dictionary order, a link at a time, until one arrives. */
export function leastShortestRoute(network, from, to, within) {
  const onward = (node) =>
    network.graph.links
      .filter((link) => link.includes(node - 1))
      .map(([a, b]) => a + b + 2 - node)
      .sort((a, b) => a - b);
  for (let paths = [[from]]; paths.length > 0;) {
    const arrived = paths.find((path) => path.at(-1) === to);
    if (arrived) return arrived.slice(1);
    paths = paths.flatMap((path) =>
      onward(path.at(-1))
        .filter((node) => within(node) && !path.includes(node))
        .map((node) => [...path, node]),
    );
  }
  return undefined;
}
