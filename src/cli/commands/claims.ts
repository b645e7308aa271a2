import { overallVerdict, type Verdict } from '../../check/result.js';
import { decideClaims, type ClaimResult } from '../../claims/decide-claims.js';
import { withWitnesses } from '../../claims/witness.js';
import { loadClaims, originOf } from '../../load/claims.js';
import { catalog } from '../../load/target.js';
import { claimsLatex } from '../../report/claims-latex.js';
import { claimJson, claimReport, type ClaimsReport } from '../../report/claims-report.js';
import { claimInFull, claimsTable } from '../../report/claims-text.js';
import type { Shortfall } from '../../report/coverage-report.js';
import { provenanceOf } from '../../report/provenance.js';
import { InputError } from '../../support/errors.js';
import { wholeNumber } from '../arguments.js';
import { interruptible } from '../interrupt.js';
import type { Outcome } from '../output.js';
import { Progress } from '../progress.js';
import { withThreads } from '../threads.js';

interface ClaimsArguments {
  /** The words after `claims`: perhaps a file, and then ids. */
  readonly ids?: readonly string[];
  readonly published?: boolean;
  readonly maxNodes?: string;
  readonly graph?: string;
  readonly strict?: boolean;
  readonly latex?: boolean;
}

export async function run({ ids: fileAndIds = [], ...args }: ClaimsArguments): Promise<Outcome> {
  const limits = { maxNodes: wholeNumber('max-nodes', args.maxNodes, 3), graph: args.graph };
  if (limits.maxNodes !== undefined && limits.graph !== undefined) {
    throw new InputError('Give --max-nodes or --graph, but not both.');
  }

  const origin = await originOf(fileAndIds, args.published);
  const { claims, sha256 } = await loadClaims(origin, limits);
  const progress = new Progress();
  let count = 0;
  progress.tick(() => `${count} of ${claims.length} claims decided`);
  const decided = await withThreads('claims', { origin, sha256, limits }, (pool) =>
    Promise.all(decideClaims(claims, pool).map((result) => result.finally(() => count++))),
  ).finally(() => progress.clear());
  // A protocol in a user's file may have the name of a built-in one, and be another.
  const builtIn = origin.file === undefined ? catalog() : [];
  const results = interruptible(() => decided.map((result) => withWitnesses(result, builtIn)));

  const report: ClaimsReport = {
    origin,
    sha256,
    claims: results.map((result) => claimReport(result, origin, limits)),
  };
  const latex = args.latex ? claimsLatex(report) : undefined;
  return {
    verdict: overallVerdict(results.map((result) => ({ verdict: verdictOf(result, args.strict) }))),
    json: {
      ...provenanceOf(sha256),
      claims: report.claims.map(claimJson),
      latex: latex?.join('\n'),
    },
    text() {
      if (latex) return latex;
      if (origin.ids.length === 0) return claimsTable(report);
      return report.claims.flatMap((claim) => ['', ...claimInFull(claim)]).slice(1);
    },
    page: async (last) => (await import('../../page/claims-page.js')).claimsPage(report, last),
    shortfall: shortfallOf(results),
  };
}

/** A claim is tried on no further networks once it is refuted. */
function shortfallOf(results: readonly ClaimResult[]): Shortfall | undefined {
  if (results.some((result) => verdictOf(result, true) !== 'holds')) return 'stopped';
  const isOpen = results.some(({ tallies }) => tallies.some(({ part }) => part.graphs.isOpenEnded));
  return isOpen ? 'small rings' : undefined;
}

/** A refutation is a verdict like any other, unless the user asks for strictness. */
function verdictOf({ verdict, repair }: ClaimResult, isStrict = false): Verdict {
  if (isStrict && verdict === 'refuted') return 'violated';
  return [verdict, repair?.verdict].includes('inconclusive') ? 'inconclusive' : 'holds';
}
