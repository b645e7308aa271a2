// Two slips leave no trace by the time that a definition is read, so they are looked for in the text
// of the file. To JavaScript, `always(a) && always(b)` is `always(b)`, and `4 ^ 2` is 6.

import type { AnyNode } from 'acorn';
import { ModelError } from '../support/errors.js';
import { remark } from '../support/notes.js';
import { shapesIn } from '../support/source/inference.js';
import { UNKNOWN, type Shape } from '../support/source/shape.js';
import { programOf } from '../support/source/syntax.js';

const MAKERS = [
  ...['always', 'sometimes', 'eventually', 'leadsTo', 'until', 'probability'],
  ...['expectedCost', 'worstCost', 'everyNode', 'everyAccess'],
];
const PROPERTY: Shape = { values: [] };
const MAKER: Shape = { values: [], returns: () => PROPERTY };
const LIBRARY: Shape = {
  values: [],
  fields: Object.fromEntries(MAKERS.map((one) => [one, MAKER])),
};
const IMPORT: Shape = {
  values: [],
  returns: ({ values }) => (values[0] === 'holecheck' ? LIBRARY : UNKNOWN),
};

/** `code` is the file as jiti has transpiled it, which keeps each statement on its line. */
export function lookForSlips(code: string, file: string): void {
  const program = /&&|\|\||\^/.test(code) && code.includes('holecheck') && programOf(code);
  if (!program) return;
  const shapes = shapesIn(program, UNKNOWN, { jitiImport: IMPORT, require: IMPORT });
  for (const node of shapes.keys()) {
    const place = `on line ${node.loc?.start.line} of ${file}`;
    if (looksLikePower(node)) remark(`\`^\` ${place} is exclusive or. For a power, write \`**\`.`);
    if (node.type !== 'LogicalExpression' || shapes.get(node.left) !== PROPERTY) continue;
    throw new ModelError(
      `\`${node.operator}\` ${place} joins properties, and so drops one of them. ` +
        'Give each a name of its own, or join their conditions inside one property.',
    );
  }
}

/** A square, a cube or a power of 2 or 10. Whoever means bits mostly writes `port ^ 1`, or in binary. */
function looksLikePower(node: AnyNode): boolean {
  if (node.type !== 'BinaryExpression' || node.operator !== '^') return false;
  const [base, exponent] = [node.left, node.right].map(
    (side) => side.type === 'Literal' && side.raw,
  );
  return base === '2' || base === '10' || exponent === '2' || exponent === '3';
}
