// The agents in the drawing.

import { hasPebbles } from '../../agents/execution-model.js';
import type { Instance } from '../../agents/instance.js';
import { markup, type Markup } from '../markup.js';
import type { Frame } from '../../report/story/frames.js';
import { coordinates, type Point } from './geometry.js';
import { pebbleText, STATUS_ICONS, TOKEN, tokenLabels, tokenShape } from './symbols.js';

/** At a node, or on the link to it `from` another, behind `rank` others. */
export interface Seat {
  readonly node: number;
  readonly from: number | undefined;
  readonly rank: number;
}

/** Where a token stands, and what it is tethered to. */
export interface Spot {
  readonly place: Point;
  readonly anchor: Point;
}

export function tokensOf(instance: Instance): Markup[] {
  return tokenLabels(instance).map((label, agent) => {
    const shape = tokenShape(label, markup`<path data-part="icon${agent}"/>`);
    const load = markup`<text class="load" x="${TOKEN.width / 2 - 7}" y="${-TOKEN.height / 2}" data-part="load${agent}"></text>`;
    return markup`<g data-part="token${agent}"><title>${instance.members[agent].name}</title>${shape}${hasPebbles(instance.model) && load}</g>`;
  });
}

/** By agent. The destroyed stay at the hole. */
export function seatsIn({ snapshot: { agents }, origins }: Frame, hole: number): Seat[] {
  const places = agents.map(({ status, node }, agent) => ({
    node: status === 'destroyed' ? hole : node,
    from: origins.get(agent),
  }));
  return places.map(({ node, from }, agent) => {
    const queue = from === undefined ? [...agents.keys()] : [...origins.keys()];
    const company = queue.filter((one) => places[one].node === node && places[one].from === from);
    return { node, from, rank: company.indexOf(agent) };
  });
}

export function paintTokens(
  picture: Map<string, string>,
  { snapshot, deeds, idle, starved }: Frame,
  spots: readonly Spot[],
): void {
  const followed = (deeds.find(({ to }) => to !== undefined) ?? deeds.at(0))?.agent ?? 0;
  for (const [agent, { name, status, inTransit, carried }] of snapshot.agents.entries()) {
    if (snapshot.due === 'setup') {
      picture.set(`token${agent} display`, 'none');
      continue;
    }
    const [place, anchor] = [spots[agent].place, spots[agent].anchor].map(coordinates);
    const looks = [
      inTransit && 'transit',
      idle.includes(agent) && 'idle',
      starved.includes(name) && 'starved',
      agent === followed && 'followed',
    ];
    picture
      .set(`token${agent} class`, ['token', status, ...looks.filter(Boolean)].join(' '))
      .set(`token${agent} transform`, `translate(${place})`)
      .set(`tether${agent} d`, `M${place}L${anchor}`)
      .set(`icon${agent} d`, STATUS_ICONS[status]);
    if (carried) picture.set(`load${agent} text`, pebbleText(carried));
  }
}
