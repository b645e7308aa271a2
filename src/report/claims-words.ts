import type { ClaimVerdict } from '../claims/finding.js';
import { exactly } from '../exact/parse.js';
import { counted, grouped, listed } from '../support/words.js';
import type { ClaimReport, FindingReport } from './claims-report.js';

const VERDICTS: readonly ClaimVerdict[] = ['holds', 'refuted', 'measured', 'inconclusive'];
const SMALLEST_RING = 3;

/** "6", or "4–6" where the parts of a scope reach different sizes. A witness ends the search. */
export function nodesText(finding: FindingReport): string {
  const { nodes, witness, forEveryN, fromNodes = 0, searches } = finding;
  if (forEveryN) return fromNodes > SMALLEST_RING ? `all ≥ ${fromNodes}` : 'all';
  if (witness && !searches) return `${witness.nodes ?? ''}`;
  return nodes.length === 0 ? '' : [...new Set([Math.min(...nodes), Math.max(...nodes)])].join('–');
}

/** A proof for every ring has no finite number of instances. Of a search the candidates count. */
export function instancesText({ instances, forEveryN, searches = [] }: FindingReport): string {
  if (forEveryN) return 'all';
  if (searches.length === 0) return grouped(instances);
  const tries = counted(
    searches.reduce((sum, { tried }) => sum + tried, 0),
    'try',
    'tries',
  );
  return instances > searches.length ? `${grouped(instances - searches.length)} + ${tries}` : tries;
}

/** For which p and δ it is true, where that is not a matter of sample values. */
export function chancesCovered(
  finding: FindingReport & Pick<ClaimReport, 'holdsUpToDelta'>,
): string {
  const { forEveryP, pBelow, holdsUpToDelta } = finding;
  const every = `every p${pBelow ? ' < 1' : ''} and δ`;
  if (holdsUpToDelta !== undefined) return `${every} ≤ ${exactly(holdsUpToDelta).toNumber()}`;
  return forEveryP ? every : '';
}

/** A few words that must stand beside the verdict, or it would be misread. */
export function qualifierOf({ outsideScope, holdsUpTo }: FindingReport): string {
  if (outsideScope) return 'outside its scope';
  return holdsUpTo === undefined ? '' : `holds up to size ${holdsUpTo}`;
}

/** The same in brackets, to follow the verdict. */
export function qualifierText(finding: FindingReport): string {
  const qualifier = qualifierOf(finding);
  return qualifier && ` (${qualifier})`;
}

export function summaryOf(claims: readonly ClaimReport[]): string {
  const having = (wanted: ClaimVerdict): ClaimReport[] =>
    claims.filter(({ verdict }) => verdict === wanted);
  const counts = VERDICTS.filter((verdict) => having(verdict).length > 0).map((verdict) => {
    const { length } = having(verdict);
    return verdict === 'holds'
      ? counted(length, 'holds', 'hold')
      : `${length} ${length === 1 ? 'is' : 'are'} ${verdict}`;
  });
  const repairs = claims.flatMap(({ repair }) => repair ?? []);
  const sound = repairs.filter(({ verdict }) => verdict === 'holds').length;
  const repaired = repairs.length > 0 ? ` Repairs that hold: ${sound} of ${repairs.length}.` : '';
  const general = claims.filter(({ forEveryN }) => forEveryN).length;
  const meaning =
    general === 0
      ? 'A claim that holds is true on every instance in its scope, which is no proof for larger ones.'
      : `A claim with "all" for its size is proved for every ring from its smallest on.${general < having('holds').length ? ' Any other that holds is true on every instance in its scope, which is no proof for larger ones.' : ''}`;
  return `Of ${counted(claims.length, 'claim')}, ${listed(counts)}.${repaired} ${meaning}`;
}

/** What follows the word of the verdict. */
export function verdictText(finding: FindingReport): string {
  const { instances, premiseMet, witness, forEveryP } = finding;
  const count = counted(instances, 'instance');
  const qualifier = qualifierText(finding);
  if (finding.searches?.length === instances) return `${qualifier}.`;
  if (witness) return `${qualifier} after ${count}${witness.graph ? ', smallest first' : ''}.`;
  if (finding.forEveryN)
    return ` on every such ring, however large${forEveryP ? `, for ${chancesCovered(finding)}` : ''}.`;
  const premise =
    premiseMet < instances ? `, of which ${grouped(premiseMet)} meet the premise` : '';
  return `${qualifier}${forEveryP ? ` for ${chancesCovered(finding)}` : ''}: ${count}${premise}.`;
}
