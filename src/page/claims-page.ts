import type { Finding } from '../../properties/support/verify.js';
import { commandOf, nodesText, summaryOf, type ClaimReport } from '../report/claims-report.js';
import { counted, grouped } from '../support/words.js';
import { documentOf } from './document.js';
import { exhibitSection } from './exhibit-section.js';
import { figureOf } from './figure.js';
import { markup, type Content, type Markup } from './markup.js';
import { badge, facts, table } from './parts.js';
import { termsSection } from './terms.js';

export function claimsPage(claims: readonly ClaimReport[]): string {
  const refuted = claims.filter(({ verdict }) => verdict === 'refuted');
  const others = claims.filter(({ verdict }) => verdict !== 'refuted');
  return documentOf(
    'Searching for a dangerous host: the claims, checked',
    markup`<p class="quiet">The statements of Nitto and Venturini, <cite>Searching for a dangerous host:
      randomized vs. deterministic</cite> (arXiv:0708.3734), put to the test on small networks, in exact
      fractions.</p>
      <p class="lead">${summaryOf(claims)}</p>
      ${refuted.length > 0 && markup`<nav class="refutations" aria-label="Refuted claims">${refuted.map(refutationLink)}</nav>`}`,
    [
      termsSection(),
      overview(claims),
      claimsSection('The refuted claims', refuted),
      claimsSection(refuted.length > 0 ? 'The other claims' : 'The claims', others),
    ],
  );
}

/** "Lemma 9" for those that the paper numbers. */
function nameOf({ id }: ClaimReport): string {
  return /^[a-z]+-\d+$/.test(id) ? id[0].toUpperCase() + id.slice(1).replace('-', ' ') : id;
}

function refutationLink(claim: ClaimReport): Markup {
  return markup`<a href="#${claim.id}">${badge(claim.verdict)}<b>${nameOf(claim)}</b>
    <span>${claim.title}</span><small>${claim.exhibit ? 'Watch it fail' : 'See why'} →</small></a>`;
}

function overview(claims: readonly ClaimReport[]): Markup {
  const rows = claims.map((claim) => [
    markup`<a href="#${claim.id}">${nameOf(claim)}</a> <span>${claim.title}</span>`,
    [badge(claim.verdict), claim.repair && markup` <small>repair: ${claim.repair.verdict}</small>`],
    nodesText(claim.nodes),
    grouped(claim.instances),
  ]);
  return markup`<section id="verdicts"><h2>The verdicts at a glance</h2>
    <p class="quiet"><b>Measured</b> marks a statement about growth, which no finite check proves.
    <b>Inconclusive</b> means that a limit was reached, or that no instance met the premise.</p>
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
  const { id, title, verdict, statement, method, repair, exhibit, figures } = claim;
  return markup`<article class="card" id="${id}">
    <h3>${nameOf(claim)}: ${title} ${badge(verdict)}</h3>
    ${facts({ Statement: statement, 'Why it fails': repair?.assessment })}
    ${exhibit && exhibitSection(exhibit)}
    ${facts({ Check: method, ...findingFacts(claim) })}
    ${repair && markup`<div class="repair">${facts({ Repair: repair.statement, ...findingFacts(repair) })}</div>`}
    ${figures.map(figureOf)}
    <nav class="back" aria-label="From ${id}"><a href="#terms">The terms</a><a href="#verdicts">All verdicts</a></nav>
  </article>`;
}

function findingFacts(finding: Finding): Record<string, Content> {
  const { verdict, scope, instances, premiseMet, witness } = finding;
  const remark = witness
    ? ', tried smallest first'
    : premiseMet < instances && `; the premise is met in ${grouped(premiseMet)}`;
  return {
    Scope: scope.length > 0 && scope.map((part) => markup`<p>${part}.</p>`),
    Verdict: markup`${badge(verdict)} ${counted(instances, 'instance')}${remark}.`,
    Witness: witness?.description,
    Reproduce: witness?.check && markup`<code class="command">${commandOf(witness.check)}</code>`,
  };
}
