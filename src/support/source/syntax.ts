// Syntax trees of users' code. All that reads the text of a function or a file goes through here.

import { createRequire } from 'node:module';
import type * as Acorn from 'acorn';
import type { AnyNode, AssignmentProperty, MemberExpression, Program } from 'acorn';
import { lazy, memoized } from '../collections.js';

interface FunctionSyntax {
  /** The text that the offsets of the nodes are about. */
  readonly text: string;
  /** A bound or built-in function has no text that can be read, and so has none. */
  readonly root?: AnyNode & Acorn.Function;
}

/** Most built-in protocols have no condition to read, and start sooner without the parser. */
const acorn = lazy(() => createRequire(import.meta.url)('acorn') as typeof Acorn);

const parsed = memoized((written: string): FunctionSyntax => {
  // A method's text is an expression only with the word `function` before it.
  for (const text of [written, `function ${written}`]) {
    try {
      const root = acorn().parseExpressionAt(text, 0, { ecmaVersion: 'latest' });
      if ('params' in root) return { text, root };
    } catch {
      continue;
    }
  }
  return { text: written };
});

export function syntaxOf(code: object): FunctionSyntax {
  return parsed(Function.prototype.toString.call(code));
}

/** Undefined for a file with a syntax error. Running it will tell what is wrong. */
export function programOf(code: string): Program | undefined {
  try {
    return acorn().parse(code, {
      ecmaVersion: 'latest',
      allowAwaitOutsideFunction: true,
      locations: true,
    });
  } catch {
    return undefined;
  }
}

/** The node, and all that is inside it. */
export function nodesIn(node: AnyNode): AnyNode[] {
  return [node, ...childrenOf(node).flatMap(nodesIn)];
}

/** The name or index that is read, unless it is worked out. */
export function fieldRead(node: MemberExpression | AssignmentProperty): string | undefined {
  const key = node.type === 'Property' ? node.key : node.property;
  if (key.type === 'Literal') return String(key.value);
  if (key.type === 'Identifier' && !node.computed) return key.name;
  const isNegative = key.type === 'UnaryExpression' && key.operator === '-';
  return isNegative && key.argument.type === 'Literal' ? `-${key.argument.raw}` : undefined;
}

/** The name after a dot, or before a colon, is no variable and so is left out. */
export function childrenOf(node: AnyNode): AnyNode[] {
  const label = 'computed' in node && !node.computed && ('key' in node ? node.key : node.property);
  const children: AnyNode[] = [];
  const add = (part: unknown): void => {
    if (typeof part !== 'object' || part === null || part === label) return;
    if (Array.isArray(part)) part.forEach(add);
    else if ('type' in part) children.push(part as AnyNode);
  };
  Object.values(node).forEach(add);
  return children;
}
