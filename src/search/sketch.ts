// What a search is about: a protocol with open decisions, and the instances on which it must work.

import { Questions, type Oracle } from '../agents/picks.js';
import type { Protocol } from '../agents/protocol.js';
import { holesOf, terrainOf } from '../agents/subjects.js';
import type { ProtocolOptions } from '../check/subjects.js';
import { openRangeFrom } from '../graph/families.js';
import type { Network } from '../graph/network.js';
import type { Problem } from '../pipeline/problem.js';

/** A network, or an open range of rings. */
export interface Site {
  readonly graph: string;
  readonly home?: string;
}

/** An instance, as plain data. An open range has no hole. */
export interface SketchInstance extends Site {
  readonly hole?: number;
}

type Options = Partial<ProtocolOptions>;

export interface Sketch {
  readonly protocol: Protocol;
  readonly options: Pick<Options, 'hole' | 'maxStates'>;
  /** The smallest first. */
  sites(): Iterable<Site>;
  networkAt(site: Site): Network;
  /** The protocol is the sketch's own, perhaps with an oracle. */
  problemOf(protocol: Protocol, options: Options & { readonly network: Network }): Problem;
  /** Where its problems are for every p and δ: the values at which probes look for a failure. */
  readonly sample?: Pick<Options, 'p' | 'delta'>;
}

export function consulting(protocol: Protocol, oracle: Oracle): Protocol {
  return { ...protocol, teams: (givens) => protocol.teams({ ...givens, oracle }) };
}

/** That of the smallest network under the first options, which tells what is asked of the sketch. */
export function firstProblem(sketch: Sketch): Problem {
  const [site] = sketch.sites();
  const protocol = consulting(sketch.protocol, { questions: new Questions(), answer: () => 0 });
  return sketch.problemOf(protocol, { network: sketch.networkAt(site) });
}

/** Where the starts are picked, some of these holes are possible only under some candidates. */
export function* instancesOf(sketch: Sketch): Generator<SketchInstance> {
  const { protocol, options } = sketch;
  for (const site of sketch.sites()) {
    if (openRangeFrom(site.graph) !== undefined) {
      yield site;
      continue;
    }
    const { network } = terrainOf(protocol, sketch.networkAt(site));
    for (const hole of holesOf(protocol.model, network, options.hole)) yield { ...site, hole };
  }
}

export function keyOf({ graph, home = '', hole }: SketchInstance): string {
  return `${graph} ${home} ${hole}`;
}
