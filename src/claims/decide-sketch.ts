// A part with `exists` is one search, on all its networks together.

import type { Protocol } from '../agents/protocol.js';
import { chancesOf } from '../agents/subjects.js';
import { firstSubject } from '../check/subjects.js';
import { openRangeFrom } from '../graph/families.js';
import { textsOf } from '../pipeline/graphs.js';
import { searchHere } from '../search/search.js';
import { firstProblem, type Sketch } from '../search/sketch.js';
import { listed, quoted } from '../support/words.js';
import { assumptionsOf, problemOfParts } from './decide-protocol.js';
import { homesOn, networkAt } from './homes.js';
import { isForEveryP, type Part } from './part.js';
import { HOLDS, inconclusive, type PartRecord } from './record.js';

const NARROWED =
  'The sketch has a solution on these graphs. The claim has others besides, on which it may fail.';

export function decideSketch(part: Part): PartRecord {
  const sketch = sketchOf(part);
  const problem = firstProblem(sketch);
  const subject = firstSubject(problem);
  const queries = problem.specifications[0].queriesOf(subject);
  const assumptions = assumptionsOf(sketch.protocol, problem, subject, part, queries);
  const search = searchHere(sketch);
  const common = { assumptions, search, cautions: search.cautions };
  if (search.verdict === 'inconclusive') return { ...inconclusive(search.cause ?? ''), ...common };
  if (search.untested) {
    const names = listed(search.untested.map(quoted));
    return { ...inconclusive(`The solution found never puts ${names} to the test.`), ...common };
  }
  const isFound = search.verdict === 'found';
  if (isFound === part.exists) return { ...HOLDS, ...common };
  if (isFound && part.isNarrowed) return { ...inconclusive(NARROWED), ...common };
  return { ...HOLDS, verdict: 'violated', ...common };
}

function sketchOf(part: Part): Sketch {
  const protocol = part.protocol as Protocol;
  return {
    protocol,
    options: part.options,
    *sites() {
      for (const graph of textsOf(part.graphs)) {
        if (openRangeFrom(graph) !== undefined) yield { graph };
        else for (const home of homesOn(part, graph)) yield { graph, home };
      }
    },
    networkAt: ({ graph, home }) => networkAt(part, graph, home),
    problemOf: (one, { network, ...own }) =>
      problemOfParts(one, network, [{ ...part, options: { ...part.options, ...own } }]),
    sample: isForEveryP(part, protocol) ? chancesOf(protocol, {}) : undefined,
  };
}
