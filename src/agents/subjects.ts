import type { Fairness } from '../engine/fairness.js';
import { withDefaults, type Settings, type TypedSettings } from '../engine/settings.js';
import type { Subject } from '../engine/subject.js';
import { positiveProbability, type Exact } from '../exact/parse.js';
import { Rational } from '../exact/rational.js';
import { isInClass, requireGraphClass, type NodeName } from '../graph/create-network.js';
import { nodeFinder } from '../graph/naming.js';
import { HOME, type Network } from '../graph/network.js';
import { asTorus, type Torus } from '../graph/torus.js';
import { closedPlain } from '../support/closed.js';
import { lazy, range } from '../support/collections.js';
import { InputError } from '../support/errors.js';
import { quoted } from '../support/words.js';
import { CAUTIONS } from './cautions.js';
import { contextOf, type Context, type Givens } from './context.js';
import { isBasic, type FullModel } from './execution-model.js';
import { isWhole, nextPortNumbered, portsToOpen } from './general/open-ports.js';
import { generalSystems } from './general/system.js';
import { NO_HOLE, NO_HOLE_NAME, type Instance, type PortTable } from './instance.js';
import { plainRuns } from './meaning/plain.js';
import { requireSomeSetup } from './meaning/setup.js';
import { placementsOf, spares } from './meaning/starts.js';
import { basicSystems } from './packed/system.js';
import { oracleOf, type Rule } from './picks.js';
import type { Properties, Protocol } from './protocol.js';
import { queriesOn } from './queries.js';
import { membersOf, type Team } from './team.js';
import type { World } from './world.js';

export interface InstanceOptions<Memory = unknown, Board = unknown> {
  /** The chance that one crossing into or out of a random hole is fatal. By default 1/2. */
  readonly p?: Exact;
  /** The error that is tolerated. By default 1/100. */
  readonly delta?: Exact;
  /** Δ, instead of the one that the protocol derives from p and δ. */
  readonly rounds?: number;
  readonly settings?: TypedSettings;
  /** Instead of the one in the protocol's `model`. */
  readonly fairness?: Fairness;
  /** With `knowledge: 'ports'`: check only the numbering in rising order of neighbour. */
  readonly ownPorts?: boolean;
  /** To check beside the measures and the protocol's own properties. */
  readonly properties?: Properties<Memory, Board>;
  /** For a sketch: the answers to its questions, as `search` gives them. */
  readonly picks?: readonly Rule[];
}

/** That of a model, or that of a protocol with its instance. */
export interface AnySubject extends Subject {
  readonly instance?: Instance;
}

export interface ProtocolSubject extends Subject<World> {
  readonly instance: Instance;
}

/** A protocol on one network, ready for any hole. */
export interface Subjects {
  readonly context: Context;
  /** The named hole, or all that the model allows. */
  holes(name?: NodeName): number[];
  /** With `NO_HOLE`, every node is safe. */
  readonly at: (hole: number) => ProtocolSubject;
}

/** With `onRead` the subjects are generic, as `Givens` explains. */
export function subjectsOn(
  protocol: Protocol,
  given: Network,
  parameters: InstanceOptions,
  watchers?: Pick<Givens, 'onRead' | 'onDeltaRead'>,
): Subjects {
  const { rounds: trips, fairness = protocol.model.fairness, ownPorts = false, picks } = parameters;
  const model = { ...protocol.model, fairness };
  const { p, delta } = chancesOf(protocol, parameters);
  const settings = withDefaults(protocol, parameters.settings);
  const { network, compass } = terrainOf(protocol, given);
  const shown = closedPlain(settings, 'The table of settings') as Settings;
  const givens = { network, p, delta, settings: shown, trips, ...watchers };
  const teams = picks ? teamsUnder(picks, protocol, givens) : protocol.teams(givens);
  const context = contextOf(givens, teams[0].trips);
  const placements = placementsOf(teams[0]);
  const members = membersOf(teams);
  const common = {
    context,
    model,
    p,
    delta,
    teams,
    members,
    ownPorts,
    picks,
    placements,
    fixedPorts: compass,
  };
  requireSomeSetup(common);
  const queries = queriesOn(protocol, context, delta, parameters.properties);
  return {
    context,
    holes: (name) => holesOf(model, network, name, placements),
    at: subjectsAt(common, { queries, settings }, portsToOpen(common)),
  };
}

