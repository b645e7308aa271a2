import { showQuantity } from '../exact/format.js';
import type { Network } from '../graph/network.js';
import { textsOf } from '../pipeline/graphs.js';
import { ModelError } from '../support/errors.js';
import { answerOf } from '../support/user-code.js';
import { quoted } from '../support/words.js';
import { blaming } from './blame.js';
import type { Claim } from './define-claim.js';
import type { Cell, FigureDefinition } from './definition.js';
import { networksOn } from './homes.js';
import { FIGURES } from './schemas.js';

export interface Figure {
  readonly title: string;
  readonly columns: readonly string[];
  readonly rows: readonly (readonly string[])[];
  readonly plot?: Plot;
}

export interface Plot {
  readonly x: string;
  readonly y: string;
  readonly isLogarithmic?: boolean;
  readonly series: readonly {
    readonly name: string;
    readonly isBound?: boolean;
    readonly points: readonly (readonly [number, number])[];
  }[];
}

/** The claim's `figures` is handed the networks of its first part. */
export function figuresOf({ id, parts, figures }: Claim): Figure[] {
  if (!figures) return [];
  const part = parts.at(0);
  const networks = {
    *[Symbol.iterator](): Generator<Network> {
      if (!part || part.cases) return;
      for (const text of textsOf(part.graphs)) yield* networksOn(part, text);
    },
  };
  return blaming(`Claim ${quoted(id)}`, () =>
    answerOf('`figures`', FIGURES, () => figures(networks)).map(figureFrom),
  );
}

function figureFrom(definition: FigureDefinition): Figure {
  const { title, columns, rows, plot } = definition;
  if (rows.some((row) => row.length !== columns.length)) {
    throw new ModelError('Each of the `rows` of a figure needs a cell for each of its `columns`.');
  }
  return {
    title,
    columns: columns.map(cellText),
    rows: rows.map((row) => row.map(cellText)),
    plot: plot && plotOf(definition, plot),
  };
}

function plotOf(
  { columns, rows }: FigureDefinition,
  plot: NonNullable<FigureDefinition['plot']>,
): Plot {
  const { y, curves, bounds = [], isLogarithmic } = plot;
  const series = [...bounds, ...curves].map((name) => {
    const column = columns.indexOf(name);
    if (column === -1) throw new ModelError(`The figure has no column ${quoted(String(name))}.`);
    const points = rows.map((row) => [cellValue(row[0]), cellValue(row[column])] as const);
    return { name, isBound: bounds.includes(name), points };
  });
  return { x: columns[0], y, isLogarithmic, series };
}

function cellText(cell: Cell): string {
  if (typeof cell === 'string') return cell;
  if (typeof cell === 'number') return String(Number(cell.toPrecision(cell % 1 === 0 ? 21 : 3)));
  return showQuantity(cell);
}

function cellValue(cell: Cell): number {
  if (typeof cell === 'string') throw new ModelError(`The text ${quoted(cell)} cannot be plotted.`);
  return typeof cell === 'number' ? cell : cell.toNumber();
}
