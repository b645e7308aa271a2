// `--figure`: a run as a space-time diagram, in the format that the file's extension names.

import { extname } from 'node:path';
import type { Instance } from '../agents/instance.js';
import type { Run } from '../check/result.js';
import type { Network } from '../graph/network.js';
import { obstacleIn } from '../report/diagram/axis.js';
import type { Medium } from '../report/diagram/layout.js';
import type { Picture } from '../report/diagram/shapes.js';
import { unitOf, visibleRun } from '../report/story/visible-run.js';
import { InputError } from '../support/errors.js';
import { counted, quoted } from '../support/words.js';
import { note } from './output.js';

export interface FigureArguments {
  readonly figure?: string;
}

interface Format extends Medium {
  readonly linesOf: (picture: Picture) => string[];
}

/** The code that draws is loaded only for a figure, which keeps start-up quick. */
const FORMATS = new Map<string, () => Promise<Format>>([
  [
    '.svg',
    async () => {
      const { svgFile } = await import('../page/diagram/svg.js');
      return { linesOf: (picture) => [svgFile(picture)] };
    },
  ],
  [
    '.tex',
    async () => {
      const { latexWidth, tikzOf } = await import('../report/diagram/tikz.js');
      return { linesOf: tikzOf, widthOf: latexWidth };
    },
  ],
]);

/** Refuses a figure that could not be drawn, whatever the run. A `defineModel` has no network. */
export function requireDrawable({ figure }: FigureArguments, network: Network | undefined): void {
  if (figure === undefined) return;
  formatOf(figure);
  const reason = network ? obstacleIn(network) : 'a defineModel file has no graph';
  if (reason) throw new InputError(`--figure draws only rings and paths, and ${reason}.`);
}

/** The file by its path, if one is wanted. `requireDrawable` has passed the instance's network. */
export async function figureFile(
  { figure }: FigureArguments,
  instance: Instance | undefined,
  run: Run,
): Promise<Map<string, Iterable<string>>> {
  if (figure === undefined || !instance) return new Map();
  const format = await formatOf(figure)();
  const { diagramOf } = await import('../report/diagram/layout.js');
  const diagram = diagramOf(visibleRun(run, instance), instance, format);
  if (diagram.omitted > 0) {
    const omitted = counted(diagram.omitted, unitOf(instance));
    note(`To fit on one page, ${figure} leaves out ${omitted}, and says where.`);
  }
  return new Map([[figure, format.linesOf(diagram).map((line) => `${line}\n`)]]);
}

function formatOf(path: string): () => Promise<Format> {
  const format = FORMATS.get(extname(path).toLowerCase());
  if (format) return format;
  throw new InputError(
    `--figure takes a name that ends in .svg, or in .tex for TikZ, and not ${quoted(path)}.`,
  );
}
