// What `--coverage` has found, for the text, the JSON and the page.

import { isAbsolute, relative, sep } from 'node:path';
import type { Coverage, FileCoverage } from '../support/coverage.js';
import { clipped, counted, listed, printable } from '../support/words.js';
import { indented, wrapped } from './layout.js';

/** Why a run has not tried all that it was asked about. */
export type Shortfall = 'stopped' | 'small rings';

export interface NeverRan {
  readonly file: string;
  readonly line: number;
  /** That line of the source, in three pieces. The middle one belongs to the part. */
  readonly text: readonly [before: string, own: string, after: string];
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
  const finding =
    neverRan.length === 0
      ? `Every part of ${names} ran.`
      : `${counted(neverRan.length, 'part')} of your files never ran.`;
  return { summary: shortfall ? `${finding} ${SHORTFALLS[shortfall]}` : finding, neverRan };
}

export function coverageText({ summary, neverRan }: CoverageReport): string[] {
  const entries = neverRan.flatMap(({ file, line, text }) => {
    const [before, own, after] = text.map(printable);
    const lead = `${printable(file)}:${line}  ${before}`;
    const marks = ' '.repeat(lead.length) + '^'.repeat(own.length);
    return before === '' ? lead + own + after : [lead + own + after, marks];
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
  return firsts
    .sort((one, other) => one.start - other.start)
    .map(({ start, end }) => {
      const earlier = source.slice(0, start).split(LINE_BREAK);
      const [rest] = source.slice(start).split(LINE_BREAK, 1);
      const before = earlier[earlier.length - 1].trimStart();
      const text = [
        before.length > MOST_CHARACTERS ? `…${before.slice(-MOST_CHARACTERS)}` : before,
        clipped(rest.slice(0, end - start), MOST_CHARACTERS),
        clipped(rest.slice(end - start).trimEnd(), MOST_CHARACTERS),
      ].map((piece) => piece.replaceAll('\t', ' ')) as [string, string, string];
      return { file, line: earlier.length, text };
    });
}

/** A file in the working folder, or below it, is named from there. */
function shownPath(path: string): string {
  const near = relative('', path);
  return near.startsWith(`..${sep}`) || isAbsolute(near) ? path : near;
}
