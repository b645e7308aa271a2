import type { Protocol } from '../src/api.js';
import { allButOne } from './all-but-one.js';
import { cautiousWalk, divide, presto } from './cautious.js';
import { coloring, coloringRepaired } from './coloring.js';
import { algo1, algo2, reducer } from './homebase.js';
import { reducerAlgo1, reducerAlgo2, reducerAlgo2Repaired } from './homebase.js';
import { oneTeam, reduction } from './reduction.js';

/** The protocols that take no inner protocol. */
export const standalone: readonly Protocol[] = [
  coloring,
  coloringRepaired,
  reducer,
  algo1,
  algo2,
  reducerAlgo1,
  reducerAlgo2,
  reducerAlgo2Repaired,
  cautiousWalk,
  divide,
  presto,
  allButOne,
];

/** The protocols that are built round a black hole protocol. */
export function around(inner: Protocol = algo2): readonly Protocol[] {
  return [
    reduction(inner),
    oneTeam(inner, 0),
    oneTeam(inner, 1),
    oneTeam(inner, 0, true),
    oneTeam(inner, 1, true),
  ];
}
