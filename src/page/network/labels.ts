// The words beside a node.

import { isBasic } from '../../agents/execution-model.js';
import type { Instance } from '../../agents/instance.js';
import { HOME } from '../../graph/network.js';
import { memoized } from '../../support/collections.js';
import { markup, type Markup } from '../markup.js';
import type { Frame } from '../../report/story/frames.js';
import type { Extent, Point, Rect } from './geometry.js';
import { isSuspendedAt } from './captions.js';
import { pebbleText, type Role } from './symbols.js';

const LONGEST_BOARD = 16;

// No font can be measured at write time, so these are generous estimates.
const LINE_HEIGHT = 17;
const LETTER_WIDTHS = {
  name: 8.2,
  homebase: 10,
  hole: 10.5,
  colour: 7.6,
  gate: 7.8,
  report: 11.5,
  board: 8,
  pebbles: 13,
  act: 10.5,
};

export interface LabelLine {
  readonly kind: keyof typeof LETTER_WIDTHS;
  /** For a line that changes, the longest that it gets. */
  readonly text: string;
  readonly live?: { readonly part: string; readonly text: (frame: Frame) => string };
}

interface Wanted {
  readonly name?: string;
  readonly painters?: number;
  readonly hasRoom: boolean;
}

/** An emerging hole may be the homebase too. */
export function rolesOf({ model, hole }: Instance, node: number): NonNullable<Role>[] {
  return [
    ...(node === HOME && model.start === 'home' ? (['homebase'] as const) : []),
    ...(node === hole ? (['hole'] as const) : []),
  ];
}

export function boardText(shown: string): string {
  return `✎ ${shown}`;
}

export function labelLinesOf(
  instance: Instance,
  node: number,
  frames: readonly Frame[],
  { name, painters, hasRoom }: Wanted,
): LabelLine[] {
  const { teams, model } = instance;
  const roles = rolesOf(instance, node);
  const lines: LabelLine[] = name === undefined ? [] : [{ kind: 'name', text: name }];
  /**
   * Adds a line whose text changes during the run. It is left out if it is always empty, or ever
   * longer than `most`.
   */
  const addLive = (
    kind: LabelLine['kind'],
    text: (frame: Frame) => string,
    most = Infinity,
  ): void => {
    const longest = frames
      .map(text)
      .reduce((one, other) => (other.length > one.length ? other : one));
    if (longest === '' || longest.length > most) return;
    lines.push({ kind, text: longest, live: { part: `${kind}${node}`, text } });
  };
  for (const role of roles) lines.push({ kind: role, text: role === 'hole' ? 'THE HOLE' : role });
  if (roles.includes('hole')) addLive('act', holeAct);
  const boardOf = (team: number): ((frame: Frame) => string) => {
    const show = memoized(teams[team].show);
    return ({ snapshot }) => show(snapshot.whiteboards[team][node - 1]);
  };
  if (painters !== undefined) addLive('colour', boardOf(painters));
  if (
    hasRoom &&
    !isBasic(model) &&
    frames.some(({ deeds }) => deeds.some(({ access }) => access))
  ) {
    const board = boardOf(0);
    const isBlank = ({ snapshot }: Frame): boolean => snapshot.whiteboards[0][node - 1] === null;
    addLive('board', (frame) => (isBlank(frame) ? '' : boardText(board(frame))), LONGEST_BOARD);
  }
  const gated = teams.filter(({ gates }) => gates.length > 0);
  if (hasRoom && !roles.includes('homebase')) {
    addLive('gate', ({ snapshot }) => {
      const held = gated.filter((team) => isSuspendedAt(team, node, snapshot));
      return held.length > 0 ? `suspends ${held.map((team) => team.name).join(', ')}` : '';
    });
  }
  addLive('pebbles', ({ snapshot }) => pebbleText(snapshot.pebbles?.[node - 1] ?? 0));
  addLive('report', ({ snapshot }) => (snapshot.report.includes(node) ? 'REPORTED' : ''));
  return lines;
}

function holeAct({ holeDeed, snapshot: { emerged } }: Frame): string {
  if (holeDeed) return holeDeed.split(' ')[0].toUpperCase();
  return emerged === undefined ? '' : emerged ? 'awake' : 'asleep';
}

export function labelSize(lines: readonly LabelLine[]): Extent {
  const widths = lines.map(({ kind, text }) => text.length * LETTER_WIDTHS[kind]);
  return { width: Math.max(0, ...widths), height: lines.length * LINE_HEIGHT };
}

/** Aligned towards its node, so that a narrower font leaves no gap. */
export function labelOf(lines: readonly LabelLine[], box: Rect, node: Point): Markup {
  const side = Math.abs(box.x - node.x) < box.width / 3 ? 0 : Math.sign(box.x - node.x);
  const x = Math.round(box.x - (side * box.width) / 2);
  return markup`<g class="label" text-anchor="${['end', 'middle', 'start'][side + 1]}">${lines.map(
    ({ kind, text, live }, row) => {
      const y = Math.round(box.y - box.height / 2 + (row + 0.5) * LINE_HEIGHT);
      return markup`<text class="${kind}" x="${x}" y="${y}"${live && markup` data-part="${live.part}"`}>${!live && text}</text>`;
    },
  )}</g>`;
}
