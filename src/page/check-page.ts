import type { Instance } from '../agents/instance.js';
import { boundsText, RELATION_SIGNS } from '../report/bounds-text.js';
import { causesOf, conclusionOf, groupsOf, headingOf, isProof } from '../report/check-report.js';
import { isOfAllRings, lettersOf, valueText } from '../report/check-report.js';
import type { CheckReport, HoleGroup, Row } from '../report/check-report.js';
import { provenanceOf } from '../report/provenance.js';
import { counted, listedNames } from '../support/words.js';
import { documentOf } from './document.js';
import { figureOf } from './figure.js';
import { markup, type Content, type Markup } from './markup.js';
import { errorFigure } from './prove-plot.js';
import { measureName, termsSection } from './terms.js';
import { violationSection } from './violation-section.js';
import { badge, cautionNotes, formulaCell, headingNote, table } from './widgets.js';

const MOST_HOLES_IN_HEADING = 6;
const COLUMNS = ['Property', 'Verdict', 'Bound', 'Least', 'Greatest'];

export function checkPage(report: CheckReport, sha256?: string, lastSection?: Content): string {
  const { title, subject, result, violations } = report;
  const groups = groupsOf(report);
  const links = violations.map(
    ({ property }, index) =>
      markup`<a href="#counterexample-${index + 1}">Counterexample to ${property}</a>`,
  );
  return documentOf(
    title,
    markup`${headingNote(headingOf(report))}
      <p class="lead">${badge(result.verdict)} ${conclusionOf(report, groups).join(' ')}</p>
      ${cautionNotes(result.cautions)}
      ${causesOf(report).map((cause) => markup`<p>${withCode(cause)}</p>`)}
      ${links.length > 0 && markup`<nav aria-label="Counterexamples">${links}</nav>`}`,
    [
      plotsSection(report),
      isOfAllRings(report) ? allRingsSection(report, groups) : valuesSection(report, groups),
      violations.map(
        (violation, index) => markup`<section id="counterexample-${index + 1}">
          <h2>Counterexample to ${violation.property}</h2>
          <div class="card">${violationSection(violation)}</div>
        </section>`,
      ),
      subject.instance && termsSection(subject.instance),
      lastSection,
    ],
    provenanceOf(sha256, subject),
  );
}

/** A cause is written for a terminal, with its names between backticks. */
function withCode(text: string): Content[] {
  return text
    .split(/`([^`]+)`/)
    .map((piece, at) => (at % 2 === 0 ? piece : markup`<code>${piece}</code>`));
}

function valuesSection(report: CheckReport, groups: readonly HoleGroup[]): Markup {
  const { subject } = report;
  return markup`<section><h2>${isProof(report) ? 'Formulas' : 'Exact values'}</h2>
        <p class="quiet">The least and the greatest over all ${adversariesText(report)}.
        ${isProof(report) && `${lettersOf(report).join(' ')} A click selects the LaTeX.`}</p>
        ${groups.map((group) => groupCard(group, subject.instance))}
      </section>`;
}

/** Values differ from ring to ring, so there are only verdicts and bounds to show. */
function allRingsSection(report: CheckReport, [{ states, rows }]: readonly HoleGroup[]): Markup {
  const heading = `Every ring of ${report.result.from} or more nodes`;
  const width = COLUMNS.indexOf(rows.some(({ bounds }) => bounds.length > 0) ? 'Least' : 'Bound');
  const cells = rows.map((row) => cellsOf(row, report.subject.instance).slice(0, width));
  return markup`<section><h2>Verdicts</h2>
    <p class="quiet">Each is about all ${adversariesText(report)}. For exact values, name one ring.</p>
    <div class="card values">
      <h3>${heading} ${states > 0 && markup`<small>${counted(states, 'state')}</small>`}</h3>
      ${table(heading, COLUMNS.slice(0, width), cells)}
    </div>
  </section>`;
}

function adversariesText({ subject: { fairness } }: CheckReport): string {
  return fairness === 'none' ? 'adversaries' : `${fairness}ly fair adversaries`;
}

function plotsSection(report: CheckReport): Content {
  if (!isProof(report)) return false;
  const { result, mostDelta } = report;
  const figures = Object.keys(result.results[0].properties).flatMap((name) => {
    const proofs = result.results.map(({ properties }) => properties[name]);
    const delta = proofs.find(({ counterexample }) => counterexample)?.counterexample?.delta;
    return errorFigure(name, proofs, { ...result, mostDelta, refutingDelta: delta }) ?? [];
  });
  return (
    figures.length > 0 &&
    markup`<section><h2>The error beside its bound</h2><div class="card">${figures.map(figureOf)}</div></section>`
  );
}

function groupCard({ holes, isSafe, states, rows }: HoleGroup, instance?: Instance): Markup {
  const hasValues = rows.some(
    ({ min, max, bounds }) => (min ?? max) !== undefined || bounds.length > 0,
  );
  const width = hasValues ? COLUMNS.length : COLUMNS.indexOf('Bound');
  const cells = rows.map((row) => cellsOf(row, instance).slice(0, width));
  const heading =
    holes.length === 0
      ? isSafe
        ? 'No hole'
        : 'The model'
      : `${holes.length === 1 ? 'Hole' : 'Holes'} ${listedNames(holes, MOST_HOLES_IN_HEADING)}`;
  return markup`<div class="card values">
    <h3>${heading} <small>${counted(states, 'state')}</small></h3>
    ${
      holes.length > MOST_HOLES_IN_HEADING &&
      markup`<details><summary>All ${holes.length} holes with these values</summary><p>${listedNames(holes, Infinity)}</p></details>`
    }
    ${table(heading, COLUMNS.slice(0, width), cells)}
  </div>`;
}

function cellsOf(row: Row, instance?: Instance): Content[] {
  const { name, verdict, place, bounds, proof } = row;
  const at = row.atNode ? ` at node ${row.atNode}` : '';
  return [
    measureName(name, instance),
    verdict && markup`${badge(verdict)} ${place}`,
    bounds.length > 0 && boundsText(bounds, RELATION_SIGNS) + at,
    ...(['min', 'max'] as const).map((end) =>
      proof ? formulaCell(proof, end) : row[end] !== undefined && valueText(row[end]) + at,
    ),
  ];
}
