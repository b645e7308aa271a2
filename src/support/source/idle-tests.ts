// A callback of `filter` or its like may answer with any truthy value, so no answer shows a slip.
// Its source can: two common slips make it give the same answer whatever it is asked.

import type { AnyNode } from 'acorn';
import { memoized } from '../collections.js';
import { ModelError } from '../errors.js';
import { fieldRead, nodesIn, syntaxOf } from './syntax.js';

/** Some programs use `some` or `filter` as a loop, for what the callback does. */
const ACTS = /^(?:(?:Return|Throw)Statement|(?:Assignment|Update)Expression|VariableDeclaration)$/;
const ACTING_NAMES = /^(?:assert|expect|push|add|set)$/;

/** Reading the source takes time, so after the first calls only one in so many is looked at. */
const [FIRST_CALLS, PERIOD] = [1024, 251];
let calls = 0;

export function spotCheckTest(method: string, callback: unknown): void {
  if ((++calls > FIRST_CALLS && calls % PERIOD !== 0) || typeof callback !== 'function') return;
  const { root } = syntaxOf(callback);
  const slip = root && slipIn(root.body);
  if (slip) throw new ModelError(`The callback of \`${method}\` ${slip}`);
}

const slipIn = memoized((body: AnyNode): string | false => {
  if (body.type === 'BlockStatement') {
    return !nodesIn(body).some(returnsOrActs) && 'has braces and no `return`, so it is never true.';
  }
  const last = body.type === 'LogicalExpression' && body.operator === '||' && body.right;
  if (!last || last.type !== 'Literal' || typeof last.value !== 'string' || !last.value)
    return false;
  return `ends in \`|| ${last.raw}\`, so it is always true. Repeat the comparison after \`||\`.`;
});

function returnsOrActs(node: AnyNode): boolean {
  if (node.type === 'Identifier') return ACTING_NAMES.test(node.name);
  if (node.type === 'MemberExpression') return ACTING_NAMES.test(fieldRead(node) ?? '');
  return ACTS.test(node.type);
}
