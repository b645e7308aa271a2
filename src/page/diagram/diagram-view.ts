// The space-time diagrams beside a player, one for each run, with a bar at the current step.

import type { Instance } from '../../agents/instance.js';
import type { Run } from '../../check/result.js';
import { diagramOf, type Diagram } from '../../report/diagram/layout.js';
import { rounded } from '../../report/diagram/shapes.js';
import { markup, type Markup } from '../markup.js';
import { svgOf } from './svg.js';

/** A page scrolls, so it has room for much more of a run than paper has. */
const HEIGHT = 6000;

interface DiagramView {
  readonly panel: Markup;
  paint(picture: Map<string, string>, run: Run, step: number): void;
}

/** Of visible runs, on a ring or a path. */
export function diagramView(runs: readonly Run[], instance: Instance): DiagramView {
  const diagrams = runs.map((run) => diagramOf(run, instance, { height: HEIGHT }));
  return {
    panel: markup`<div class="diagrams">${diagrams.map(panelOf)}</div>`,
    paint(picture, run, step) {
      const index = runs.indexOf(run);
      picture
        .set(`diagram${index} class`, 'diagram shown')
        .set(`now${index} transform`, `translate(0 ${rounded(diagrams[index].moments[step])})`);
    },
  };
}

/** The blocks are separate pictures, so that the names and the legend stay while the plot scrolls. */
function panelOf(
  { width, blocks: [names, plot, legend], description }: Diagram,
  index: number,
): Markup {
  const now = markup`<rect class="now" data-part="now${index}" y="-2.5" width="${rounded(width)}" height="5"/>`;
  return markup`<div${index === 0 && markup` class="diagram shown"`} data-part="diagram${index}" style="--width: ${rounded(width)}px">
    ${svgOf({ width, blocks: [names], description: 'The nodes of the diagram' })}
    <div class="sheet">${svgOf({ width, blocks: [plot], description }, { overlay: now })}</div>
    ${svgOf({ width, blocks: [legend], description: 'The legend of the diagram' })}
  </div>`;
}
