// The names of the nodes, above their columns.

import type { Instance } from '../../agents/instance.js';
import { groupedBy } from '../../support/collections.js';
import type { Columns } from './columns.js';
import { fitted, type Ruler } from './lettering.js';
import { FONT_SIZE, HALF_DIGIT, label, type Block } from './shapes.js';

const LONGEST_NAME = 70;
const SPACE = 3;

interface NodeNames extends Block {
  /** The columns that have a name. Where they are narrow, only some do. */
  readonly named: readonly number[];
}

/** The hole and the `reported` nodes are the first to be named. */
export function nodeNames(
  instance: Instance,
  reported: readonly number[],
  columns: Columns,
  widthOf: Ruler,
): NodeNames {
  const { axis, spacing, left, right } = columns;
  const names = namesOf(instance, axis.nodes, widthOf);
  const widest = names.reduce((most, name) => Math.max(most, widthOf(name)), 0);
  // Names that count up can be thinned out, since a reader can tell those that are missing.
  const isCount = countsUp(names, axis.isRing);
  const isTurned = widest + SPACE > spacing && !isCount;
  const least = Math.ceil((isTurned ? FONT_SIZE : widest + SPACE) / spacing);
  const stride = isCount ? roundedUp(least) : least;
  const notable = [instance.hole, ...reported].map((node) => axis.nodes.indexOf(node));
  const isDue = (column: number): boolean =>
    (isCount ? Number(names[column]) : column) % stride === 0;
  const named: number[] = [];
  for (const column of [...notable, ...[...names.keys()].filter(isDue)]) {
    if (column >= 0 && named.every((other) => Math.abs(other - column) >= least))
      named.push(column);
  }
  named.sort((one, other) => one - other);
  const height = (isTurned ? widest : FONT_SIZE) + 2 * SPACE;
  const shapes = named.map((column) => {
    const [x, name] = [columns.x(column), names[column]];
    if (isTurned) return label([x + HALF_DIGIT, height - SPACE], name, 'start', true);
    const reach = widthOf(name) / 2 - SPACE;
    return label(
      [Math.max(left + reach, Math.min(x, right - reach)), height - SPACE],
      name,
      'middle',
    );
  });
  return { height, shapes, named };
}

/** Names that come out alike when they are shortened get their positions in the network's order. */
function namesOf({ context }: Instance, nodes: readonly number[], widthOf: Ruler): string[] {
  const names = nodes.map((node) => fitted(context.network.name(node), LONGEST_NAME, widthOf));
  const alike = groupedBy(names, (name) => name);
  return names.map((name, column) =>
    alike.get(name)?.length === 1 ? name : `${name} (${nodes[column]})`,
  );
}

/** On a ring the count may start again once. */
function countsUp(names: readonly string[], isRing: boolean): boolean {
  const breaks = names.slice(1).filter((name, index) => Number(name) !== Number(names[index]) + 1);
  return names.every((name) => /^\d{1,6}$/.test(name)) && breaks.length <= Number(isRing);
}

/** To 1, 2, 5, 10, 20 and so on. */
function roundedUp(count: number): number {
  const power = 10 ** Math.floor(Math.log10(count));
  return power * ([1, 2, 5].find((factor) => factor * power >= count) ?? 10);
}
