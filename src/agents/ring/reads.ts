// A proof for every ring is worked out on rings whose sizes and positions are made up. So it stands
// only if no code of the user's has read the network.

import type { Query } from '../../engine/query.js';
import type { Network } from '../../graph/network.js';
import { watchedNetwork } from '../../graph/questions.js';
import { runningUserCode } from '../../support/user-code.js';

/** Hears of the readings that concern the work under way alone. */
let listener: ((field: string) => void) | undefined;

/** `onRead` is told the user's function and the field, unless `readsIn` hears of it. */
export function watchedRing(
  ring: Network,
  onRead: (reader: string, field: string) => void,
): Network {
  return watchedNetwork(ring, (_text, _question, field) => {
    const reader = runningUserCode();
    if (listener) listener(field);
    else if (reader !== undefined) onRead(reader, field);
  });
}

/** The result, and the first field of a watched ring that was read for it. */
export function readsIn<Result>(work: () => Result): [Result, string | undefined] {
  const outer = listener;
  let first: string | undefined;
  listener = (field) => void (first ??= field);
  try {
    const result = work();
    return [result, first];
  } finally {
    listener = outer;
  }
}

const STAND_IN: Query<unknown> = {
  kind: 'eventually',
  pattern: 'reach',
  target: () => false,
  bounds: [],
  hasReadNetwork: true,
};
/** No two queries may have the same name. */
let standIns = 0;

/** The queries that `make` gives, marked if it has read a watched ring. */
export function notingReads<View>(
  make: () => readonly [string, Query<View>][],
): readonly [string, Query<View>][] {
  const [queries, field] = readsIn(make);
  if (field === undefined) return queries;
  // What it states on other rings alone must not pass for proved, so something has to bear the mark.
  if (queries.length === 0) return [[`what other rings are asked (${++standIns})`, STAND_IN]];
  return queries.map(([name, query]) => [name, { ...query, hasReadNetwork: true }]);
}
