// What the diagram shows of each step or round, before anything has a size.

import type { Deed } from '../../agents/event.js';
import type { Instance } from '../../agents/instance.js';
import { isMarked } from '../../agents/meaning/marks.js';
import type { Frame } from '../story/frames.js';
import { writes } from '../story/phrases.js';
import { presentAt } from '../story/visible-run.js';
import type { Axis } from './axis.js';
import type { SignKind } from './symbols.js';

/**
 * A column, and a time from 0 at the start of the step to 1 at its end. A link lies between two
 * whole columns. On a ring a column may lie beyond either edge, and then stands for one at the other.
 */
export type Spot = readonly [column: number, time: number];

export interface Sign {
  readonly kind: SignKind;
  readonly at: Spot;
  /** The agent on whose line it stands. */
  readonly agent?: number;
  /** For a mark: the direction of its link. */
  readonly direction?: number;
}

export interface Slice {
  /** By agent. That of an agent who has stopped or been destroyed before is empty. */
  readonly tracks: readonly (readonly Spot[])[];
  readonly signs: readonly Sign[];
  /** The column of the middle of the absent link. */
  readonly absent?: number;
  /** At the end of the step: each column with pebbles, and how many. */
  readonly pebbles: readonly (readonly [column: number, count: number])[];
  /** By agent, the pebbles that it puts down; negative if it picks some up. */
  readonly drops: readonly number[];
  /** At the end of the step: each column where a light is new, with all its lights, lane by lane. */
  readonly lights: readonly (readonly [column: number, text: string])[];
  /** What an emerging hole does in this step. Undefined once it is awake. */
  readonly emergence?: 'sleeps' | 'wakes';
}

/** How far an agent is drawn along a link that it does not get to the end of. */
const REACH = { transit: 0.5, blocked: 0.3, fatal: 0.35 };

/**
 * The first is the start, in which nobody moves, so the slice of step k has the index k. Steps that
 * look alike share one object, which keeps a long run small and its repeats easy to find.
 */
export function slicesOf(
  frames: readonly Frame[],
  instance: Instance,
  axis: Axis,
  lights: ReadonlyMap<string, string> = new Map(),
): Slice[] {
  const known = new Map<string, Slice>();
  const shared = (slice: Slice): Slice => {
    const key = JSON.stringify(slice);
    if (!known.has(key)) known.set(key, slice);
    return known.get(key) as Slice;
  };
  return frames.map((after, step) => {
    const before = frames[Math.max(step - 1, 0)];
    const { agents, pebbles = [], due, emerged } = after.snapshot;
    const tracks = agents.map((_, agent) =>
      due === 'setup' ? [] : trackOf(agent, before, after, instance.hole, axis),
    );
    const [one, other] = after.absent ?? [];
    return shared({
      tracks,
      signs: [
        ...after.deeds.flatMap((deed) => deedSigns(deed, after, tracks[deed.agent], instance)),
        ...tracks.flatMap((track, agent) => fateSigns(agent, before, after, track)),
        ...nodeSigns(before, after, instance, axis),
      ],
      absent: one && other && axis.column(one) + axis.direction(one, other) / 2,
      pebbles: pebbles.flatMap((count, index) =>
        count > 0 ? [[axis.column(index + 1), count] as const] : [],
      ),
      drops: agents.map((_, agent) => after.deeds.find((deed) => deed.agent === agent)?.drop ?? 0),
      lights: lights.size === 0 || due === 'setup' ? [] : newLights(before, after, axis, lights),
      emergence: before.snapshot.emerged === false ? (emerged ? 'wakes' : 'sleeps') : undefined,
    });
  });
}

function newLights(
  before: Frame,
  after: Frame,
  axis: Axis,
  labels: ReadonlyMap<string, string>,
): Slice['lights'] {
  const lightOf = ({ snapshot }: Frame, agent: number): string | undefined =>
    labels.get(String(snapshot.agents[agent].memory));
  const changed = after.snapshot.agents.filter(
    ({ status }, agent) =>
      status !== 'destroyed' &&
      (before === after || lightOf(before, agent) !== lightOf(after, agent)),
  );
  return [...new Set(changed.map(({ node }) => node))].map((node) => [
    axis.column(node),
    presentAt(after.snapshot, node)
      .map((agent) => lightOf(after, agent))
      .join(),
  ]);
}

function trackOf(agent: number, before: Frame, after: Frame, hole: number, axis: Axis): Spot[] {
  const { node, status } = before.snapshot.agents[agent];
  const isStruck = after.snapshot.agents[agent].status === 'destroyed';
  if (status === 'destroyed' || (status === 'stopped' && !isStruck)) return [];
  const here = axis.column(node);
  const origin = before.origins.get(agent);
  const start = origin === undefined ? here : here - REACH.transit * axis.direction(origin, node);
  const deed = after.deeds.find((one) => one.agent === agent);
  if (deed?.to === undefined)
    return [
      [start, 0],
      [deed ? here : start, 1],
    ];
  const along = (reach: number): number => here + reach * axis.direction(node, deed.to as number);
  if (deed.isBlocked)
    return [
      [here, 0],
      [along(REACH.blocked), 0.5],
      [here, 1],
    ];
  // An agent in transit arrives and leaves again in one step.
  const arrival: Spot[] = origin === undefined ? [] : [[here, 0.5]];
  const isLeavingHole = deed.isFatal && node === hole;
  const reach = after.origins.has(agent) ? REACH.transit : isLeavingHole ? REACH.fatal : 1;
  return [[start, 0], ...arrival, [along(reach), 1]];
}

function deedSigns(
  { agent, access }: Deed,
  { phase }: Frame,
  track: readonly Spot[],
  { model }: Instance,
): Sign[] {
  // A step does its work at a node: when it has arrived there, and before it leaves.
  const atNode = track.filter(([column]) => Number.isInteger(column));
  const stays = track.length === 2 && track[0][0] === track[1][0];
  const at: Spot = stays ? [track[0][0], 0.5] : atNode[0];
  const kinds = [
    model.timing === 'semi-synchronous' && stays && 'picked',
    phase !== 'move' && phase,
    access && writes(access) && 'write',
  ] as const;
  return kinds.flatMap((kind) => (kind ? [{ kind, at, agent }] : []));
}

function fateSigns(agent: number, before: Frame, after: Frame, track: readonly Spot[]): Sign[] {
  const [was, is] = [before, after].map(({ snapshot }) => snapshot.agents[agent].status);
  if (is === 'active' || track.length === 0 || (was === is && before !== after)) return [];
  return [{ kind: is, at: track[track.length - 1], agent }];
}

function nodeSigns(before: Frame, after: Frame, { hole }: Instance, axis: Axis): Sign[] {
  const { marks = [], report } = after.snapshot;
  const sign = (kind: SignKind, node: number, time = 1): Sign => ({
    kind,
    at: [axis.column(node), time],
  });
  return [
    ...marks
      .filter(([node, far]) => !isMarked(before.snapshot.marks ?? [], node, far))
      .map(([node, far]) => ({ ...sign('mark', node, 0.5), direction: axis.direction(node, far) })),
    ...(after.holeDeed?.includes('wipes') ? [sign('wipe', hole)] : []),
    ...report.map((node) => sign('report', node)),
  ];
}
