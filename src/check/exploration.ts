import { componentsOf } from '../analysis/components.js';
import { zeros } from '../engine/packed/arrays.js';
import { explore, type ExploreOptions } from '../engine/explore.js';
import type { Tuple } from '../engine/packed/tuple-table.js';
import type { Condition } from '../engine/property.js';
import type { StateSet, StateSpace } from '../engine/state-space.js';
import type { ObservableSystem, ReducedSystem, Subject } from '../engine/subject.js';
import { memoized } from '../support/collections.js';
import { ModelError } from '../support/errors.js';
import { locatedFault } from './fault.js';

/** A subject's state space, reduced or not. */
export interface Exploration<View> {
  readonly subject: Subject<View>;
  readonly space: StateSpace;
  readonly reduction?: ReducedSystem<View>;
  readonly options: ExploreOptions;
  readonly statesWhere: (condition: Condition<View>) => StateSet;
}

/** Explores again, more carefully, for as long as a reduction finds that it assumed too much. */
export function explorationOf<View>(
  subject: Subject<View>,
  reduction: ReducedSystem<View> | undefined,
  options: ExploreOptions,
): Exploration<View> {
  const system = reduction ?? subject.full();
  const space = explore(system, options);
  const exploration: Exploration<View> = {
    subject,
    space,
    reduction,
    options,
    statesWhere: memoized((condition) => label(exploration, system, condition)),
  };
  if (space.fault) throw locatedFault(exploration, space.expanded, space.fault);
  const safer = space.limit ? undefined : reduction?.audit(componentsOf(space).cyclic.length > 0);
  return safer ? explorationOf(subject, safer, options) : exploration;
}

function label<View>(
  exploration: Exploration<View>,
  system: ObservableSystem<View>,
  condition: Condition<View>,
): StateSet {
  const { states, size } = exploration.space;
  const set = zeros(Uint8Array, size);
  const tuple: Tuple = [];
  let state = 0;
  try {
    for (; state < size; state++)
      if (system.holds(states.read(state, tuple), condition)) set[state] = 1;
  } catch (thrown) {
    throw thrown instanceof ModelError ? locatedFault(exploration, state, thrown) : thrown;
  }

  return set;
}
