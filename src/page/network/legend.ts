import {
  hasCommonPorts,
  hasMarks,
  hasPebbles,
  hasRounds,
  hasTransit,
} from '../../agents/execution-model.js';
import { NO_HOLE, type Instance } from '../../agents/instance.js';
import { COLOURS, mergedLegend } from '../../agents/legend.js';
import type { Team } from '../../agents/team.js';
import { range } from '../../support/collections.js';
import { markup, type Content, type Markup } from '../markup.js';
import type { Frame } from '../../report/story/frames.js';
import { boardText } from './labels.js';
import { nodeShape, pebbleText, portShape, STATUS_ICONS, TOKEN, tokenShape } from './symbols.js';
import type { Role, Status } from './symbols.js';

const RADIUS = 10;

/** Only what the model has. */
export function legendOf(
  { model, teams, hole }: Instance,
  frames: readonly Frame[],
  { painters, showsBoards }: { painters?: Team; showsBoards: boolean },
): Markup {
  const hasHole = hole !== NO_HOLE;
  const mayReport =
    (hasHole && !hasMarks(model)) || frames.some(({ snapshot }) => snapshot.report.length > 0);
  const isDynamic = model.links === 'dynamic';
  const { suspension } = mergedLegend(teams.map(({ legend }) => legend));
  const marks = [
    model.start === 'home' && nodeEntry('homebase', 'homebase'),
    hasHole && model.hole === 'emerging' && nodeEntry('hole', 'the hole, asleep', 'asleep'),
    hasHole && nodeEntry('hole', 'the hole'),
    frames.some(({ isStruck }) => isStruck) && nodeEntry('hole', 'the hole acts', 'struck'),
    mayReport && entry(markup`<circle class="halo" r="${RADIUS + 2}"/>`, 'reported'),
    strokeEntry('move', 'M-13 0H13m-8-6l8 6-8 6', hasRounds(model) ? 'last moves' : 'last move'),
    isDynamic && strokeEntry('absent', 'M-15 0H15', 'absent link'),
    isDynamic && strokeEntry('blocked', 'M-13 0H10m0-8v16', 'failed crossing'),
    model.timing === 'look-compute-move' &&
      strokeEntry('pending', 'M-13 0H13m-8-6l8 6-8 6', 'move decided, not yet made'),
    hasMarks(model) && strokeEntry('marked', 'M-8 0l8-8 8 8-8 8z', 'marked end of a link'),
    hasCommonPorts(model) &&
      entry(markup`<g class="port">${portShape(markup`<text>0</text>`)}</g>`, 'port', 20),
    hasPebbles(model) && wordEntry('pebbles', pebbleText(1), 'pebble, lying or carried', 16),
    showsBoards && wordEntry('board', boardText(''), 'whiteboard', 16),
  ];
  const agents = [
    tokenEntry('active'),
    model.timing === 'semi-synchronous' && tokenEntry('active', 'not picked', 'idle'),
    hasTransit(model) && tokenEntry('active', 'in transit', 'transit'),
    frames.some(({ starved }) => starved.length > 0) && tokenEntry('active', 'starved', 'starved'),
    teams.some(({ gates }) => gates.length > 0) && tokenEntry('suspended'),
    tokenEntry('stopped'),
    hasHole && tokenEntry('destroyed'),
  ];
  return markup`<div class="legends" role="group" aria-label="Legend">
    <ul class="legend">${marks}</ul>
    <ul class="legend">${agents}</ul>
    ${painters && markup`<ul class="legend">${colourEntries(painters)}</ul>`}
    ${suspension && markup`<p>${suspension}</p>`}
  </div>`;
}

function entry(symbol: Content, meaning: string, width = 34): Markup {
  return markup`<li><svg width="${width}" height="34" viewBox="${-width / 2} -17 ${width} 34" aria-hidden="true">${symbol}</svg>${meaning}</li>`;
}

function nodeEntry(role: Role, meaning: string, look = ''): Markup {
  const shape = markup`<g class="node ${look}">${nodeShape(role, RADIUS)}</g>`;
  return entry(shape, meaning, role ? undefined : 24);
}

function strokeEntry(look: string, path: string, meaning: string): Markup {
  return entry(markup`<path class="${look}" d="${path}"/>`, meaning);
}

function wordEntry(look: string, word: string, meaning: string, width: number): Markup {
  const label = markup`<g class="label" text-anchor="middle"><text class="${look}">${word}</text></g>`;
  return entry(label, meaning, width);
}

function tokenEntry(status: Status, meaning: string = status, look = ''): Markup {
  const shape = tokenShape('', markup`<path d="${STATUS_ICONS[status]}"/>`);
  return entry(markup`<g class="token ${status} ${look}">${shape}</g>`, meaning, TOKEN.width + 6);
}

function colourEntries({ show, legend: { colours = [] } }: Team): Markup[] {
  return range(0, COLOURS - 1).map((colour) => {
    const meaning = colours[colour] ? `: ${colours[colour]}` : '';
    return nodeEntry(undefined, show(colour) + meaning, `shade-${colour}`);
  });
}
