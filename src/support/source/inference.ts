// Follows shapes through a piece of JavaScript, from the names that it is given to each expression.
// Nothing is run. Whatever is not plain to see, such as a name from outside, has an unknown shape.

import type { AnyNode, AssignmentProperty, CallExpression, MemberExpression } from 'acorn';
import { BOOLEAN, fieldOf, isListShape, itemsOf, listWith } from './shape.js';
import { orUndefined, UNKNOWN, type Shape } from './shape.js';
import { childrenOf, fieldRead } from './syntax.js';

type Scope = Map<string, Shape>;

const COMPARISON = /^(?:[=!]==?|[<>]=?)$/;
const OVER_ITEMS = /^(?:some|every|filter|find\w*|map|flatMap|forEach)$/;
const OPENS_SCOPE = /^(?:Block|For\w*|Switch)Statement$|^CatchClause$/;

/** If `root` is a function, `argument` is the shape of its first parameter. */
export function shapesIn(
  root: AnyNode,
  argument: Shape,
  given: Readonly<Record<string, Shape>> = {},
): Map<AnyNode, Shape> {
  const shapes = new Map<AnyNode, Shape>();
  const reassigned = new Set(reassignedIn(root));

  const bind = (pattern: AnyNode, shape: Shape, scope: Scope): void => {
    shapes.set(pattern, shape);
    if (pattern.type === 'Identifier') {
      scope.set(pattern.name, reassigned.has(pattern.name) ? UNKNOWN : shape);
    } else if (pattern.type === 'ObjectPattern') {
      for (const part of pattern.properties) {
        if (part.type === 'RestElement') bind(part, UNKNOWN, scope);
        else bind(part.value, partOf(shape, part), scope);
      }
    } else if (pattern.type === 'ArrayPattern') {
      pattern.elements.forEach((part, at) => part && bind(part, fieldOf(shape, `${at}`), scope));
    } else if (pattern.type === 'AssignmentPattern') bind(pattern.left, UNKNOWN, scope);
    else if (pattern.type === 'RestElement') bind(pattern.argument, UNKNOWN, scope);
  };

  const call = ({ callee, arguments: given }: CallExpression, scope: Scope): Shape => {
    const { returns } = visit(callee, scope);
    const isMethod = callee.type === 'MemberExpression';
    const owner = (isMethod && shapes.get(callee.object)) || UNKNOWN;
    const method = (isMethod && isListShape(owner) && fieldRead(callee)) || '';
    const items = method ? itemsOf(owner) : UNKNOWN;
    const handed = OVER_ITEMS.test(method) ? items : UNKNOWN;
    const [first = UNKNOWN] = given.map((one) => visit(one, scope, handed));
    if (method === 'filter' || method === 'slice') return listWith(items);
    if (method === 'find' || method === 'at') return orUndefined(items);
    return returns?.(first) ?? UNKNOWN;
  };

  /** `handed` goes to the first parameter of a function, or to the variable of a loop. */
  const infer = (node: AnyNode, outer: Scope, handed: Shape): Shape => {
    if (node.type === 'CallExpression') return call(node, outer);
    if (node.type === 'FunctionDeclaration' && node.id) bind(node.id, UNKNOWN, outer);
    const scope = 'params' in node || OPENS_SCOPE.test(node.type) ? new Map(outer) : outer;
    if ('params' in node) {
      node.params.forEach((one, at) => bind(one, at === 0 ? handed : UNKNOWN, scope));
      visit(node.body, scope);
    } else if (node.type === 'ForOfStatement') {
      visit(node.left, scope, itemsOf(visit(node.right, scope)));
      visit(node.body, scope);
    } else if (node.type === 'VariableDeclaration') {
      for (const { id, init } of node.declarations) {
        bind(id, init ? visit(init, scope) : handed, scope);
      }
    } else {
      if (node.type === 'CatchClause' && node.param) bind(node.param, UNKNOWN, scope);
      const parts = childrenOf(node).map((child) => visit(child, scope));
      return shapeFrom(node, parts, scope);
    }
    return UNKNOWN;
  };

  const visit = (node: AnyNode, scope: Scope, handed = UNKNOWN): Shape => {
    const shape = infer(node, scope, handed);
    shapes.set(node, shape);
    return shape;
  };

  visit(root, new Map(Object.entries({ undefined: constant(undefined), ...given })), argument);
  return shapes;
}

/** `parts` are the shapes of its children. */
function shapeFrom(node: AnyNode, parts: readonly Shape[], scope: Scope): Shape {
  switch (node.type) {
    case 'Identifier':
      return scope.get(node.name) ?? UNKNOWN;
    case 'Literal':
      return node.regex ? UNKNOWN : constant(node.value);
    case 'MemberExpression':
      return partOf(parts[0], node);
    case 'ChainExpression':
      return orUndefined(parts[0]);
    case 'AwaitExpression':
    case 'SequenceExpression':
      return parts.at(-1) as Shape;
    case 'UnaryExpression':
      return node.operator === '!' ? BOOLEAN : UNKNOWN;
    case 'BinaryExpression':
      return COMPARISON.test(node.operator) ? BOOLEAN : UNKNOWN;
    default:
      return UNKNOWN;
  }
}

function constant(value: unknown): Shape {
  return { values: [value], covers: 'values' };
}

function partOf(owner: Shape, node: MemberExpression | AssignmentProperty): Shape {
  const key = fieldRead(node);
  return key === undefined ? itemsOf(owner) : fieldOf(owner, key);
}

/** Names that are given a second value somewhere. What they hold at any one place is not known. */
function reassignedIn(node: AnyNode, isTarget = false): string[] {
  if (node.type === 'Identifier') return isTarget ? [node.name] : [];
  const isLoop = 'body' in node && 'left' in node && node.left.type !== 'VariableDeclaration';
  const target = (node.type === 'AssignmentExpression' || isLoop) && 'left' in node && node.left;
  const isWithin = isTarget && node.type !== 'MemberExpression';
  return childrenOf(node).flatMap((child) =>
    reassignedIn(child, isWithin || child === target || node.type === 'UpdateExpression'),
  );
}