/** The teams under these picks. They carry the caution `asksNothing` until `pick` is first called. */
function teamsUnder(picks: readonly Rule[], protocol: Protocol, givens: Givens): readonly Team[] {
  const seen: { isAsked?: true; cautions?: Set<string> } = {};
  const oracle = oracleOf(picks, () => {
    seen.isAsked = true;
    seen.cautions?.delete(CAUTIONS.asksNothing);
  });
  const teams = protocol.teams({ ...givens, oracle });
  if (!seen.isAsked) seen.cautions = teams[0].cautions.add(CAUTIONS.asksNothing);
  return teams;
}

/** `openPorts` are given where the adversary may number them during the run. */
function subjectsAt(
  common: Omit<Instance, 'hole'>,
  asked: Pick<ProtocolSubject, 'queries' | 'settings'>,
  openPorts?: PortTable,
): Subjects['at'] {
  const { model } = common;
  const systemsOf = isBasic(model) ? basicSystems(common) : generalSystems(common);
  const openSystemsOf = openPorts && generalSystems(common, openPorts);
  return (hole) => {
    const instance = { ...common, hole };
    const subject = {
      instance,
      queries: asked.queries,
      settings: asked.settings,
      // In a synchronous round every agent steps.
      fairness: model.timing === 'synchronous' ? 'none' : model.fairness,
      defaultMaxStates: 200_000_000,
      plain: lazy(() => plainRuns(instance)),
    };
    if (model.knowledge !== 'ports') return Object.assign(subject, systemsOf(instance));
    return {
      ...subject,
      ...systemsOf(instance),
      deferral:
        openSystemsOf &&
        lazy(() => ({
          // Most of these states differ only in their ports, and a large graph has no end of those.
          subject: { ...subject, ...openSystemsOf(instance), defaultMaxStates: 20_000_000 },
          cases: () => nextPortNumbered(common, openPorts),
        })),
      narrowed: (ports) =>
        isWhole(ports)
          ? subjectsAt({ ...common, fixedPorts: ports }, asked)(hole)
          : subjectsAt(common, asked, ports)(hole),
    };
  };
}

/** Refuses, with the reason, a network that the protocol does not run on. */
export function terrainOf(
  protocol: Protocol,
  network: Network,
): Partial<Torus> & { network: Network } {
  const isOther = protocol.takesTorus && !isInClass(network, 'ring');
  const torus = isOther ? asTorus(network) : undefined;
  if (!torus) requireGraphClass(network, protocol.graphs);
  return torus ?? { network };
}

export function chancesOf(
  { model: { hole } }: Pick<Protocol, 'model'>,
  { p, delta = '1/100' }: Pick<InstanceOptions, 'p' | 'delta'>,
): Pick<Context, 'p' | 'delta'> {
  const isRandom = hole === 'random';
  const chance = positiveProbability(p === undefined ? (isRandom ? '1/2' : 1) : p, 'p');
  if (!isRandom && !chance.equals(Rational.ONE)) {
    throw new InputError(`p is 1 where the model has \`hole: '${hole}'\`; leave it out.`);
  }
  return { p: chance, delta: positiveProbability(delta, 'δ') };
}

/** The network with no hole comes last. */
export function holesOf(
  model: FullModel,
  network: Network,
  name?: NodeName,
  placements: Instance['placements'] = model.start === 'home' ? [[HOME]] : undefined,
): number[] {
  if (model.hole === 'none') {
    if (name === undefined) return [NO_HOLE];
    throw new InputError("There is no hole to place where the model has `hole: 'none'`.");
  }
  if (model.maybeSafe && name === NO_HOLE_NAME) return [NO_HOLE];
  const isPossible = (hole: number): boolean =>
    placements?.some((nodes) => spares(model, nodes, hole)) ?? true;
  if (name === undefined) {
    const holes = range(1, network.size).filter(isPossible);
    if (holes.length > 0) return model.maybeSafe ? [...holes, NO_HOLE] : holes;
    throw new InputError(
      'No node can be the hole: every one of the `starts` has an agent on each.',
    );
  }
  const hole = nodeFinder(network.graph)(name) + 1;
  if (isPossible(hole)) return [hole];
  const why =
    model.start === 'home' ? 'the homebase' : 'where every one of the `starts` has an agent';
  throw new InputError(`The hole cannot be at ${quoted(network.name(hole))}, ${why}.`);
}
