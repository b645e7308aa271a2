// To JavaScript, `always(a) && always(b)` is `always(b)`. No trace of the first is left by the time
// that a definition sees its properties, so this slip can only be found in the text of the file.

import type { Program } from 'acorn';
import { ModelError } from '../support/errors.js';
import { shapesIn } from '../support/source/inference.js';
import { UNKNOWN, type Shape } from '../support/source/shape.js';
import { acorn } from '../support/source/slips.js';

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
export function requireNoJoinedProperties(code: string, file: string): void {
  if (!/&&|\|\|/.test(code) || !code.includes('holecheck')) return;
  const program = programOf(code);
  const shapes = program && shapesIn(program, UNKNOWN, { jitiImport: IMPORT, require: IMPORT });
  for (const node of shapes?.keys() ?? []) {
    if (node.type !== 'LogicalExpression' || shapes?.get(node.left) !== PROPERTY) continue;
    throw new ModelError(
      `\`${node.operator}\` on line ${node.loc?.start.line} of ${file} joins properties, and so drops one of them. ` +
        'Give each a name of its own, or join their conditions inside one property.',
    );
  }
}

function programOf(code: string): Program | undefined {
  try {
    return acorn().parse(code, {
      ecmaVersion: 'latest',
      allowAwaitOutsideFunction: true,
      locations: true,
    });
  } catch {
    // Running the file will tell what is wrong with it.
    return undefined;
  }
}
