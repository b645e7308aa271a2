import { basename } from 'node:path';
import { coloringLegend } from '../../models/coloring.js';
import { reductionLegend } from '../../models/reduction.js';
import type { ClaimReport, ClaimsReport, FindingReport } from '../report/claims-report.js';
import {
  chancesCovered,
  instancesText,
  nodesText,
  qualifierOf,
  qualifierText,
  summaryOf,
  verdictText,
} from '../report/claims-words.js';
import { withPlainFormulas } from '../report/plain-formulas.js';
import { assumptionsText, provenanceOf } from '../report/provenance.js';
import { formulasSection } from './claims-formulas.js';
import { documentOf } from './document.js';
import { violationSection } from './violation-section.js';
import { figureOf } from './figure.js';
import { markup, type Content, type Markup } from './markup.js';
import { badge, cautionNotes, facts, table } from './widgets.js';
import { searchOutcome } from './search-page.js';
import { termsSection } from './terms.js';

const PAPER = markup`The statements of Nitto and Venturini, <cite>Searching for a dangerous host:
  randomized vs. deterministic</cite> (arXiv:0708.3734),`;

const MEASURED = markup`<p class="quiet"><b>Measured</b> marks a statement about growth, which no
  finite check proves.</p>`;

const INCONCLUSIVE = markup`<p class="quiet"><b>Inconclusive</b> means that a limit was reached,
  that no proof was found, or that some of the claim was never put to the test.</p>`;

export function claimsPage(
  { claims: written, origin: { file, isPublished }, sha256 }: ClaimsReport,
  lastSection?: Content,
): string {
  const claims = written.map(withPlainWords);
  const [title, subject] =
    file !== undefined
      ? [`The claims of ${basename(file)}`, 'These statements were']
      : isPublished
        ? ['Published protocols: their results, checked', 'Results from the literature,']
        : ['Searching for a dangerous host: the claims, checked', PAPER];
  const refuted = claims.filter(({ verdict }) => verdict === 'refuted');
  const others = claims.filter(({ verdict }) => verdict !== 'refuted');
  const general = claims.filter(({ forEveryN }) => forEveryN).length;
  const where =
    general === 0
      ? 'on small networks'
      : general === claims.length
        ? 'on rings of every size'
        : 'on small networks, and some on rings of every size';
  return documentOf(
    title,
    markup`<p class="quiet">${subject} put to the test ${where}, in exact arithmetic.</p>
      <p class="lead">${summaryOf(claims)}</p>
      ${refuted.length > 0 && markup`<nav class="refutations" aria-label="Refuted claims">${refuted.map(refutationLink)}</nav>`}`,
    [
      subject === PAPER && termsSection(undefined, [coloringLegend, reductionLegend]),
      overview(claims),
      claimsSection('The refuted claims', refuted),
      claimsSection(refuted.length > 0 ? 'The other claims' : 'The claims', others),
      lastSection,
    ],
    provenanceOf(sha256),
  );
}

function withPlainWords(claim: ClaimReport): ClaimReport {
  const { title, statement, method, repair } = claim;
  return {
    ...claim,
    title: withPlainFormulas(title),
    statement: withPlainFormulas(statement),
    method: withPlainFormulas(method),
    repair: repair && {
      ...repair,
      statement: withPlainFormulas(repair.statement),
      assessment: repair.assessment && withPlainFormulas(repair.assessment),
    },
  };
}

/** "Lemma 9" for those that a paper numbers. */
function nameOf({ id }: ClaimReport): string {
  return /^[a-z]+-[\d.]+$/.test(id) ? id[0].toUpperCase() + id.slice(1).replace('-', ' ') : id;
}

/** The overview has the anchor `verdicts`. No encoded id ends in a bare %, so that one is free. */
function anchorOf({ id }: ClaimReport): string {
  return id === 'verdicts' ? 'verdicts%' : encodeURIComponent(id);
}

function refutationLink(claim: ClaimReport): Markup {
  return markup`<a href="#${anchorOf(claim)}">${badge(claim.verdict)}<b>${nameOf(claim)}</b>
    <span>${claim.title}${qualifierText(claim)}</span><small>${claim.witness?.violation ? 'Watch it fail' : 'See why'} →</small></a>`;
}

function overview(claims: readonly ClaimReport[]): Markup {
  const rows = claims.map((claim) => {
    const { verdict, forEveryP, repair } = claim;
    const note = repair ? `repair: ${repair.verdict}` : forEveryP && chancesCovered(claim);
    return [
      markup`<a href="#${anchorOf(claim)}">${nameOf(claim)}</a> <span>${claim.title}</span>`,
      [
        badge(verdict),
        [qualifierOf(claim), note, claim.cautions.length > 0 && 'with a caution'].map(
          (text) => text && markup` <small>${text}</small>`,
        ),
      ],
      nodesText(claim),
      instancesText(claim),
    ];
  });
  const verdicts = new Set(claims.flatMap(({ verdict, repair }) => [verdict, repair?.verdict]));
  return markup`<section id="verdicts"><h2>The verdicts at a glance</h2>
    ${verdicts.has('measured') && MEASURED}${verdicts.has('inconclusive') && INCONCLUSIVE}
    <div class="card overview">${table('Verdicts', ['Claim', 'Verdict', 'Nodes up to', 'Instances'], rows)}</div>
  </section>`;
}

function claimsSection(heading: string, claims: readonly ClaimReport[]): Content {
  return (
    claims.length > 0 && markup`<section><h2>${heading}</h2>${claims.map(claimCard)}</section>`
  );
}

/** A refutation leads with its reason and its run. The small print follows. */
function claimCard(claim: ClaimReport): Markup {
  const { id, title, verdict, statement, method, holdsUpToDelta, repair, figures } = claim;
  const yet = holdsUpToDelta && `It is true on all these networks for ${chancesCovered(claim)}.`;
  return markup`<article class="card" id="${anchorOf(claim)}">
    <h3>${nameOf(claim)}${title !== statement && `: ${title}`} ${badge(verdict)}${qualifierText(claim)}</h3>
    ${cautionNotes(claim.cautions)}
    ${facts({ Statement: statement, 'Why it fails': repair?.assessment, Yet: yet })}
    ${findingOf(claim, method)}
    ${repair && markup`<div class="repair">${facts({ Repair: repair.statement })}${findingOf(repair)}</div>`}
    ${figures.map(figureOf)}
    <nav class="back" aria-label="From ${id}"><a href="#verdicts">All verdicts</a></nav>
  </article>`;
}

function findingOf(finding: FindingReport, method?: string): Content {
  const { verdict, reason, scope, witness, fairness, protocols = [] } = finding;
  const details = facts({
    Check: method,
    Scope: scope.length > 0 && scope.map((line) => markup`<p>${line}.</p>`),
    Verdict: markup`${badge(verdict)}${verdictText(finding)}`,
    Reason: reason,
    Witness: witness?.description,
    Reproduce: witness && markup`<code class="command">${witness.command}</code>`,
    Assumed: fairness
      ? markup`<small>${assumptionsText(finding)}</small>`
      : protocols.length > 0 &&
        protocols.map((one) => markup`<p><small>${one.name}. ${assumptionsText(one)}</small></p>`),
  });
  return [
    witness?.violation && violationSection(witness.violation),
    details,
    finding.searches?.map(searchOutcome),
    formulasSection(finding),
  ];
}
