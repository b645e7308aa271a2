// A refutation is shown by a check of its one instance, at one p and δ.

import { NO_HOLE_NAME } from '../agents/instance.js';
import type { Protocol } from '../agents/protocol.js';
import { chancesOf } from '../agents/subjects.js';
import { firstSubject, subjectsOf } from '../check/subjects.js';
import { createNetwork } from '../graph/create-network.js';
import { check, checkInFull } from '../pipeline/library.js';
import type { ClaimResult } from './decide-claims.js';
import type { ClaimWitness, Finding } from './finding.js';
import { networkAt } from './homes.js';
import type { ModelCases } from './model-cases.js';
import type { PartEntry, PartTally } from './part-tally.js';
import { protocolsOn, type Part } from './part.js';
import { refutedProperty } from './record.js';
import { withBounds } from './specification.js';
import { untriedBounds } from './untried-bounds.js';

/** `builtIn` are the protocols that the command line knows by name. */
export function withWitnesses(result: ClaimResult, builtIn: readonly Protocol[]): ClaimResult {
  const shown = (finding: Finding): Finding => ({
    ...finding,
    witness: finding.refutedTally && witnessOf(finding.refutedTally, builtIn),
    untried: finding.verdict === 'holds' ? undefined : finding.tallies.map(untriedBounds),
  });
  return { ...result, ...shown(result), repair: result.repair && shown(result.repair) };
}

function witnessOf({ part, refutation }: PartTally, builtIn: readonly Protocol[]): ClaimWitness {
  const { graph, size: nodes, record } = refutation as PartEntry;
  if (record.search) return { search: record.search, isPlainCheck: false };
  if (part.cases) return witnessOfModel(part, refutation as PartEntry);
  const { home, reason } = record;
  if (part.test) {
    const named = record.check && {
      protocol: record.check.protocol,
      graph,
      ...(home !== undefined && { home }),
      ...(record.check as object),
    };
    return {
      graph,
      nodes,
      home,
      isOfTest: true,
      reason,
      check: named,
      isPlainCheck: named !== undefined,
    };
  }
  const network = networkAt(part, graph, home);
  const { protocol } = protocolsOn(part, network)[record.protocol as number];
  const hole = record.hole ?? (protocol.model.maybeSafe ? NO_HOLE_NAME : undefined);
  const { property, ...values } = refutedProperty(record);
  const given = { p: values.p ?? part.options.p, delta: values.delta ?? part.options.delta };
  const chances = chancesOf(protocol, given);
  const isShown = protocol.model.hole === 'random' && property !== undefined;
  const [p, delta] = (['p', 'delta'] as const).map((name) =>
    isShown || given[name] !== undefined ? chances[name].toString() : undefined,
  );
  const { rounds } = part.options;
  const flags = {
    protocol: protocol.name,
    graph,
    ...(home !== undefined && { home }),
    hole,
    p,
    delta,
    rounds,
    property,
  };
  if (property === undefined)
    return { graph, nodes, home, reason, check: flags, isPlainCheck: false };

  const options = { hole, p, delta, rounds, only: [property] };
  const { result, violations } = checkInFull(withBounds(protocol, part), {
    ...part.options,
    network,
    properties: part.properties,
    ...options,
  });
  const shipped = builtIn.find(({ name }) => name === protocol.name);
  const plain = { ...options, network: createNetwork(graph, { home }) };
  return {
    graph,
    nodes,
    home,
    check: flags,
    isPlainCheck:
      shipped !== undefined &&
      // The command has no --set, and the default settings may not even fit this network.
      (part.options.settings ?? part.options.picks) === undefined &&
      firstSubject(subjectsOf(shipped, plain)).queries.has(property) &&
      check(shipped, plain).verdict === 'violated',
    result: result.results[0].properties[property],
    violation: violations.at(0),
  };
}

function witnessOfModel(
  { cases, options }: Part,
  { graph: text, record }: PartEntry,
): ClaimWitness {
  const { model, name, tables } = cases as ModelCases;
  const [settings = {}, property] = [tables.get(text), refutedProperty(record).property as string];
  const { result, violations } = checkInFull(model, { ...options, settings, only: [property] });
  return {
    settings,
    property,
    isPlainCheck: false,
    modelText: Object.keys(settings).length > 0 ? `${name} with ${text}` : name,
    result: result.results[0].properties[property],
    violation: violations.at(0),
  };
}
