import { isProtocol, type Protocol } from '../agents/protocol.js';
import type { ProtocolOptions } from '../check/subjects.js';
import { isModel, type Model } from '../engine/model.js';
import type { Property } from '../engine/property.js';
import { isInClass } from '../graph/create-network.js';
import type { Network } from '../graph/network.js';
import { asTorus } from '../graph/torus.js';
import { isPlainObject } from '../support/collections.js';
import { ModelError } from '../support/errors.js';
import { answerOf } from '../support/user-code.js';
import type { PartDefinition, Placed } from './definition.js';
import { readGraphs, type Graphs } from '../pipeline/graphs.js';
import { inPlaceOfGraphs, tablesByText, withProperties, type ModelCases } from './model-cases.js';
import { placedOn } from './schemas.js';

/** What a part asks of an instance. Parts that differ only in this can share an exploration. */
type Demands = Pick<PartDefinition, (typeof DEMANDS)[number]>;

/** A part with all that it inherits, and with one protocol where it lists several. */
export interface Part
  extends Demands, Pick<PartDefinition, 'test' | 'twinRuns' | 'home' | 'exists'> {
  /** The claim or repair that it belongs to, as a message names it. */
  readonly owner: string;
  readonly graphs: Graphs;
  /** Its one graph is from the command line, and the claim says nothing of that. */
  readonly isOutsideScope?: boolean;
  /** The command line has taken away some of its graphs. */
  readonly isNarrowed?: boolean;
  readonly protocol?: Exclude<PartDefinition['protocol'], Model | readonly unknown[]>;
  /** Instead of a protocol. */
  readonly cases?: ModelCases;
  readonly options: Omit<ProtocolOptions, 'network' | 'only' | 'properties'>;
  /** It is about every p but 1. */
  readonly isForPBelowOne: boolean;
}

interface PartLists {
  readonly parts: readonly Part[];
  readonly partsAtWitness: readonly Part[];
  readonly repair?: { readonly parts: readonly Part[] };
}

const DEMANDS = ['only', 'properties', 'bounds', 'premise', 'maxAgents'] as const;
const ENGINE = ['reduce', 'maxStates'] as const;
const OPTIONS = [
  ...(['p', 'delta', 'rounds', 'hole', 'settings', 'fairness', 'ownPorts', 'picks'] as const),
  ...ENGINE,
];

const FOR_PROTOCOLS_ALONE = [
  ...['graphs', 'home', 'hole', 'p', 'delta', 'rounds', 'ownPorts', 'picks'],
  ...['bounds', 'maxAgents', 'twinRuns', 'exists'],
];

export function partsFrom(written: PartDefinition, owner: string): Part[] {
  requireSense(written);
  const { only, properties, bounds, premise, maxAgents, twinRuns, test, p } = written;
  const { home, exists } = written;
  const isForPBelowOne = isPlainObject(p);
  const given = OPTIONS.filter(
    (name) => written[name] !== undefined && !(name === 'p' && isForPBelowOne),
  );
  const options = Object.fromEntries(given.map((name) => [name, written[name]]));
  const demands = { only, properties, bounds, premise, maxAgents };
  const common = { ...demands, twinRuns, test, home, exists, options, isForPBelowOne, owner };
  return [written.protocol].flat().map((protocol, place, all) => {
    if (!isModel(protocol)) {
      const needed = isProtocol(protocol) ? protocol.graphs : undefined;
      const graphs = readGraphs(written.graphs, needed);
      if (graphs.isOpenEnded) requireFitForEveryRing(written);
      return { ...common, protocol, graphs };
    }
    const cases = {
      model: withProperties(protocol, properties as Record<string, Property<unknown>> | undefined),
      name: all.length > 1 ? `model ${place + 1}` : 'the model',
      tables: tablesByText([written.settings ?? {}].flat()),
    };
    const others = { ...options, settings: undefined };
    return { ...common, options: others, cases, graphs: inPlaceOfGraphs(cases) };
  });
}

/** Every thread numbers the parts by their places in this list. */
export function allParts(claims: readonly PartLists[]): Part[] {
  return claims.flatMap(({ parts, partsAtWitness, repair }) => [
    ...parts,
    ...partsAtWitness,
    ...(repair?.parts ?? []),
  ]);
}

/** The protocols that a part is about on this network. */
export function protocolsOn({ protocol, isOutsideScope }: Part, network: Network): Placed[] {
  if (typeof protocol !== 'function') return protocol ? [{ protocol }] : [];
  const placed = answerOf('`protocol`', placedOn(network.size), () => protocol(network));
  return [placed]
    .flat()
    .map((one) => (isProtocol(one) ? { protocol: one } : one))
    .filter((one) => !isOutsideScope || runsOn(one.protocol, network));
}

export function runsOn({ graphs, takesTorus = false }: Protocol, network: Network): boolean {
  return isInClass(network, graphs) || (takesTorus && asTorus(network) !== undefined);
}

/** Whether the part leaves p and δ open for this protocol. */
export function isForEveryP({ options }: Part, { model }: Protocol): boolean {
  return model.hole === 'random' && options.p === undefined && options.delta === undefined;
}

function requireFitForEveryRing(written: PartDefinition): void {
  const stray =
    (['test', 'twinRuns', 'hole', 'home'] as const).find((field) => written[field] !== undefined) ??
    (['protocol', 'maxAgents'] as const).find((field) => typeof written[field] === 'function');
  if (stray === undefined) return;
  throw new ModelError(
    `This \`${stray}\` can be put to single rings only, so the range in \`graphs\` needs an end.`,
  );
}

function requireSense(written: PartDefinition): void {
  const { protocol, test, twinRuns, p, delta } = written;
  const refuse = (fields: readonly string[], beside: string): void => {
    const stray = fields.find((field) => written[field as keyof PartDefinition] !== undefined);
    if (stray) throw new ModelError(`\`${stray}\` has no meaning beside ${beside}.`);
  };
  if (test) return refuse(['protocol', ...DEMANDS, ...OPTIONS, 'twinRuns', 'exists'], '`test`');
  if (protocol === undefined) {
    throw new ModelError('It could never fail: give it a `protocol` or a `test`.');
  }
  const all = [protocol].flat();
  if (all.some(isModel)) {
    if (!all.every(isModel)) {
      throw new ModelError('`protocol` lists both protocols and models. Give each kind a part.');
    }
    if (typeof written.properties === 'function') {
      throw new ModelError('A defineModel has no context, so `properties` must be a plain object.');
    }
    return refuse(FOR_PROTOCOLS_ALONE, 'a defineModel');
  }
  if (Array.isArray(written.settings)) {
    throw new ModelError('Only a defineModel takes a list of `settings`. Give each table a part.');
  }
  if (isPlainObject(p) && delta !== undefined) {
    throw new ModelError('`p: { below: 1 }` is about every δ too, so it goes with no `delta`.');
  }
  if (written.exists !== undefined) {
    if (typeof protocol === 'function') {
      throw new ModelError('`exists` is about one sketch, so `protocol` cannot be a function.');
    }
    refuse(['premise', 'maxAgents', 'twinRuns', 'picks'], '`exists`');
  }
  if (twinRuns) refuse([...DEMANDS, ...ENGINE, 'fairness'], '`twinRuns`');
}
