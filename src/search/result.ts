// From the stints of a search to its verdict.

import type { Rule } from '../agents/picks.js';
import { couldFail } from '../check/specification.js';
import { firstSubject } from '../check/subjects.js';
import { isJudged } from '../engine/query.js';
import { decideGraph } from '../pipeline/every-ring.js';
import { Tally } from '../pipeline/tally.js';
import {
  LIMIT_CAUSES,
  LimitReached,
  ModelError,
  MUST_BE_PURE,
  type Limit,
} from '../support/errors.js';
import { counted, quoted } from '../support/words.js';
import type { Undecided, Stint } from './searcher.js';
import { keyOf, type SketchInstance, type Sketch } from './sketch.js';
import { instanceText, named } from './trials.js';

export interface SearchResult {
  /** `'none'` says no more than that this sketch has no solution on these graphs. */
  readonly verdict: 'found' | 'none' | 'inconclusive';
  /** The number of candidates. Most are refuted before all their questions are answered. */
  readonly tried: number;
  /** If found: the answer to every question that comes up, as the option `picks` takes them. */
  readonly picks?: readonly Rule[];
  /** If found for an open range: it is proved for every such ring. */
  readonly forEveryN?: true;
  /** If found: the properties that hold only because these rules never put them to the test. */
  readonly untested?: readonly string[];
  /** If there is none: every way to answer fails on one of these instances. */
  readonly defeatedBy?: readonly {
    readonly graph: string;
    readonly home?: string;
    readonly hole?: string;
  }[];
  /** Why it is inconclusive. */
  readonly cause?: string;
  readonly limit?: Limit | 'tries';
  /** Sentences on where the result may mislead. */
  readonly cautions: readonly string[];
}

/** Sums up the stints of one search. */
export class StintTally {
  tried = 0;
  picks: readonly Rule[] | undefined;
  #undecided: Undecided | undefined;
  readonly #culprits = new Map<string, SketchInstance>();

  constructor(private readonly sketch: Sketch) {}

  add({ tried, culprits, undecided, picks }: Stint): this {
    this.tried += tried;
    this.picks ??= picks;
    this.#undecided ??= undecided;
    for (const culprit of culprits) this.#culprits.set(keyOf(culprit), culprit);
    return this;
  }

  /** `isExhausted` says that no candidate is left. If one is, and none was found, the tries ran out. */
  result(isExhausted: boolean): SearchResult {
    const { sketch, tried, picks } = this;
    try {
      if (picks) return { verdict: 'found', tried, picks, ...confirmed(sketch, picks) };
    } catch (thrown) {
      if (thrown instanceof LimitReached) return this.cutShort(thrown.limit);
      throw thrown;
    }
    if (!isExhausted) {
      const cause = `The search was stopped after ${counted(tried, 'candidate')}.`;
      return { verdict: 'inconclusive', tried, cause, limit: 'tries', cautions: [] };
    }
    if (this.#undecided)
      return { verdict: 'inconclusive', tried, ...this.#undecided, cautions: [] };
    const defeatedBy = [...this.#culprits]
      .sort(([one], [other]) => one.localeCompare(other, 'en', { numeric: true }))
      .map(([, culprit]) => named(sketch, culprit));
    return { verdict: 'none', tried, defeatedBy, cautions: tried > 1 ? [] : [NO_CHOICE] };
  }

  cutShort(limit: Limit): SearchResult {
    const cause = limit === 'interrupt' ? 'The search was interrupted.' : LIMIT_CAUSES[limit];
    return { verdict: 'inconclusive', tried: this.tried, cause, limit, cautions: [] };
  }
}

const NO_CHOICE =
  'The first failure rests on no answer that could have been another, so no open decision played a part in this verdict.';

/** Checks every instance once more, just as a user would with these picks. */
function confirmed(
  sketch: Sketch,
  picks: readonly Rule[],
): Pick<SearchResult, 'cautions' | 'forEveryN' | 'untested'> {
  const [tally, wanted] = [new Tally(), new Set<string>()];
  let forEveryN: true | undefined;
  for (const site of sketch.sites()) {
    const { problem, records, facts } = decideGraph(
      site.graph,
      (network = sketch.networkAt(site)) => sketch.problemOf(sketch.protocol, { network, picks }),
    );
    const queries = problem.specifications[0].queriesOf(firstSubject(problem));
    for (const [name, query] of queries) if (isJudged(query) && couldFail(query)) wanted.add(name);
    forEveryN ??= facts?.forEveryN;
    for (const [hole, record] of records) {
      if (record.limit) throw new LimitReached(record.limit);
      if (record.verdict !== 'holds')
        throw unconfirmed(instanceText(sketch, facts ? site : { ...site, hole }));
      tally.add({ index: tally.instances, record });
    }
  }
  if (wanted.size === 0) {
    throw new ModelError(
      'Nothing could fail, so any answers would do. Give the sketch a property, or a bound that some probability breaks.',
    );
  }
  const undefinedOnes = [...wanted].filter((name) => !tally.properties.get(name)?.isJudged);
  const untested = [...undefinedOnes, ...tally.cautions.causeless];
  return {
    forEveryN,
    ...(untested.length > 0 && { untested }),
    cautions: [...tally.cautions.sentences, ...undefinedOnes.map(neverJudged)],
  };
}

function neverJudged(name: string): string {
  return `Under these rules ${quoted(name)} is undefined on every instance, so its bound is never put to the test.`;
}

function unconfirmed(where: string): ModelError {
  return new ModelError(
    `The protocol that was found does not pass on ${where} when it is checked again. ${MUST_BE_PURE}`,
  );
}
