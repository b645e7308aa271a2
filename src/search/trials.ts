// A trial is an ordinary check of one instance under the candidate. A question that is still open when
// it comes up gets its first option. Whatever the verdict, it rests on all the answers that were read.

import { holeText, NO_HOLE, NO_HOLE_NAME } from '../agents/instance.js';
import type { Oracle, Rule } from '../agents/picks.js';
import type { Protocol } from '../agents/protocol.js';
import { terrainOf } from '../agents/subjects.js';
import type { Verdict } from '../check/result.js';
import { canonical } from '../engine/canonical.js';
import { openRangeFrom } from '../graph/families.js';
import { decide } from '../pipeline/decide.js';
import { decideEveryRing } from '../pipeline/every-ring.js';
import { causeOf } from '../pipeline/record.js';
import { InputError, ModelError, type Limit } from '../support/errors.js';
import { clipped, listed } from '../support/words.js';
import { OPEN, type Blame, type Candidate } from './candidate.js';
import { consulting, keyOf, type SketchInstance, type Sketch } from './sketch.js';

export interface Trial {
  readonly verdict: Verdict;
  /** The instance that was tried, or for an open range the one that fails. */
  readonly instance: SketchInstance;
  readonly states: number;
  readonly limit?: Limit;
  /** Why it is inconclusive. */
  readonly cause?: string;
  /** By question, the option that was read. */
  readonly reads: ReadonlyMap<number, number>;
}

export class Trials {
  readonly #latest = new Map<string, Trial & { readonly maxStates?: number }>();
  /** A trial's cautions are never shown, so no text need be searched for slips more than once. */
  readonly #cleared = new Set<string>();

  constructor(
    private readonly sketch: Sketch,
    private readonly candidate: Candidate,
  ) {}

  /** The instance is checked again only if an answer that it read has changed. */
  of(instance: SketchInstance, maxStates = this.sketch.options.maxStates): Trial {
    const latest = this.#latest.get(keyOf(instance));
    const isCurrent =
      latest &&
      (latest.verdict !== 'inconclusive' || latest.maxStates === maxStates) &&
      [...latest.reads].every(([id, option]) => this.candidate.optionOf(id) === option);
    const trial = isCurrent ? latest : { ...this.#run(instance, maxStates), maxStates };
    this.#latest.set(keyOf(instance), trial);
    return trial;
  }

  blameOf({ reads }: Trial): Blame {
    return [...reads.keys()].reduce((blame, id) => blame | this.candidate.blameOf(id), 0n);
  }

  rulesOf(reads: Trial['reads']): Rule[] {
    return Array.from(reads, ([id, option]) => {
      const { value, options } = this.candidate.questions.all[id];
      return { question: value, answer: options[option] };
    });
  }

  #run(instance: SketchInstance, maxStates: number | undefined): Trial {
    const { sketch, candidate } = this;
    const reads = new Map<number, number>();
    const oracle: Oracle = {
      questions: candidate.questions,
      answer(question) {
        if (candidate.optionOf(question.id) === OPEN) candidate.decide(question);
        reads.set(question.id, candidate.optionOf(question.id));
        return candidate.optionOf(question.id);
      },
    };
    try {
      const protocol = consulting(sketch.protocol, oracle);
      const least = openRangeFrom(instance.graph);
      const found =
        least === undefined
          ? onOneNetwork(sketch, protocol, instance, maxStates, this.#cleared)
          : onEveryRing(sketch, protocol, least);
      return { instance, ...found, reads };
    } catch (thrown) {
      if (!(thrown instanceof ModelError || thrown instanceof InputError)) throw thrown;
      const rules = this.rulesOf(reads).map(
        ({ question, answer }) => `${canonical(question)} → ${canonical(answer)}`,
      );
      const under = rules.length > 0 ? `, with the picks ${clipped(listed(rules), 900)}` : '';
      const Kind = thrown instanceof InputError ? InputError : ModelError;
      throw new Kind(`${thrown.message}\nThat was on ${instanceText(sketch, instance)}${under}.`);
    }
  }
}

type TrialOutcome = Omit<Trial, 'reads' | 'instance'> & { readonly instance?: SketchInstance };

function onOneNetwork(
  sketch: Sketch,
  protocol: Protocol,
  instance: SketchInstance,
  maxStates: number | undefined,
  cleared: Set<string>,
): TrialOutcome {
  const problem = sketch.problemOf(protocol, { network: sketch.networkAt(instance), maxStates });
  const hole = instance.hole as number;
  if (!problem.holes.includes(hole)) return { verdict: 'holds', states: 0 };
  const [record] = decide(problem, hole, { cleared });
  const { verdict, states, limit } = record;
  return { verdict, states, limit, cause: causeOf(record) };
}

function onEveryRing(sketch: Sketch, protocol: Protocol, least: number): TrialOutcome {
  const { facts, records } = decideEveryRing(
    (network) => sketch.problemOf(protocol, { network }),
    least,
  );
  const [hole, { verdict, states }] =
    [...records].find(([, record]) => record.verdict === 'violated') ?? [...records][0];
  if (facts.size === undefined) return { verdict, states, cause: facts.cause };
  return { verdict, states, instance: { graph: `ring:${facts.size}`, hole } };
}

/** The instance with its hole by name, as `check` takes it. */
export function named(
  sketch: Sketch,
  { hole, ...site }: SketchInstance,
): Omit<SketchInstance, 'hole'> & { hole?: string } {
  if (hole === undefined) return site;
  if (hole === NO_HOLE)
    return sketch.protocol.model.maybeSafe ? { ...site, hole: NO_HOLE_NAME } : site;
  return { ...site, hole: terrainOf(sketch.protocol, sketch.networkAt(site)).network.name(hole) };
}

export function instanceText(sketch: Sketch, instance: SketchInstance): string {
  const { graph, home, hole } = named(sketch, instance);
  const place = hole && ` with ${holeText(hole)}`;
  return `${graph}${home === undefined ? '' : ` from the homebase ${home}`}${place ?? ''}`;
}
