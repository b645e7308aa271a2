// A doubt is a slip that one instance suggests in the text of a property, or of the rules that it is
// about. Another instance may have the field or the agent that this one lacks, so a doubt becomes a
// caution only if every instance has it: see `Cautions`.

import type { AnySubject } from '../agents/subjects.js';
import { shapesOf } from '../agents/world-shape.js';
import type { NamedValues } from '../engine/growth.js';
import { partsOf, type Query } from '../engine/query.js';
import { lazy } from '../support/collections.js';
import { shapeOfValues, type Shape } from '../support/source/shape.js';
import { slipsIn } from '../support/source/slips.js';
import { quoted } from '../support/words.js';

export type Doubter = (name: string, query: Query<unknown>) => string[];

/** `stores` has the values that exploration has met. */
export function doubter(
  { instance, actions }: AnySubject,
  stores: readonly NamedValues[],
): Doubter {
  const met = (what: string): Shape =>
    shapeOfValues(stores.flatMap(([name, values]) => (name === what ? [values] : [])));
  const state = met('the state');
  const { world, access, step } = instance
    ? shapesOf(instance, met("an agent's memory"), met('a whiteboard'))
    : { world: state, access: state, step: state };
  const rules = instance?.teams.map(({ rules }) => rules.step) ?? (actions ? [actions] : []);
  const text = rules.map((code) => Function.prototype.toString.call(code)).join('\n');
  const ofRules = lazy(() =>
    rules
      .flatMap((code) => slipsIn(code, step, text))
      .map((slip) => `The function \`${instance ? 'step' : 'actions'}\` ${slip}`),
  );
  return (name, query) => {
    // The nodes of an `everyNode` nearly always share one text, so the first and last stand for all.
    const parts = partsOf(query).filter((_, at, all) => at === 0 || at === all.length - 1);
    const own = parts.flatMap(({ written = [], isOffence }) =>
      written.flatMap((code) => slipsIn(code, isOffence ? access : world, text)),
    );
    return [...new Set(own.map((slip) => `The property ${quoted(name)} ${slip}`)), ...ofRules()];
  };
}
