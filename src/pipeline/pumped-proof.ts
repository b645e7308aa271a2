// The properties of a protocol on all rings at once. What holds of the pumped rings holds of every real
// one. What fails there proves nothing, so a finer grain is tried.

import type { AnyNode } from 'acorn';
import { hasMap } from '../agents/execution-model.js';
import type { Instance } from '../agents/instance.js';
import { watchedRing } from '../agents/ring/reads.js';
import { firstSubject } from '../check/subjects.js';
import { countsCosts, isJudged, partsOf, type Query } from '../engine/query.js';
import type { Network } from '../graph/network.js';
import { nodesIn, syntaxOf } from '../support/source/syntax.js';
import type { Problem } from './problem.js';
import { attempt, type Attempt, type Grain } from './pumped-attempt.js';
import type { PropertyRecord } from './record.js';

interface PumpedProof {
  /** By name, of the properties that are proved. */
  readonly proved: ReadonlyMap<string, PropertyRecord>;
  /** By name, why each of the others is not. */
  readonly causes: ReadonlyMap<string, string>;
  readonly states: number;
  /** Where some run offends: the most steps that it takes to reach any state. */
  readonly depth: number;
}

/** Beyond the shortest stretch that is sound, and the size of a block. */
const GRAINS = [
  [0, 1],
  [0, 2],
  [2, 1],
  [0, 3],
  [3, 2],
  [6, 1],
] as const;
const SHORTEST_STRETCH = 3;
const LONGEST_STRETCH = 64;
/** A finer grain has more states, so none is tried after one that had so many. */
const MOST_STATES_TO_REFINE = 40_000;

const WITHOUT_POSITIONS = 'Write it with `occupied`, or with `here` under `everyNode(property)`.';
const OFFENDS =
  'Some run offends once the lengths of long stretches are forgotten, but no ring that was tried has such a run. It may need a larger ring, or rest on two stretches being equally long.';
const FAULTY =
  'Once the lengths of long stretches are forgotten, the protocol meets a fault that no ring which was tried has:';
const TOO_FAR = `An agent accuses further away than ${LONGEST_STRETCH} links.`;
const TOO_LARGE =
  'The states of all rings are too many, or without end: the agents may count without bound, or leave a pattern behind that does not repeat node by node. If not, raise --max-states.';

/** `least` is the size of the smallest ring that the proof must cover, and `ring` is any that it fits. */
export function pumpedProof(
  problemOn: (ring: Network) => Problem,
  ring: Network,
  least: number,
): PumpedProof {
  let misread: string | undefined;
  const problem = problemOn(
    watchedRing(ring, (reader, field) => {
      misread ??= `${reader} reads \`network.${field}\`, so the agents may act differently on each ring. They must do without it.`;
    }),
  );
  const subject = firstSubject(problem);
  const instance = subject.instance as Instance;
  const queries = [...problem.specifications[0].queriesOf(subject)].filter(([, query]) =>
    mayBeJudged(query),
  );
  const proof: ProofSoFar = {
    proved: new Map(),
    causes: new Map(),
    states: 0,
    depth: 0,
  };
  const obstacle = problem.proof?.obstacle ?? obstacleIn(instance);
  for (const [name, query] of queries) {
    const cause = obstacle ?? obstacleTo(query);
    if (cause !== undefined) proof.causes.set(name, cause);
  }

  for (const hasHere of [false, true]) {
    const names = queries.flatMap(([name, { isAboutHere = false }]) =>
      isAboutHere === hasHere && !proof.causes.has(name) ? name : [],
    );
    const needs = {
      stretch: Math.max(SHORTEST_STRETCH, Number(instance.model.sight ?? 0)),
      least,
      hasHere,
      hasHome: false,
    };
    refine(problem, names, needs, proof, () => misread !== undefined);
  }
  if (misread === undefined) return proof;
  const cause = obstacle ?? misread;
  return {
    ...proof,
    proved: new Map(),
    causes: new Map(queries.map(([name]) => [name, cause])),
    depth: 0,
  };
}

interface ProofSoFar {
  readonly proved: Map<string, PropertyRecord>;
  readonly causes: Map<string, string>;
  states: number;
  depth: number;
}

/** What every grain must have. Its `stretch` is the shortest that is sound. */
type Needs = Omit<Grain, 'block'>;

