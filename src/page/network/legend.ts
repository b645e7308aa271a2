import type { Team } from '../../agents/team.js';
import { markup, type Content, type Markup } from '../markup.js';
import { COLOUR_MEANINGS, SUSPENSION } from '../terms.js';
import { nodeShape, STATUS_ICONS, TOKEN, tokenShape, type Status } from './symbols.js';

const RADIUS = 10;

export function legendOf(teams: readonly Team[], painters: Team | undefined): Markup {
  // Another protocol may mean something else by the same four numbers.
  const isColoring = /^coloring/i.test(painters?.name ?? '');
  const isReduction = isColoring && teams.some(({ name }) => /^A[01]$/.test(name));
  const entry = (symbol: Content, meaning: string, width = 34): Markup =>
    markup`<li><svg width="${width}" height="34" viewBox="${-width / 2} -17 ${width} 34" aria-hidden="true">${symbol}</svg>${meaning}</li>`;
  const colourEntry = (team: Team, meaning: string, colour: number): Markup =>
    entry(
      markup`<g class="node shade-${colour}">${nodeShape(undefined, RADIUS)}</g>`,
      isColoring ? `${team.show(colour)}: ${meaning}` : team.show(colour),
      24,
    );
  const statusEntry = (status: Status): Markup =>
    entry(
      markup`<g class="token ${status}">${tokenShape('', markup`<path d="${STATUS_ICONS[status]}"/>`)}</g>`,
      status,
      TOKEN.width + 4,
    );
  return markup`<div class="legends" role="group" aria-label="Legend">
    <ul class="legend">
      ${entry(markup`<g class="node">${nodeShape('homebase', RADIUS)}</g>`, 'homebase')}
      ${entry(markup`<g class="node">${nodeShape('hole', RADIUS)}</g>`, 'the hole')}
      ${entry(markup`<circle class="halo" r="${RADIUS + 2}"/>`, 'reported')}
      ${entry(markup`<path class="move" d="M-13 0H13m-8-6l8 6-8 6"/>`, 'last move')}
    </ul>
    <ul class="legend">${(Object.keys(STATUS_ICONS) as Status[]).map(statusEntry)}</ul>
    ${painters && markup`<ul class="legend">${COLOUR_MEANINGS.map((meaning, colour) => colourEntry(painters, meaning, colour))}</ul>`}
    ${isReduction && markup`<p>${SUSPENSION}</p>`}
  </div>`;
}
