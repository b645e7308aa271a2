// The results of claims as their JSON has them. The text, the LaTeX and the page show just this.

import { isDeepStrictEqual } from 'node:util';
import type { FullModel } from '../agents/execution-model.js';
import { LATEX } from '../algebra/notation.js';
import type { ClaimResult } from '../claims/decide-claims.js';
import type { Figure } from '../claims/figure.js';
import type { ClaimVerdict, Finding } from '../claims/finding.js';
import type { Limits } from '../pipeline/graphs.js';
import type { PartEntry, PartTally } from '../claims/part-tally.js';
import { refutedProperty, type Assumptions } from '../claims/record.js';
import type { Fairness } from '../engine/fairness.js';
import type { TypedSettings } from '../engine/settings.js';
import type { ClaimsOrigin } from '../load/claims.js';
import { formulaText } from '../prove/formula.js';
import type { PropertyProof } from '../prove/result.js';
import type { SearchResult } from '../search/result.js';
import { without } from '../support/collections.js';
import { scopeOf } from './claims-scope.js';
import { claimsCommand, witnessReport, type WitnessReport } from './claims-witness.js';

interface Conditions {
  readonly settings: TypedSettings;
  /** Absent for a `defineModel`. */
  readonly model?: FullModel;
  readonly fairness: Fairness;
}

/** The worst value of a bounded measure, for 0 < p < 1 and Δ ≥ 1, and where it was first met. */
export interface FormulaReport extends Pick<Assumptions, 'protocol' | 'shares' | 'rounds'> {
  readonly property: string;
  readonly end: 'min' | 'max';
  readonly formula: string;
  readonly latex?: string;
  readonly proof: PropertyProof;
  readonly graph: string;
  /** Absent for the network with no hole. */
  readonly hole?: string;
  readonly instances: number;
}

export interface FindingReport extends Partial<Conditions> {
  readonly verdict: ClaimVerdict;
  readonly forEveryP: boolean;
  /** It holds, and each of its parts is about every ring from some size on. */
  readonly forEveryN?: true;
  /** With `forEveryN`: the size from which all its parts hold. */
  readonly fromNodes?: number;
  /** Where it says nothing of p = 1, or something else. */
  readonly pBelow?: '1';
  /** Why it is inconclusive. */
  readonly reason?: string;
  /** Where a limit leaves it inconclusive: it holds on all its networks of up to so many nodes. */
  readonly holdsUpTo?: number;
  /** The verdict is about a `--graph` that the statement does not speak of. */
  readonly outsideScope?: true;
  readonly scope: readonly string[];
  /** The most nodes in each line of the scope that is about networks. */
  readonly nodes: readonly number[];
  /** Those tried, up to a counterexample, and those of them that met the premise. */
  readonly instances: number;
  readonly premiseMet: number;
  /** Instead of one set of conditions, where its protocols differ in them. */
  readonly protocols?: readonly (Conditions & { readonly name: string })[];
  readonly witness?: WitnessReport;
  /** It says that no one solution serves several graphs, of which each may have its own. */
  readonly graphsTogether?: true;
  /** One for each part with `exists`. */
  readonly searches?: readonly SearchResult[];
  readonly formulas: readonly FormulaReport[];
}

export interface ClaimReport extends FindingReport {
  readonly id: string;
  readonly title: string;
  readonly statement: string;
  readonly method: string;
  readonly cautions: readonly string[];
  readonly holdsUpToDelta?: string;
  readonly repair?: FindingReport & { readonly statement: string; readonly assessment?: string };
  readonly figures: readonly Figure[];
}

export interface ClaimsReport {
  readonly origin: ClaimsOrigin;
  readonly sha256?: string;
  readonly claims: readonly ClaimReport[];
}

export function claimReport(
  result: ClaimResult,
  origin: ClaimsOrigin,
  limits: Limits,
): ClaimReport {
  const { claim, verdict, cautions, forSmallDelta, figures } = result;
  const { id, title, statement, method, measured, repair } = claim;
  const reported = (finding: Finding, { graph, maxNodes }: Limits): FindingReport => {
    const flags = graph ? ['--graph', graph] : maxNodes ? ['--max-nodes', `${maxNodes}`] : [];
    const again = claimsCommand(origin, id, ...flags, '--strict');
    const witness = finding.witness && witnessReport(finding.witness, again);
    return { ...findingReport(finding), witness };
  };
  const own = reported(result, { graph: result.witness?.graph });
  return {
    id,
    verdict,
    cautions,
    title,
    statement,
    method,
    ...without(own, 'verdict'),
    witness: own.witness && withSmaller(own.witness, result.smallerRefutation),
    ...(verdict === 'measured' &&
      measured && {
        ...measured,
        scope: [measured.scope],
        nodes: [measured.nodes],
        premiseMet: measured.instances,
      }),
    ...(forSmallDelta && {
      holdsUpToDelta: forSmallDelta.maxDelta,
      formulas: formulasOf(forSmallDelta),
    }),
    repair: repair &&
      result.repair && {
        assessment: repair.assessment,
        statement: repair.statement,
        // Only a claim that is refuted shows its repair, and that may take other networks.
        ...reported(result.repair, limits),
      },
    figures,
  };
}

