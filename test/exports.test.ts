// What is listed here is promised to users. Add with care, and never remove.

import { expect, test } from 'vitest';

test.each([
  [
    'holecheck',
    `HOME InputError ModelError Rational algo1 algo2 always check coloring combine createNetwork
     defineClaim defineModel defineProtocol divide eventually everyAccess everyNode expectedCost leadsTo presto probability prove readGraph
     reducer reducerAlgo1 reducerAlgo2 reduction reversed roundsFor search sometimes until withVisit worstCost`,
  ],
  ['holecheck/fast-check', 'biconnectedGraphs instances networks'],
  ['holecheck/vitest', ''],
])('the exports of %s', async (entry, names) => {
  expect(Object.keys(await import(entry)).sort()).toEqual(names.match(/\w+/g) ?? []);
});
