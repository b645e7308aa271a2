// One defineModel with one table of settings.

import { NO_HOLE } from '../agents/instance.js';
import { firstSubject } from '../check/subjects.js';
import { decide } from '../pipeline/decide.js';
import { problemOf } from '../pipeline/problem.js';
import type { ModelCases } from './model-cases.js';
import type { Part } from './part.js';
import { recordOfDecision, type PartRecord } from './record.js';
import { specificationOfModel, statedIn } from './specification.js';

/** `text` names the table. */
export function decideModel(part: Part, text: string, cleared?: Set<string>): PartRecord {
  const { model, name, tables } = part.cases as ModelCases;
  const specification = specificationOfModel(part);
  const options = { ...part.options, settings: tables.get(text) };
  const problem = problemOf('check', model, options, { specifications: [specification] });
  const subject = firstSubject(problem);
  const queries = specification.queriesOf(subject);
  const leftOut = Object.keys(part.properties ?? {}).filter((one) => !queries.has(one));
  return {
    ...recordOfDecision(decide(problem, NO_HOLE, { cleared })[0], queries, false),
    assumptions: {
      protocol: name,
      settings: subject.settings,
      fairness: subject.fairness,
      samplesDelta: false,
      properties: statedIn(queries),
      leftOut: leftOut.map((one) => ({ table: 'properties', name: one })),
    },
  };
}
