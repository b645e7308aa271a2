import { ModelError, type Limit } from '../support/errors.js';
import { limitBehind, willAllocate } from '../support/memory.js';
import { Column } from './packed/column.js';
import { TupleTable, type Tuple } from './packed/tuple-table.js';
import type { StateSpace } from './state-space.js';
import type { Emit, System } from './subject.js';

export interface ExploreOptions {
  readonly maxStates: number;
  /** Told the number of states so far, every thousand or so. */
  readonly onProgress?: (states: number) => void;
  /** Ends the search early, at the first such state. */
  readonly until?: (state: Readonly<Tuple>) => boolean;
}

const BATCH = 1024;

/** Breadth-first search. A limit or a fault ends it, and what was found by then is returned. */
export function explore(system: System, options: ExploreOptions): StateSpace {
  const { maxStates, onProgress, until } = options;
  const states = new TupleTable(system.initial.length);
  const [firstEdge, targets, distributionIds] = [Column.wide(), Column.wide(), new Column()];
  const emit: Emit = (distribution, next) => {
    targets.push(states.add(next));
    distributionIds.push(distribution);
  };
  const state: Tuple = [];
  let expanded = 0;
  let limit: Limit | undefined;
  let fault: ModelError | undefined;
  states.add(system.initial);
  firstEdge.push(0);
  try {
    for (; expanded < states.size && states.size <= maxStates; expanded++) {
      if (until?.(states.read(expanded))) break;
      system.expand(states.read(expanded, state), emit);
      firstEdge.push(targets.length);
      if (expanded % BATCH === BATCH - 1) {
        willAllocate(BATCH * 100);
        onProgress?.(states.size);
      }
    }
    if (states.size > maxStates) limit = 'states';
  } catch (thrown) {
    limit = limitBehind(thrown)?.limit;
    if (thrown instanceof ModelError) fault = thrown;
    else if (!limit) throw thrown;
  }
  onProgress?.(states.size);
  return {
    states,
    size: states.size,
    expanded,
    limit,
    fault,
    firstEdge: padded(firstEdge, states.size + 1),
    targets: targets.cells,
    distributionIds: distributionIds.cells,
    distributions: system.distributions,
  };
}

/** Repeats the last offset, which leaves the states that were not expanded without edges. */
function padded({ cells, length }: Column, wanted: number): Column['cells'] {
  if (length === wanted) return cells;
  const offsets = new Int32Array(wanted).fill(cells[length - 1]);
  offsets.set(cells.subarray(0, length));
  return offsets;
}
