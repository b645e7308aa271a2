// The parts of a source file, read from its syntax tree. V8 has ranges of its own, but they join
// neighbouring parts, begin at closing braces, and include code that the transpiler has added.

import { isRecord } from '../../support/collections.js';
import type { CodePart } from '../../support/coverage.js';

/** A node of Babel's tree, with the fields that are read here. */
export interface Syntax {
  readonly type: string;
  readonly start: number;
  readonly end: number;
  readonly loc: { readonly start: { readonly line: number; readonly column: number } };
  readonly operator?: string;
  readonly [field: string]: unknown;
}

interface ProbedPart extends CodePart {
  /** The part has run exactly if the place where this node starts has been reached. */
  readonly probe: Syntax;
}

const FUNCTION =
  /^(Function(Declaration|Expression)|ArrowFunctionExpression|(Object|Class\w*)Method)$/;
const STATEMENT = /(?<!Block|Empty)Statement$|^(Variable|Class)Declaration$|^SwitchCase$/;
/** These leave no trace in JavaScript but the expression inside them. */
const TYPE_WRAPPER = /^TS((As|Satisfies|NonNull|Instantiation)Expression|TypeAssertion)$/;

/** Each part comes later in the list than the one that it is `after`. */
export function codePartsOf(program: Syntax): ProbedPart[] {
  const parts: ProbedPart[] = [];
  const add = ({ start, end }: Syntax, probe: Syntax, after?: number): number =>
    parts.push({ start, end, after, probe: withoutTypes(probe) }) - 1;

  const visitOperand = (node: Syntax, after?: number): number => {
    const own = add(node, node, after);
    visit(node, own);
    return own;
  };

  /** Gives the last operand's number. In `a && b && c`, c can run only after b. */
  const visitChain = (node: Syntax, after?: number): number => {
    const [left, right] = [node.left, node.right] as Syntax[];
    if (left.operator === node.operator) return visitOperand(right, visitChain(left, after));
    visit(left, after);
    return visitOperand(right, after);
  };

  /** Gives the node's number, if it is a statement. */
  const visit = (node: Syntax, after?: number): number | undefined => {
    if (node.type === 'LogicalExpression') return void visitChain(node, after);
    if (node.type === 'ConditionalExpression') {
      visit(node.test as Syntax, after);
      for (const arm of [node.consequent, node.alternate]) visitOperand(arm as Syntax, after);
      return undefined;
    }
    if (FUNCTION.test(node.type))
      return void visitInside(node, add(node, node.body as Syntax, after));
    const own = STATEMENT.test(node.type) ? add(node, node, after) : undefined;
    visitInside(node, own ?? after);
    return own;
  };

  const visitInside = (node: Syntax, owner?: number): void => {
    for (const field of Object.values(node)) {
      let previous = owner;
      for (const child of [field].flat().filter(isSyntax)) {
        // These two can run although the statement before them has not.
        if (child.type === 'FunctionDeclaration' || child.type === 'SwitchCase')
          visit(child, owner);
        else previous = visit(child, previous) ?? previous;
      }
    }
  };

  // A file that has loaded has run its outermost statements, so they are no parts.
  for (const node of program.body as Syntax[])
    (FUNCTION.test(node.type) ? visit : visitInside)(node);
  return parts;
}

function isSyntax(value: unknown): value is Syntax {
  return isRecord(value) && typeof value.type === 'string';
}

function withoutTypes(node: Syntax): Syntax {
  return TYPE_WRAPPER.test(node.type) ? withoutTypes(node.expression as Syntax) : node;
}
