import { Rational } from '../../exact/rational.js';
import type { Deed } from '../event.js';
import { hasEntry } from '../execution-model.js';
import { holeKind } from './holes/kinds.js';
import { joins, underWay } from './links.js';
import { portsFacing } from './ports.js';
import type { Moment } from './senses.js';
import { bodyWith, DESTROYED, fateWith, stateWith } from './state.js';
import type { Body, Fate, Runner } from './state.js';

/** Makes the crossing that the deed of this index asks for. Survival is listed before destruction. */
export function cross<Value>(
  runner: Runner<Value>,
  { absent }: Moment<Value>,
  fate: Fate<Value>,
  index: number,
): Fate<Value>[] {
  const { model, hole, p } = runner;
  const { state, deeds } = fate;
  const { agent, from, to } = deeds[index];
  const body = state.agents[agent];
  const ending = (self: Body<Value>, moves: number, news?: Partial<Deed<Value>>): Fate<Value> =>
    fateWith(fate, {
      state: stateWith(state, { agents: state.agents.with(agent, self) }),
      moves: fate.moves + moves,
      deeds: news ? deeds.with(index, { ...deeds[index], ...news }) : deeds,
    });
  if (to === undefined) {
    return [body.isBlocked ? ending(bodyWith(body, { isBlocked: false }), 0) : fate];
  }
  if (joins(absent, from, to)) {
    return [ending(bodyWith(body, { isBlocked: true }), 0, { isBlocked: true })];
  }

  // A negative node stands for a whole Δ-visit there, at the cost of one round trip.
  const isVisit = to < 0;
  const far = Math.abs(to);
  const last = isVisit ? far : from;
  const node = isVisit ? from : far;
  const moves = isVisit ? 2 : 1;
  const entry = hasEntry(model)
    ? portsFacing(runner, state.numbering, node, body.isReversed).indexOf(last)
    : undefined;
  const moved = bodyWith(body, { node, route: body.route.pop(), entry, isBlocked: false });
  const arrival = ending(underWay(model, state, moved, from), moves);
  const survival = isVisit ? fateWith(arrival, { isVisit }) : arrival;
  if (!holeKind(model).strikesCrossings || (from !== hole && far !== hole)) return [survival];
  const death = fateWith(ending(DESTROYED, moves, { isFatal: true }), {
    lost: fate.lost + 1,
    isVisit,
  });
  return p.equals(Rational.ONE)
    ? [death]
    : [fateWith(survival, { spared: fate.spared + 1 }), death];
}