/** Tries one grain after another, until each property is proved or no grain could prove it. */
function refine(
  problem: Problem,
  names: readonly string[],
  needs: Needs,
  proof: ProofSoFar,
  isHopeless: () => boolean,
): void {
  let open = names;
  for (let at = 0; at < GRAINS.length && open.length > 0 && !isHopeless();) {
    const [extra, block] = GRAINS[at];
    const grain = { ...needs, stretch: needs.stretch + extra, block };
    const tried = attempt(problem, open, grain);
    const { record, observed } = tried;
    proof.states = Math.max(proof.states, record?.states ?? 0);
    const isTooShort = observed.distance > grain.stretch;
    if (
      (isTooShort && observed.distance <= LONGEST_STRETCH) ||
      (observed.needsHome && !needs.hasHome)
    ) {
      // The same grain is tried again, with what the protocol has turned out to need.
      const stretch = Math.max(needs.stretch, Math.min(observed.distance, LONGEST_STRETCH));
      needs = { ...needs, stretch, hasHome: needs.hasHome || observed.needsHome };
      continue;
    }
    open = open.filter((name) => noteOutcome(name, tried, isTooShort, proof));
    if (open.length > 0) proof.depth = Math.max(proof.depth, observed.depth);
    if (record?.limit || (record?.states ?? 0) > MOST_STATES_TO_REFINE) return;
    at++;
  }
}

/** Tells whether a finer grain may yet prove the property. */
function noteOutcome(
  name: string,
  { record, forbidden, fault }: Attempt,
  isTooShort: boolean,
  { proved, causes }: ProofSoFar,
): boolean {
  const [values, read] = [record?.properties[name], forbidden(name)];
  if (isTooShort || read) {
    causes.set(name, isTooShort ? TOO_FAR : `A condition reads ${read}. ${WITHOUT_POSITIONS}`);
    return false;
  }
  if (values && !record?.limit && (values.verdict ?? 'holds') === 'holds') {
    proved.set(name, values);
    causes.delete(name);
    return false;
  }
  const cause = record?.limit ? TOO_LARGE : (values?.proof?.cause ?? OFFENDS);
  if (!causes.has(name)) causes.set(name, fault === undefined ? cause : `${FAULTY} ${fault}`);
  return true;
}

/** A measure with no bound on this ring may have one on another, if that rests on a size or a position. */
function mayBeJudged(query: Query<unknown>): boolean {
  const { kind, hasReadNetwork = false, parts, isAboutHere } = query;
  const mayDiffer = hasReadNetwork || (parts !== undefined && !isAboutHere);
  return isJudged(query) || (mayDiffer && kind !== 'longestRun');
}

function obstacleIn({ model, ownPorts, teams: [{ rules }] }: Instance): string | undefined {
  if (hasMap(model)) {
    return "The agents have a map, and so know their positions. Write the protocol for `knowledge: 'orientation'`, or another without one.";
  }
  if (model.sight === 'all')
    return "With `sight: 'all'` the agents see the size of the ring. Give them a number.";
  if (ownPorts) return "A graph's own port numbering follows its positions. Leave --own-ports out.";
  return rules.whiteboard && !takesNothing(rules.whiteboard)
    ? 'The function `whiteboard` takes an argument, so it may tell positions apart. Write it as `() => …`.'
    : undefined;
}

/** Its `length` would not count a parameter that has a default, or one for the rest. */
function takesNothing(code: (...given: never[]) => unknown): boolean {
  const { root } = syntaxOf(code);
  const isArguments = (node: AnyNode): boolean =>
    node.type === 'Identifier' && node.name === 'arguments';
  return root?.params.length === 0 && !nodesIn(root).some(isArguments);
}

function obstacleTo(whole: Query<unknown>): string | undefined {
  const [query] = partsOf(whole);
  if (whole.hasReadNetwork)
    return 'The function that states it reads the `network`, so it may differ from ring to ring.';
  if (whole.parts && !whole.isAboutHere) {
    return `\`everyNode\` has a function of the \`node\`, which is a position. ${WITHOUT_POSITIONS}`;
  }
  if (countsCosts(query))
    return 'It bounds a cost, and a proof for every ring does not count moves or time.';
  return query.kind === 'sometimes' || query.kind === 'alwaysSometimes'
    ? 'With `sometimes` it asks that some run exists, and a proof for every ring speaks only of all runs.'
    : undefined;
}
