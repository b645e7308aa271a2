// A verdict on every ring from some size on. Only pumped rings can prove, and only a real ring refutes.

import { firstSubject } from '../check/subjects.js';
import { overallVerdict, type RingFacts, type Verdict } from '../check/result.js';
import { isJudged, partsOf } from '../engine/query.js';
import { createNetwork } from '../graph/create-network.js';
import { openRangeFrom } from '../graph/families.js';
import type { Network } from '../graph/network.js';
import { sharedBounds } from '../prove/prover.js';
import { uncounted } from '../support/coverage.js';
import { InputError } from '../support/errors.js';
import { Cautions } from './cautions.js';
import { decideEachHole, type Decided } from './decide.js';
import type { Problem } from './problem.js';
import { pumpedProof } from './pumped-proof.js';
import { boundTexts, type PropertyRecord } from './record.js';

/**
 * Its problem and records are those of the ring which refutes. If none does, the problem is that of the
 * smallest ring, and one record stands for all rings and holes.
 */
interface RingsOutcome extends Decided {
  readonly facts: RingFacts;
}

/** How far real rings are checked: up to a size, while the work is below so many states. */
interface Reach {
  readonly size: number;
  readonly work: number;
}

const RINGS_FIRST = 4;
const WORK = { first: 30_000, unprovable: 300_000, offending: 2_000_000 };
const SIZE = { unprovable: 24, offending: 40 };
/** To set an instance up takes about as long as to explore so many states. */
const WORK_PER_INSTANCE = 60;

/** Every hole in turn, in this thread: of one network, or of all rings if `graph` is an open range. */
export function decideGraph(graph: unknown, problemOn: (ring?: Network) => Problem): Decided {
  const least = openRangeFrom(graph);
  return least === undefined ? decideEachHole(problemOn()) : decideEveryRing(problemOn, least);
}

/** The problems have one specification each. `onProgress` is told the size of the ring, or undefined for all. */
export function decideEveryRing(
  problemOn: (ring: Network) => Problem,
  least: number,
  onProgress?: (size: number | undefined) => void,
): RingsOutcome {
  const smallest = createNetwork(`ring:${least}`);
  const problem = problemOn(smallest);
  if (problem.options.hole !== undefined) {
    throw new InputError(
      'A verdict on every ring covers every hole. Leave the hole out, or name one ring.',
    );
  }
  const real = new RealRings(problemOn, least, onProgress);
  const early = real.refutation({ size: least + RINGS_FIRST - 1, work: WORK.first });
  if (early) return early;

  onProgress?.(undefined);
  // Pumped rings have runs that no ring has, so a rule that fires there may yet be dead.
  const { proved, causes, states, depth } = uncounted(() =>
    pumpedProof(problemOn, smallest, real.holdsUpTo + 1),
  );
  // A run of so many steps can tell no larger ring from a pumped one.
  const guided = {
    size: Math.max(least + RINGS_FIRST + depth, SIZE.offending),
    work: WORK.offending,
  };
  const blind = { size: Math.max(least + RINGS_FIRST, SIZE.unprovable), work: WORK.unprovable };
  const late = causes.size > 0 ? real.refutation(depth > 0 ? guided : blind) : undefined;
  if (late) return late;

  const queries = [...problem.specifications[0].queriesOf(firstSubject(problem))];
  const properties = queries
    .filter(([, query]) => isJudged(query))
    .map(([name, query]): [string, PropertyRecord] => {
      const [cause, bounds] = [causes.get(name), sharedBounds(partsOf(query))];
      // A measure may be defined on small rings alone.
      const verdict: Verdict | undefined = cause
        ? 'inconclusive'
        : (proved.get(name)?.verdict ?? real.verdicts.get(name));
      if (!problem.proof)
        return [
          name,
          { ...(bounds.length > 0 && boundTexts(partsOf(query)[0].bounds)), verdict, cause },
        ];
      return [
        name,
        {
          proof: {
            kind: query.kind,
            ...(bounds.length > 0 && { bounds }),
            ...(cause && { cause }),
          },
          verdict,
        },
      ];
    });
  // A cause may concern a bound that the smallest ring does not have.
  const verdict =
    causes.size > 0 ? 'inconclusive' : overallVerdict(properties.map(([, values]) => values));
  const { sentences: cautions } = real.cautions;
  const record = { verdict, states, properties: Object.fromEntries(properties), cautions };
  const facts: RingFacts =
    verdict === 'holds'
      ? { forEveryN: true, from: least }
      : {
          from: least,
          holdsUpTo: real.holdsUpTo >= least ? real.holdsUpTo : undefined,
          cause: [...new Set(causes.values())].join(' '),
        };
  return { facts, problem, records: new Map([[problem.holes[0], record]]) };
}

/** Checks one ring after another. */
class RealRings {
  /** Every property holds on every ring up to this size. */
  holdsUpTo: number;
  readonly cautions = new Cautions();
  /** By property, `'holds'` if some ring has judged it so. */
  readonly verdicts = new Map<string, Verdict>();
  #size: number;
  #work = 0;

  constructor(
    private readonly problemOn: (ring: Network) => Problem,
    private readonly least: number,
    private readonly onProgress?: (size: number) => void,
  ) {
    this.holdsUpTo = this.#size = least - 1;
  }

  refutation(reach: Reach): RingsOutcome | undefined {
    while (this.#size < reach.size && this.#work < reach.work) {
      const size = ++this.#size;
      this.onProgress?.(size);
      const { problem, records } = decideEachHole(this.problemOn(createNetwork(`ring:${size}`)));
      const verdict = overallVerdict([...records.values()]);
      if (verdict === 'violated') return { facts: { from: this.least, size }, problem, records };
      if (verdict === 'holds' && this.holdsUpTo === size - 1) this.holdsUpTo = size;
      for (const record of records.values()) {
        this.cautions.add(record);
        this.#work += record.limit ? Infinity : record.states + WORK_PER_INSTANCE;
        for (const [name, values] of Object.entries(record.properties)) {
          if (values.verdict === 'holds') this.verdicts.set(name, 'holds');
        }
      }
    }
    return undefined;
  }
}
