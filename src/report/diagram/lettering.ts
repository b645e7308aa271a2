// The fonts are the reader's, so the width of a text can only be estimated. The estimates err on
// the wide side of Computer Modern and Times.

import { printable } from '../../support/words.js';
import { FONT_SIZE } from './shapes.js';

/** The width of a text in points. */
export type Ruler = (text: string) => number;

const EMS: readonly (readonly [signs: RegExp, width: number])[] = [
  [/[ilj.,:;'!|]/, 0.3],
  [/[ ftr()-]/, 0.4],
  [/[mw]/, 0.85],
  [/[a-z\d–]/, 0.54],
  [/[MW]/, 1.1],
  [/[ -\u052f]/, 0.82],
];

export function textWidth(text: string): number {
  const ems = [...text].map((sign) => EMS.find(([signs]) => signs.test(sign))?.[1] ?? 1.05);
  return FONT_SIZE * ems.reduce((total, width) => total + width, 0);
}

/** Somebody else's text, on one line of at most this width. */
export function fitted(text: string, room: number, widthOf: Ruler): string {
  // Line breaks become spaces, and the two code points that XML forbids are replaced.
  const whole = printable(text.replace(/\s+/g, ' ')).replace(/[\ufffe\uffff]/g, '\ufffd');
  if (widthOf(whole) <= room) return whole;
  // Names that begin alike, such as "station 11" and "station 12", differ at their ends.
  const signs = [...whole];
  const shortened = (kept: number): string =>
    `${signs.slice(0, Math.ceil(kept / 2)).join('')}…${signs.slice(signs.length - Math.floor(kept / 2)).join('')}`;
  let kept = 1;
  while (kept < signs.length && widthOf(shortened(kept + 1)) <= room) kept++;
  return shortened(kept);
}