/** The witness at the values of `witnessAt` need not be the smallest of all. */
function withSmaller(witness: WitnessReport, smaller: PartEntry | undefined): WitnessReport {
  if (!smaller) return witness;
  const { p, delta } = refutedProperty(smaller.record);
  const more = `With p = ${p} and δ = ${delta} it fails on ${smaller.graph} already.`;
  return { ...witness, description: `${witness.description} ${more}` };
}

function findingReport(finding: Finding): FindingReport {
  const { verdict, tallies, reason, holdsUpTo, coversEveryP } = finding;
  const scope = scopeOf(finding);
  const searches = tallies.flatMap(({ search }) => search ?? []);
  const total = (count: 'instances' | 'premiseMet'): number =>
    tallies.reduce((sum, tally) => sum + tally[count], 0);
  const forEveryN =
    verdict === 'holds' &&
    tallies.length > 0 &&
    tallies.every(({ part }) => part.graphs.isOpenEnded && part.exists !== false);
  return {
    verdict,
    forEveryP: verdict === 'holds' && coversEveryP,
    forEveryN: forEveryN || undefined,
    fromNodes: forEveryN
      ? Math.max(...tallies.map(({ part }) => part.graphs.openFrom ?? 0))
      : undefined,
    pBelow: tallies.some(({ part }) => part.isForPBelowOne) ? '1' : undefined,
    reason,
    holdsUpTo,
    outsideScope:
      tallies.some(({ part, instances }) => part.isOutsideScope && instances > 0) || undefined,
    scope: scope.map(({ text }) => text),
    nodes: scope.flatMap(({ nodes }) => nodes ?? []),
    instances: total('instances'),
    premiseMet: total('premiseMet'),
    ...(searches.length > 0 && { searches }),
    ...(tallies.some(deniesSeveralGraphs) && { graphsTogether: true }),
    ...conditionsOf(tallies),
    formulas: formulasOf(finding),
  };
}

function deniesSeveralGraphs({ part: { exists, graphs } }: PartTally): boolean {
  if (exists !== false || graphs.sizes.length === 0) return false;
  const [, another] = graphs.ofSize(graphs.sizes[0]);
  return graphs.sizes.length > 1 || another !== undefined;
}

/** Part by part, in the order in which they were met. */
function formulasOf({ tallies }: Finding): FormulaReport[] {
  return tallies.flatMap(({ properties }) =>
    [...properties]
      .flatMap(([property, { formulas }]) =>
        (['min', 'max'] as const).flatMap((end) =>
          formulas[end].all().map((count) => ({ ...count, property, end })),
        ),
      )
      .sort((a, b) => Number(a.first.entry?.index) - Number(b.first.entry?.index))
      .flatMap(({ property, end, text: formula, first, instances }) => {
        const { graph, record } = first.entry as PartEntry;
        const { protocol, shares, rounds } = record.assumptions as Assumptions;
        const proof = record.properties[property].proof as PropertyProof;
        // Bounds that differ from node to node leave nothing to set the formula beside.
        if (!proof.bounds) return [];
        const place = { protocol, graph, hole: record.hole, instances };
        const latex = formulaText(proof, end, LATEX);
        return { property, end, formula, proof, shares, rounds, ...place, latex };
      }),
  );
}

function conditionsOf(
  tallies: readonly PartTally[],
): Pick<FindingReport, 'protocols' | keyof Conditions> {
  const all = tallies
    .flatMap(({ assumptions }) => assumptions)
    .map(({ protocol: name, settings, model, fairness }) => ({ name, settings, model, fairness }));
  if (all.length === 0) return {};
  const [{ settings, model, fairness }] = all;
  if (
    all.every((one) =>
      isDeepStrictEqual([one.settings, one.model, one.fairness], [settings, model, fairness]),
    )
  ) {
    return { settings, model, fairness };
  }
  return { protocols: [...new Map(all.map((one) => [JSON.stringify(one), one])).values()] };
}

/** Without the runs of its witnesses, and with just the worst end of each formula. */
export function claimJson(claim: ClaimReport): object {
  const plain = ({ witness, formulas, ...finding }: FindingReport): object => ({
    ...finding,
    witness: witness && {
      ...witness,
      violation: undefined,
      adversary: witness.violation?.witness.adversary,
    },
    formulas: formulas.map(({ proof, ...formula }) => ({
      ...formula,
      polynomials: proof[formula.end],
      quotient: proof[`${formula.end}Quotient`],
    })),
  });
  return { ...plain(claim), repair: claim.repair && plain(claim.repair) };
}
