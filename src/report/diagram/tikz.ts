import { latexText } from '../latex.js';
import { textWidth } from './lettering.js';
import { FONT_SIZE, rounded, topsOf } from './shapes.js';
import type { Disc, Label, Line, Picture, Point, Shape } from './shapes.js';

const ANCHORS = { start: 'base west', middle: 'base', end: 'base east' };
const POINTS_PER_LINE = 6;

/** A sign that LaTeX lacks is printed as its number, which takes much more room. */
export function latexWidth(text: string): number {
  const spelled = [...text].map((sign) => /U\+\w+/.exec(latexText(sign))?.[0] ?? sign);
  return textWidth(spelled.join(''));
}

/** The lines of a file for `\input`. */
export function tikzOf({ width, blocks, description }: Picture): string[] {
  const tops = topsOf(blocks);
  const font = String.raw`\normalfont\fontsize{${FONT_SIZE}}{${FONT_SIZE}}\selectfont`;
  return [
    `% ${latexText(description)}`,
    String.raw`% Written by holecheck. Use it with \input in a paper that has \usepackage{tikz}; it needs no more.`,
    String.raw`\begin{tikzpicture}[x=1pt, y=-1pt, line join=round, every node/.style={inner sep=0pt, outer sep=0pt, font=${font}}]`,
    String.raw`\useasboundingbox (0,0) rectangle ${pair([width, tops[blocks.length]])};`,
    ...blocks.flatMap(({ shapes }, index) => [
      String.raw`\begin{scope}[shift={${pair([0, tops[index]])}}]`,
      ...shapes.map(command),
      String.raw`\end{scope}`,
    ]),
    String.raw`\end{tikzpicture}%`,
  ];
}

function command(shape: Shape): string {
  if (shape.kind === 'label') return node(shape);
  return String.raw`\path[${paint(shape)}] ${outline(shape)};`;
}

function node({ at, text, anchor, isTurned }: Label): string {
  const options = `anchor=${ANCHORS[anchor]}${isTurned ? ', rotate=90' : ''}`;
  return String.raw`\node[${options}] at ${pair(at)} {${latexText(text)}};`;
}

function outline(shape: Line | Disc): string {
  if (shape.kind === 'disc') return `${pair(shape.at)} circle[radius=${shape.radius}pt]`;
  const corners = shape.points.map(
    (point, index) => `${index > 0 && index % POINTS_PER_LINE === 0 ? '\n  ' : ''}${pair(point)}`,
  );
  return [...corners, ...(shape.fill === undefined ? [] : ['cycle'])]
    .join(' -- ')
    .replaceAll(' \n', '\n');
}

function paint({ pen, fill }: Line | Disc): string {
  const dashes = pen?.dashes?.map((length, index) => `${index % 2 ? 'off' : 'on'} ${length}pt`);
  return [
    pen && `draw=${grey(pen.shade)}, line width=${pen.width}pt`,
    dashes && `dash pattern=${dashes.join(' ')}`,
    fill !== undefined && `fill=${grey(fill)}`,
  ]
    .filter(Boolean)
    .join(', ');
}

const grey = (shade: number): string => `black!${Math.round(100 * shade)}`;

const pair = (point: Point): string => `(${point.map(rounded).join(',')})`;
