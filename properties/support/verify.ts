import type { Claim, Counterexample, Evidence, Figure, Repair } from './claim.js';

export type ClaimVerdict = 'holds' | 'refuted' | 'measured' | 'inconclusive';

export interface Finding {
  readonly verdict: ClaimVerdict;
  readonly scope: readonly string[];
  /** The most nodes in each part of the scope. */
  readonly nodes: readonly number[];
  /** Those tried, up to the first counterexample, and those of them that met the premise. */
  readonly instances: number;
  readonly premiseMet: number;
  readonly witness?: Counterexample;
}

/** Plain data, fit for JSON and for passing between threads. */
export interface ClaimResult extends Pick<Claim, 'id' | 'title' | 'statement' | 'method'>, Finding {
  readonly repair?: Omit<Repair, 'evidence'> & Finding;
  readonly figures: readonly Figure[];
}

export function verify(claim: Claim, maxNodes?: number): ClaimResult {
  const finding = weigh(claim.evidence, maxNodes);
  const { measurements } = claim;
  const measured = measurements &&
    finding.verdict === 'holds' && {
      ...measurements,
      verdict: 'measured' as const,
      scope: [measurements.scope],
      nodes: [measurements.nodes],
      premiseMet: measurements.instances,
    };
  const repair = finding.verdict === 'refuted' ? claim.repair : undefined;
  return {
    ...unverified(claim),
    ...finding,
    ...measured,
    repair: repair && {
      assessment: paragraph(repair.assessment),
      statement: paragraph(repair.statement),
      ...weigh(repair.evidence, maxNodes),
    },
    figures: claim.figures?.() ?? [],
  };
}

/** The result for a claim whose check was cut short. */
export function unverified({ id, title, statement, method }: Claim): ClaimResult {
  const verdict = 'inconclusive';
  return {
    id,
    verdict,
    title,
    statement: paragraph(statement),
    method: paragraph(method),
    scope: [],
    nodes: [],
    instances: 0,
    premiseMet: 0,
    figures: [],
  };
}

/** A part whose premise is never met has shown nothing, so it leaves the whole inconclusive. */
function weigh(evidence: readonly Evidence[], maxNodes: number | undefined): Finding {
  const sizes = evidence.map(({ nodes }) => maxNodes ?? nodes);
  const tally = {
    scope: evidence.map(({ scope }, part) => scope(sizes[part])),
    nodes: sizes,
    instances: 0,
    premiseMet: 0,
  };
  let isComplete = true;
  for (const [part, { trials }] of evidence.entries()) {
    const metBefore = tally.premiseMet;
    for (const trial of trials(sizes[part])) {
      tally.instances++;
      if (trial === 'inconclusive') isComplete = false;
      else if (trial !== 'vacuous') tally.premiseMet++;
      if (typeof trial === 'object') return { verdict: 'refuted', ...tally, witness: trial };
    }
    isComplete &&= tally.premiseMet > metBefore;
  }
  return { verdict: isComplete ? 'holds' : 'inconclusive', ...tally };
}

function paragraph(text: string): string {
  return text.replace(/\s+/g, ' ');
}
