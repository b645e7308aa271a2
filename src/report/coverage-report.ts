// What `--coverage` has found, for the text, the JSON and the page.

import { isAbsolute, relative, sep } from 'node:path';
import type { Coverage, FileCoverage } from '../support/coverage.js';
import { groupedBy } from '../support/collections.js';
import { clipped, counted, listed, printable } from '../support/words.js';
import { indented, wrapped } from './layout.js';

/** Why a run has not tried all that it was asked about. */
export type Shortfall = 'stopped' | 'small rings';

export interface NeverRan {
  readonly file: string;
  readonly line: number;
  /** How many parts begin on that line. */
  readonly parts: number;
  /** That line of the source, in pieces. Those at odd places belong to the parts. */
  readonly text: readonly string[];
}

export interface CoverageReport {
  readonly summary: string;
  readonly neverRan: readonly NeverRan[];
}

const SHORTFALLS: Record<Shortfall, string> = {
  stopped: 'The run stopped early, so this is only about what was explored.',
  'small rings':
    'This is only about what was explored ring by ring. The search of all rings at once does not count, since it has runs that no ring has.',
};
const LINE_BREAK = /\r\n?|\n/;
const MOST_CHARACTERS = 100;

export function coverageReport(coverage: Coverage, shortfall?: Shortfall): CoverageReport {
  const files = [...coverage]
    .map(([path, found]) => ({ file: shownPath(path), found }))
    .sort((one, other) => (one.file < other.file ? -1 : 1));
  const neverRan = files.flatMap(({ file, found }) => neverRanIn(file, found));
  const names = listed(files.map(({ file }) => file));
  const parts = neverRan.reduce((sum, line) => sum + line.parts, 0);
  const finding =
    neverRan.length === 0
      ? `Every part of ${names} ran.`
      : `${counted(parts, 'part')} of your files never ran.`;
  return { summary: shortfall ? `${finding} ${SHORTFALLS[shortfall]}` : finding, neverRan };
}

export function coverageText({ summary, neverRan }: CoverageReport): string[] {
  const entries = neverRan.flatMap(({ file, line, parts, text }) => {
    const pieces = text.with(0, `${file}:${line}  ${text[0]}`).map(printable);
    const marks = pieces.map((piece, at) => (at % 2 ? '^' : ' ').repeat(piece.length));
    const isWhole = text[0] === '' && parts === 1;
    return isWhole ? pieces.join('') : [pieces.join(''), marks.join('').trimEnd()];
  });
  return [...wrapped(printable(summary), 'Coverage: '), ...indented(entries)];
}

/** A part that could run only after another that never ran belongs to that one's entry. */
function neverRanIn(file: string, { source, parts, unrun }: FileCoverage): NeverRan[] {
  const dead = new Set(unrun);
  const firsts = parts.filter(({ after }, part) => {
    if (after === undefined || !dead.has(after)) return dead.has(part);
    dead.add(part);
    return false;
  });
  const linesUpTo = (end: number): string[] => source.slice(0, end).split(LINE_BREAK);
  firsts.sort((one, other) => one.start - other.start);
  return Array.from(
    groupedBy(firsts, ({ start }) => linesUpTo(start).length),
    ([line, own]) => {
      const [{ start }] = own;
      const before = linesUpTo(start)[line - 1].trimStart();
      const rest = source.slice(start).split(LINE_BREAK, 1)[0].trimEnd();
      // A part that reaches past the start of the next is cut there, so that no text shows twice.
      const cuts = own.flatMap((part, at) =>
        [part.start, Math.min(part.end, own.at(at + 1)?.start ?? Infinity)].map(
          (cut) => cut - start,
        ),
      );
      const text = [
        before.length > MOST_CHARACTERS ? `…${before.slice(-MOST_CHARACTERS)}` : before,
        ...cuts.map((cut, at) => clipped(rest.slice(cut, cuts.at(at + 1)), MOST_CHARACTERS)),
      ].map((piece) => piece.replaceAll('\t', ' '));
      return { file, line, parts: own.length, text };
    },
  );
}

/** A file in the working folder, or below it, is named from there. */
function shownPath(path: string): string {
  const near = relative('', path);
  return near.startsWith(`..${sep}`) || isAbsolute(near) ? path : near;
}
