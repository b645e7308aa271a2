import { FONT_SIZE, rounded, topsOf } from '../../report/diagram/shapes.js';
import type { Disc, Label, Line, Picture, Shape } from '../../report/diagram/shapes.js';
import { markup, type Content, type Markup } from '../markup.js';

const FONTS = "'Times New Roman', 'Liberation Serif', serif";

export function svgFile(picture: Picture): string {
  return svgOf(picture, { isFile: true }).toString();
}

/** It needs no style sheet, so it serves as a file and inside a page. `overlay` is drawn last. */
export function svgOf(
  { width, blocks, description }: Picture,
  { isFile = false, overlay }: { isFile?: boolean; overlay?: Content } = {},
): Markup {
  const namespace = isFile && markup` xmlns="http://www.w3.org/2000/svg"`;
  const tops = topsOf(blocks).map(rounded);
  const [across, down] = [rounded(width), tops[blocks.length]];
  return markup`<svg${namespace} width="${across}pt" height="${down}pt" viewBox="0 0 ${across} ${down}" role="img" aria-label="${description}" font-family="${FONTS}" font-size="${FONT_SIZE}" stroke-linejoin="round">
    <rect width="${across}" height="${down}" fill="#fff"/>
    ${blocks.map(
      ({ shapes }, index) => markup`<g transform="translate(0 ${tops[index]})">
        ${shapes.map((shape) => markup`${element(shape)}\n`)}</g>\n`,
    )}${overlay}</svg>`;
}

function element(shape: Shape): Markup {
  if (shape.kind === 'label') return text(shape);
  if (shape.kind === 'disc') {
    const [x, y] = shape.at.map(rounded);
    return markup`<circle cx="${x}" cy="${y}" r="${shape.radius}" ${paint(shape)}/>`;
  }
  const corners = shape.points.map((point) => point.map(rounded).join(' ')).join('L');
  return markup`<path d="M${corners}${shape.fill !== undefined && 'Z'}" ${paint(shape)}/>`;
}

function text({ at, text: words, anchor, isTurned }: Label): Markup {
  const [x, y] = at.map(rounded);
  const turn = isTurned && markup` transform="rotate(-90 ${x} ${y})"`;
  return markup`<text x="${x}" y="${y}" text-anchor="${anchor}"${turn}>${words}</text>`;
}

function paint({ pen, fill }: Line | Disc): Markup {
  const stroke = pen && markup` stroke="${grey(pen.shade)}" stroke-width="${pen.width}"`;
  const dashes = pen?.dashes && markup` stroke-dasharray="${pen.dashes.join(' ')}"`;
  return markup`fill="${fill === undefined ? 'none' : grey(fill)}"${stroke}${dashes}`;
}

function grey(shade: number): string {
  const level = Math.round(255 * (1 - shade));
  return `#${level.toString(16).padStart(2, '0').repeat(3)}`;
}
