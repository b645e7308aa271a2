// One protocol on one network, for parts that differ only in what they ask of it.

import { holeName, NO_HOLE, type Instance } from '../agents/instance.js';
import type { Protocol } from '../agents/protocol.js';
import type { AnySubject } from '../agents/subjects.js';
import { firstSubject } from '../check/subjects.js';
import { partsOf as queriesByNode } from '../engine/query.js';
import type { Network } from '../graph/network.js';
import { decide } from '../pipeline/decide.js';
import { problemOf, tripsRuleOf, type Problem } from '../pipeline/problem.js';
import { ModelError, NotProvable } from '../support/errors.js';
import { whole } from '../support/schema.js';
import { answerOf } from '../support/user-code.js';
import { counted } from '../support/words.js';
import type { Placed } from './definition.js';
import { namesIn } from './inheritance.js';
import { isForEveryP, type Part } from './part.js';
import { isRefuted, recordOfDecision, type Assumptions, type PartRecord } from './record.js';
import { specificationOf, statedIn, type Queries } from './specification.js';
import { twinRecord } from './twin-runs.js';

/**
 * For each part a record for each hole, until all parts are refuted. Under a `maxDelta` only the
 * verdicts are of interest.
 */
export function decideProtocol(
  { protocol, holes }: Placed,
  network: Network,
  parts: readonly Part[],
  maxDelta?: string,
  cleared?: Set<string>,
): PartRecord[][] {
  const [{ options, twinRuns }] = parts;
  const isProof = isForEveryP(parts[0], protocol);
  let isDeltaRead = false;
  const problem = problemOfParts(protocol, network, parts, maxDelta, () => (isDeltaRead = true));
  const subject = firstSubject(problem);
  const instance = subject.instance as Instance;
  const meant = holes?.map((hole) => positionIn(instance.context.network, network, hole));
  const stray = holes?.find((_, at) => !problem.holes.includes(meant?.[at] as number));
  if (stray !== undefined && options.hole === undefined) {
    throw new ModelError(`The hole of ${protocol.name} cannot be at node ${stray}.`);
  }

  const asked = parts.map((_, at) => problem.specifications.at(at)?.queriesOf(subject) ?? NONE);
  const assumed = parts.map((part, at) =>
    assumptionsOf(protocol, problem, subject, part, asked[at]),
  );
  const agentVerdicts = parts.map((part) => maxAgentsVerdict(instance, part));
  const records = parts.map((): PartRecord[] => []);
  for (const hole of problem.holes.filter(
    (one) => one === NO_HOLE || (meant?.includes(one) ?? true),
  )) {
    if (records.every(isRefuted)) break;
    const decided = twinRuns
      ? parts.map((part) => twinRecord(problem, hole, part))
      : decide(problem, hole, { cleared }).map((record, at) =>
          recordOfDecision(record, asked[at], isProof),
        );
    decided.forEach((record, at) => {
      const isAsked = (record.premise ?? 'holds') === 'holds' && record.verdict !== 'violated';
      records[at].push({
        ...record,
        ...(isAsked && agentVerdicts[at]),
        hole: holeName({ ...instance, hole }),
        assumptions: isDeltaRead ? { ...assumed[at], samplesDelta: true } : assumed[at],
      });
    });
  }
  return records;
}

export function problemOfParts(
  protocol: Protocol,
  network: Network,
  parts: readonly Part[],
  maxDelta?: string,
  onDeltaRead?: () => void,
): Problem {
  const [{ options, twinRuns }] = parts;
  const isProof = isForEveryP(parts[0], protocol);
  if (protocol.model.hole !== 'random' && parts.some(({ isForPBelowOne }) => isForPBelowOne)) {
    throw new ModelError(`p is 1 where the model has \`hole: '${protocol.model.hole}'\`.`);
  }
  return problemOf(
    isProof ? 'prove' : 'check',
    // Each part's specification reads the protocol's bounds and properties, if it needs them. They
    // are taken away here, so that one which the claim replaces is never worked out.
    { ...protocol, bounds: () => ({}), queries: () => [] },
    { ...options, network, ...(isProof && { maxDelta }) },
    {
      specifications: twinRuns ? [] : parts.map((part) => specificationOf(protocol, part)),
      // A claim shows only the formula on the side of a bound, so the other end is not worked out.
      isWorstAlone: true,
      isVerdictAlone: maxDelta !== undefined,
      onDeltaRead,
    },
  );
}

const NONE: Queries = new Map();

/** A protocol runs on a torus with its nodes in another order than the given network has. */
function positionIn(terrain: Network, given: Network, node: number): number {
  if (terrain === given) return node;
  const { id } = given.graph.nodes[node - 1];
  return terrain.graph.nodes.findIndex((other) => other.id === id) + 1;
}

export function assumptionsOf(
  { name: protocol }: Protocol,
  { proof }: Problem,
  { instance, settings }: AnySubject,
  part: Part,
  queries: Queries,
): Assumptions {
  const { context, model, p, delta } = instance as Instance;
  const bounds = [...queries.values()].flatMap(queriesByNode).flatMap((query) => query.bounds);
  return {
    protocol,
    settings: settings ?? {},
    model,
    fairness: model.fairness,
    ...(proof ? tripsRuleOf(proof) : { p: p.toString(), delta: delta.toString() }),
    samplesDelta: !proof && bounds.some(({ perDelta }) => perDelta.numerator !== 0n),
    properties: statedIn(queries),
    leftOut: (['bounds', 'properties'] as const).flatMap((table) =>
      namesIn(part.only && part[table], context)
        .filter((name) => !queries.has(name))
        .map((name) => ({ table, name })),
    ),
  };
}

/** The fields of a record that `maxAgents` overrides. */
function maxAgentsVerdict(
  { members, context }: Instance,
  { maxAgents }: Part,
): Partial<PartRecord> {
  if (maxAgents === undefined) return {};
  try {
    const most =
      typeof maxAgents === 'function'
        ? answerOf('`maxAgents`', whole(0), () => maxAgents(context))
        : maxAgents;
    if (members.length <= most) return { isVacuous: false };
    const reason = `it uses ${counted(members.length, 'agent')}, not ${most}`;
    return { verdict: 'violated', isVacuous: false, reason };
  } catch (thrown) {
    if (!(thrown instanceof NotProvable)) throw thrown;
    return { verdict: 'inconclusive', isVacuous: false, reason: thrown.message };
  }
}
