import type { Reproduction } from '../../properties/support/claim.js';
import type { ClaimResult, ClaimVerdict } from '../../properties/support/verify.js';
import { counted, listed } from '../support/words.js';
import type { Exhibit } from './exhibit.js';

/** A claim's result, with the runs of its counterexample if it has any. */
export interface ClaimReport extends ClaimResult {
  readonly exhibit?: Exhibit;
}

const VERDICTS: readonly ClaimVerdict[] = ['holds', 'refuted', 'measured', 'inconclusive'];

export function commandOf({ protocol, ...flags }: Reproduction): string {
  const given = Object.entries(flags).filter(([, value]) => value !== undefined);
  return ['holecheck check', protocol, ...given.map(([name, value]) => `--${name} ${value}`)].join(
    ' ',
  );
}

/** "6", or "4–6" where the parts of a scope reach different sizes. */
export function nodesText(nodes: readonly number[]): string {
  return nodes.length === 0 ? '' : [...new Set([Math.min(...nodes), Math.max(...nodes)])].join('–');
}

export function summaryOf(claims: readonly ClaimResult[]): string {
  const having = (wanted: ClaimVerdict): ClaimResult[] =>
    claims.filter(({ verdict }) => verdict === wanted);
  const counts = VERDICTS.filter((verdict) => having(verdict).length > 0).map((verdict) => {
    const { length } = having(verdict);
    return verdict === 'holds'
      ? counted(length, 'holds', 'hold')
      : `${length} ${length === 1 ? 'is' : 'are'} ${verdict}`;
  });
  const refuted = having('refuted');
  const repaired = refuted.filter(({ repair }) => repair?.verdict === 'holds').length;
  const repairs = refuted.length > 0 ? ` Repairs that hold: ${repaired} of ${refuted.length}.` : '';
  return (
    `Of ${counted(claims.length, 'claim')}, ${listed(counts)}.${repairs} ` +
    'A claim that holds is true on every instance in its scope, which is no proof for larger ones.'
  );
}
