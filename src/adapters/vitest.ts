// Importing this module adds the matchers to vitest's `expect`.

import { isDeepStrictEqual } from 'node:util';
import fc from 'fast-check';
import { expect } from 'vitest';
import { isProtocol, type Protocol } from '../agents/protocol.js';
import { isByDefault } from '../arbitraries.js';
import { PROTOCOL_OPTIONS, requireOptions as requireKnown } from '../check/subjects.js';
import type { ModelOptions, ProtocolOptions } from '../check/subjects.js';
import type { Model } from '../engine/model.js';
import type { Graph } from '../graph/graph.js';
import type { Network } from '../graph/network.js';
import { checkInFull, proveInFull } from '../pipeline/library.js';
import type { ProofOptions } from '../pipeline/problem.js';
import type { Checked, Proved } from '../pipeline/results.js';
import { groupsOf } from '../report/check-report.js';
import { checkText } from '../report/check-text.js';
import { definedIn, isRecord } from '../support/collections.js';
import { InputError } from '../support/errors.js';
import { fields, number } from '../support/schema.js';
import { counted } from '../support/words.js';

/** What an arbitrary may give: a graph, a network, or a network with more options. */
type Generated = Graph | Network | ProtocolOptions;

export interface SearchOptions<Memory = unknown, Board = unknown> extends Omit<
  ProtocolOptions<Memory, Board>,
  'network'
> {
  /** By default fast-check's global settings. */
  readonly seed?: number;
  readonly numRuns?: number;
}

// The type parameters of `Assertion` differ between the releases of vitest, so none is named here.
declare module 'vitest' {
  interface Assertion {
    /** Every property that is checked holds. An inconclusive check fails, under `.not` too. */
    toHold<Memory, Board, Checked = Model | Protocol>(
      this: ReturnType<typeof expect<Checked>>,
      ...options: Checked extends Protocol ? [ProtocolOptions<Memory, Board>] : [ModelOptions?]
    ): void;
    /** Every property holds for every p and δ. An inconclusive proof fails, under `.not` too. */
    toBeProved<Memory, Board>(options: ProofOptions<Memory, Board>): void;
    /** `toHold` on every generated network. A failure is shrunk. */
    toHoldOnAll<Memory, Board>(
      generated: fc.Arbitrary<Generated>,
      options?: SearchOptions<Memory, Board>,
    ): void;
  }
}

const SEARCH_OPTIONS = fields({ ...PROTOCOL_OPTIONS, seed: number, numRuns: number });

interface MatcherResult {
  readonly pass: boolean;
  readonly message: () => string;
  readonly cautions: readonly string[];
}

expect.extend({
  toHold: cautioning(toHold),
  toHoldOnAll: cautioning(toHoldOnAll),
  toBeProved: cautioning(toBeProved),
});

/** Vitest shows no message of a matcher that passes, so the cautions are printed. */
function cautioning<Given extends unknown[]>(
  matcher: (...given: Given) => MatcherResult,
): (...given: Given) => MatcherResult {
  return (...given) => {
    const result = matcher(...given);
    // eslint-disable-next-line no-console -- vitest shows this beside the name of the test
    for (const caution of result.cautions) console.warn(`holecheck: Caution: ${caution}`);
    return result;
  };
}

function toHold(
  checked: Model | Protocol,
  options: Partial<ProtocolOptions> = {},
  ...surplus: unknown[]
): MatcherResult {
  requireOptions('toHold', options, surplus);
  return resultOf(checked, checkInFull(checked, options));
}

function toBeProved(
  protocol: Protocol,
  options: ProofOptions,
  ...surplus: unknown[]
): MatcherResult {
  requireOptions('toBeProved', options, surplus);
  return resultOf(protocol, proveInFull(protocol, options));
}

function resultOf(checked: Model | Protocol, done: Checked | Proved): MatcherResult {
  const { verdict, cautions } = done.result;
  const title = isProtocol(checked)
    ? `${checked.name} on the network ${String(done.subject.instance?.context.network)}`
    : 'The model';
  const report = { title, ...done };
  const message = (): string => checkText(report).join('\n');
  if (verdict === 'inconclusive') throw new Error(message());
  const rows = groupsOf(report).flatMap((group) => group.rows);
  if (rows.some((row) => row.verdict ?? row.bounds.length > 0))
    return { pass: verdict === 'holds', message, cautions };
  throw new InputError(
    'None of the checked properties has a bound, so this test could never fail.',
  );
}

function toHoldOnAll(
  protocol: Protocol,
  arbitrary: fc.Arbitrary<Generated>,
  options: SearchOptions = {},
  ...surplus: unknown[]
): MatcherResult {
  requireOptions('toHoldOnAll', options, surplus);
  const { seed, numRuns, ...shared } = options;
  if (seed !== undefined && !Number.isFinite(seed)) {
    throw new InputError(`The seed must be a number, not ${fc.stringify(seed)}.`);
  }
  const runs = numRuns ?? fc.readConfigureGlobal().numRuns ?? 1;
  if (!Number.isSafeInteger(runs) || runs < 1) {
    throw new InputError(
      `numRuns must be a whole number of at least 1, not ${fc.stringify(runs)}.`,
    );
  }
  requireKnown(SEARCH_OPTIONS, options);
  const cautions = new Set<string>();
  const answerFor = (generated: Generated): MatcherResult => {
    const answer = toHold(protocol, merged(generated, shared));
    for (const caution of answer.cautions) cautions.add(caution);
    return answer;
  };
  const search = fc.check(
    fc.property(arbitrary, (generated) => answerFor(generated).pass),
    Object.fromEntries(givenIn({ seed, numRuns })),
  );
  const tried = `${counted(search.numRuns, 'generated network')}, with { seed: ${search.seed} }`;
  if (!search.failed && search.numRuns === 0) throw new Error('No network was checked.');
  if (!search.failed)
    return {
      pass: true,
      message: () => `${protocol.name} holds on all of ${tried}.`,
      cautions: [...cautions],
    };
  if (!search.counterexample) throw new Error(fc.defaultReportMessage(search));
  const heading = `${protocol.name} fails after ${tried}; shrunk ${counted(search.numShrinks, 'time')}.`;
  try {
    const { message } = answerFor(search.counterexample[0]);
    return { pass: false, message: () => `${heading}\n\n${message()}`, cautions: [...cautions] };
  } catch (thrown) {
    const instance = fc.stringify(search.counterexample[0]);
    throw new Error(
      `${heading}\n\nThere is no verdict on ${instance}:\n${(thrown as Error).message}`,
      { cause: thrown },
    );
  }
}

/** A shared option may replace a default of `instances`, and nothing that the user generates. */
function merged(generated: Generated, shared: object): Partial<ProtocolOptions> {
  const isBare = !isRecord(generated) || !('network' in generated);
  const own = isBare ? { network: generated } : generated;
  const options = new Map(givenIn(own));
  for (const [name, value] of givenIn(shared)) {
    const differs = options.has(name) && !isDeepStrictEqual(options.get(name), value);
    if (name === 'network' || (differs && !isByDefault(own, name))) {
      throw new InputError(`The option ${name} would replace the generated ${name}; drop one.`);
    }
    options.set(name, value);
  }
  return Object.fromEntries(options);
}

function givenIn(options: object): [string, unknown][] {
  return Object.entries(definedIn(options));
}

function requireOptions(matcher: string, options: unknown, surplus: readonly unknown[]): void {
  if (isRecord(options) && surplus.length === 0) return;
  throw new InputError(`${matcher} takes its options in one object, as its last argument.`);
}
