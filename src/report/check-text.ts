import { counted, listedNames, printable } from '../support/words.js';
import { boundsText } from './bounds-text.js';
import { causesOf, conclusionOf, groupsOf, headingOf, isProof, lettersOf } from './check-report.js';
import { UNDEFINED_VALUE, valueText } from './check-report.js';
import type { CheckReport, HoleGroup, Row } from './check-report.js';
import { instanceLines } from './heading.js';
import { cautionLines, entryLines, indented, WIDTH, wrapped } from './layout.js';
import { violationText } from './witness-text.js';

export function checkText(report: CheckReport): string[] {
  const groups = groupsOf(report);
  const blocks = [
    ...groups.map(groupText),
    ...report.violations.map((violation) => [
      // The counterexample to a proof has a p and δ of its own, which the heading does not give.
      ...(isProof(report) && violation.instance ? instanceLines(violation.instance) : []),
      ...violationText(violation),
    ]),
    ...causesOf(report).map((cause) => wrapped(printable(cause))),
    conclusionLines(conclusionOf(report, groups).map(printable), report),
  ];
  return [
    printable(report.title),
    ...headingOf(report),
    ...lettersOf(report).flatMap((paragraph) => wrapped(paragraph)),
    ...blocks.flatMap((block) => ['', ...block]),
    ...cautionLines(report.result.cautions),
  ];
}

/** The last sentence stays whole where it can, since many read the last line alone. */
function conclusionLines(sentences: readonly string[], { result }: CheckReport): string[] {
  const whole = sentences.join(' ');
  if (whole.length <= WIDTH || result.verdict !== 'holds') return wrapped(whole);
  return sentences.flatMap((sentence) => wrapped(sentence));
}

function groupText({ holes, isSafe, states, rows }: HoleGroup): string[] {
  const size = counted(states, 'state');
  const place = isSafe ? 'No hole' : `Hole at ${listedNames(holes, Infinity, 'or')}`;
  const heading = isSafe || holes.length > 0 ? `${place} (${size})` : size;
  const room = WIDTH - Math.max(...rows.map(({ name }) => `  ${printable(name)}  `.length));
  // A formula may be of any length, whereas a number has been shortened already.
  const linesOf = (row: Row): string[] =>
    detailsOf(row)
      .map(printable)
      .flatMap((detail) => (row.proof ? wrapped(detail, '', room) : detail));
  return [
    ...wrapped(printable(heading)),
    ...indented(entryLines(rows.map((row) => [printable(row.name), linesOf(row)]))),
  ];
}

function detailsOf(row: Row): string[] {
  const { verdict, place, bounds, atNode } = row;
  const judged = verdict === 'violated' ? `VIOLATED ${place}`.trim() : verdict;
  const others = atNode && verdict === 'holds' ? ', and so does the bound of every other node' : '';
  const judgement = judged
    ? [[boundsText(bounds), judged + others].filter(Boolean).join(': ')]
    : [];
  const values = rangeLines(row).map((line) => (atNode ? `${line} at node ${atNode}` : line));
  const details = [...values, ...judgement];
  return details.length > 0 ? details : ['no one formula is known for every p and δ'];
}

function rangeLines({ min, max }: Row): string[] {
  if (min === null || max === null) return [UNDEFINED_VALUE];
  if (max && String(min) === String(max)) return [`${valueText(max)} under every adversary`];
  return Object.entries({ min, max }).flatMap(([end, value]) =>
    value ? `${end} ${valueText(value)}` : [],
  );
}
