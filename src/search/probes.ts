// The probes of a sketch. Who the agents are and where they start may be picked too, so a network has
// a tree of setups, and each setup has a probe for each hole.

import { systemsWith } from '../agents/general/system.js';
import type { Instance } from '../agents/instance.js';
import type { World } from '../agents/world.js';
import { firstSubject } from '../check/subjects.js';
import { conditionsOf, partsOf, type Query } from '../engine/query.js';
import { memoized } from '../support/collections.js';
import { InputError } from '../support/errors.js';
import { limitBehind, roomToSpare } from '../support/memory.js';
import { AnswerTree, Lookup } from './answer-tree.js';
import type { Candidate } from './candidate.js';
import { offencesAgainst } from './offences.js';
import { OpenSystem } from './open-system.js';
import { Probe, type Sighting } from './probe.js';
import { consulting, keyOf, type SketchInstance, type Site, type Sketch } from './sketch.js';

/** By hole. There is no probe where the setup does not allow that hole, or none could refute. */
type ProbeAt = (hole: number) => Probe | undefined;

/** A probe takes every single step, so beyond this an ordinary check is the quicker. */
const MOST_STATES = 20_000;
const BYTES_PER_MISS = 600;
const NOTHING: Sighting = [];

export class Probes {
  readonly #lookup: Lookup;
  readonly #hasRoomFor = roomToSpare();
  /** An ordinary check may do without the numberings or the memory that these have asked for. */
  readonly #tooLarge = new Set<SketchInstance>();
  readonly #bySite = new Map<string, AnswerTree<ProbeAt>>();
  readonly #byInstance = new Map<SketchInstance, AnswerTree<ProbeAt>>();

  constructor(
    private readonly sketch: Sketch,
    candidate: Candidate,
  ) {
    this.#lookup = new Lookup(candidate);
  }

  look(instance: SketchInstance): Sighting {
    if (this.#tooLarge.has(instance)) return NOTHING;
    const lookup = this.#lookup;
    if (lookup.misses > 0 && !this.#hasRoomFor(lookup.misses * BYTES_PER_MISS)) this.#forget();
    lookup.misses = 0;
    try {
      const setup = lookup.find(this.#setupsOf(instance), this.#setUp, instance);
      if (setup.isOpen) return [setup.question];
      const sighting = setup.result(instance.hole as number)?.look() ?? NOTHING;
      return typeof sighting === 'bigint' ? sighting | lookup.blameOf(setup) : sighting;
    } catch (thrown) {
      if (!(thrown instanceof InputError) && limitBehind(thrown)?.limit !== 'memory') throw thrown;
      this.#tooLarge.add(instance);
      this.#forget();
      return NOTHING;
    }
  }

  #forget(): void {
    this.#bySite.clear();
    this.#byInstance.clear();
  }

  #setupsOf(instance: SketchInstance): AnswerTree<ProbeAt> {
    let tree = this.#byInstance.get(instance);
    if (tree) return tree;
    const key = keyOf({ ...instance, hole: undefined });
    tree = this.#bySite.get(key) ?? new AnswerTree();
    this.#bySite.set(key, tree);
    this.#byInstance.set(instance, tree);
    return tree;
  }

  readonly #setUp = (site: Site): ProbeAt => {
    const [{ sketch }, lookup] = [this, this.#lookup];
    const network = sketch.networkAt(site);
    const problem = sketch.problemOf(consulting(sketch.protocol, lookup), {
      ...sketch.sample,
      network,
    });
    const instance = firstSubject(problem).instance as Instance;
    const { teams } = instance;
    // The states of a combination have no packed form outside its own engine.
    if (teams.length > 1 || !teams[0].decides) return () => undefined;
    const systemAt = systemsWith(lookup.newMemo, instance);
    const maxStates = Math.min(MOST_STATES, sketch.options.maxStates ?? Infinity);
    return memoized((hole) => {
      if (!problem.holes.includes(hole)) return undefined;
      const subject = problem.at(hole);
      const queries = [...problem.specifications[0].queriesOf(subject).values()] as Query<World>[];
      const offences = queries.flatMap(partsOf).flatMap(offencesAgainst);
      if (offences.length === 0) return undefined;
      const conditions = new Set(offences.flatMap(({ query }) => conditionsOf(query)));
      const system = new OpenSystem(systemAt(hole), [...conditions]);
      return new Probe(system, offences, lookup, { fairness: subject.fairness, maxStates });
    });
  };
}
