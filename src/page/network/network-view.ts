// Shows a protocol's state: the drawing, and in words its agents and whiteboards.

import { hasRounds, isBasic } from '../../agents/execution-model.js';
import type { Instance } from '../../agents/instance.js';
import { COLOURS } from '../../agents/legend.js';
import type { Run } from '../../check/result.js';
import { obstacleIn } from '../../report/diagram/axis.js';
import { framesOf, type Frame } from '../../report/story/frames.js';
import { clausesOf } from '../../report/story/rounds.js';
import { memoized, range } from '../../support/collections.js';
import { diagramView } from '../diagram/diagram-view.js';
import { markup, type Content, type Markup } from '../markup.js';
import type { View } from '../player/view.js';
import { Drawing } from './drawing.js';
import { legendOf } from './legend.js';
import { whereabouts } from './captions.js';
import { tokenLabels } from './symbols.js';

/** One team's area of one node's whiteboard. */
interface Board {
  readonly team: number;
  readonly node: number;
}

/** A larger network takes minutes to lay out, and nobody could read the result. */
const MOST_DRAWN = { nodes: 500, links: 2000 };

const NO_DRAWING = markup`<p class="quiet">A network of more than ${MOST_DRAWN.nodes} nodes or
  ${MOST_DRAWN.links} links is not drawn.</p>`;

const partOf = (team: number, node: number): string => `board${team}-${node}`;

export function networkView(runs: readonly Run[], instance: Instance): View {
  const { teams, members } = instance;
  const filmOf = memoized(framesOf);
  const frames = runs.flatMap((run) => filmOf(run));
  const { size, links } = instance.context.network;
  const isDrawn = size <= MOST_DRAWN.nodes && links.length <= MOST_DRAWN.links;
  const painters = isDrawn ? paintersOf(frames, instance) : undefined;
  const drawing = isDrawn ? new Drawing(instance, frames, painters) : undefined;
  const hasDiagram = isDrawn && !obstacleIn(instance.context.network);
  const diagrams = hasDiagram ? diagramView(runs, instance) : undefined;
  const boards = usedBoards(frames, painters);
  const shows = teams.map(({ show }) => memoized(show));
  const tags = tokenLabels(instance).map((label) => markup`<b class="tag">${label}</b>`);
  const legend =
    drawing &&
    legendOf(instance, frames, {
      painters: painters === undefined ? undefined : teams[painters],
      showsBoards: drawing.showsBoards,
    });
  return {
    panel: drawing?.panel ?? NO_DRAWING,
    isWide: drawing?.isWide,
    overview: diagrams?.panel,
    details: markup`${legend}
      <div class="rosters">${roster(
        'Agents',
        members.map(
          ({ name }, agent) =>
            markup`<li><span>${tags[agent]} ${name}</span> <span data-part="agent${agent}"></span></li>`,
        ),
      )}${boards.size > 0 && roster('Whiteboards, last used first', boardRows(boards, instance))}</div>`,
    *pictures(run) {
      const recency = new Map<string, string>();
      for (const [step, frame] of filmOf(run).entries()) {
        const { snapshot, deeds, idle, starved } = frame;
        for (const { access, team, from } of deeds) {
          if (access && team !== painters) {
            recency.set(`${partOf(team, from)}-row style`, `order:-${step}`);
          }
        }
        const picture = new Map(recency);
        drawing?.paint(picture, frame);
        diagrams?.paint(picture, run, step);
        for (const [agent, { name }] of members.entries()) {
          const debt = starved.includes(name)
            ? 'starved: '
            : idle.includes(agent)
              ? 'not picked: '
              : '';
          picture.set(`agent${agent} text`, debt + whereabouts(agent, snapshot, instance));
        }
        for (const [part, { team, node }] of boards) {
          picture.set(`${part} text`, shows[team](snapshot.whiteboards[team][node - 1]));
        }
        yield picture;
      }
    },
    line: (run, { first, text }) =>
      hasRounds(instance.model)
        ? clausesOf(text).map((clause, index) => markup`${index > 0 && markup` <br>`}${clause}`)
        : markup`${tags[filmOf(run)[first + 1].deeds[0].agent]} ${text}`,
  };
}

/** In the basic model, the first team whose whiteboards hold nothing but the numbers 0 to 3. */
function paintersOf(frames: readonly Frame[], { teams, model }: Instance): number | undefined {
  if (!isBasic(model)) return undefined;
  const colours: unknown[] = range(0, COLOURS - 1);
  const isColour = (board: unknown): boolean => colours.includes(board);
  return [...teams.keys()].find((team) =>
    frames.every(({ snapshot }) => snapshot.whiteboards[team].every(isColour)),
  );
}

function usedBoards(frames: readonly Frame[], painters?: number): Map<string, Board> {
  const uses = frames
    .flatMap(({ deeds }) => deeds)
    .filter(({ access, team }) => access && team !== painters);
  return new Map(uses.map(({ team, from: node }) => [partOf(team, node), { team, node }]));
}

function boardRows(boards: ReadonlyMap<string, Board>, { teams, context }: Instance): Markup[] {
  return [...boards].map(
    ([part, { team, node }]) =>
      markup`<li data-part="${part}-row"><span>${teams.length > 1 && `${teams[team].name} `}at ${context.network.name(node)}</span> <span data-part="${part}"></span></li>`,
  );
}

function roster(heading: string, rows: Content): Markup {
  return markup`<div><p class="eyebrow">${heading}</p><ul class="scrolls roster" aria-label="${heading}" tabindex="0">${rows}</ul></div>`;
}
