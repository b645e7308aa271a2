import { EXACT } from '../exact/parse.js';
import { Rational } from '../exact/rational.js';
import { ModelError } from '../support/errors.js';
import { anything, called, conform, either, fields, listOf, text } from '../support/schema.js';
import { callUser } from '../support/user-code.js';
import { outcomesOf, readAmount, readDistribution } from './amounts.js';
import type { Action, ModelDefinition } from './model.js';
import type { Outcome, PlainAction, PlainModel } from './subject.js';

const ACTION = fields<Action<unknown>>(
  {
    name: text,
    next: anything,
    outcomes: outcomesOf(anything),
    cost: EXACT,
    actor: called('a name, or a list of names', either(text, listOf(text))),
  },
  { required: ['name'] },
);
const ACTIONS = called('a list of actions, which is [] where there are none', listOf(ACTION));

/** The user's model with every answer checked and its numbers read exactly. */
export function plainModel({ initial, actions }: ModelDefinition<unknown>): PlainModel {
  return {
    initial,
    actions(state) {
      const answer = callUser('`actions`', actions, state);
      conform('What `actions` returns', ACTIONS, answer);
      return answer.map(readAction);
    },
    view: (state) => state,
    snapshot: (state) => state,
  };
}

function readAction(action: Action<unknown>): PlainAction<unknown> {
  const { name, cost = 0, actor } = action;
  const { next, outcomes } = action;
  const actors = typeof actor === 'string' ? [actor] : actor && [...new Set(actor)].sort();
  const owner = `the action "${name}"`;
  if (next !== undefined && outcomes !== undefined) {
    throw new ModelError(`The action "${name}" has both \`next\` and \`outcomes\`.`);
  }
  const price = readAmount(cost, `The cost of ${owner}`);
  const outcome = (probability: Rational, state: unknown): Outcome<unknown> => {
    if (state !== undefined) return { probability, cost: price, next: state };
    throw new ModelError(`The next state of ${owner} is undefined.`);
  };
  const read = outcomes
    ? readDistribution(outcomes, owner, outcome)
    : [outcome(Rational.ONE, next)];
  return { name, actors, outcomes: read };
}
