// Finds in the text of a user's function the slips that a type checker would: a read of what is
// never there, and a comparison that can come out only one way.
//
// A right lemma often says that some value or field never appears. So its absence from the user's
// own values is no sign of a slip by itself. There must be a second sign, such as a near spelling.

import type { AnyNode, BinaryExpression } from 'acorn';
import { isList, isPlainObject } from '../collections.js';
import { described } from '../schema.js';
import { clipped, printable } from '../words.js';
import { shapesIn } from './inference.js';
import { examplesOf, INDEX, isListShape, isNothing, itemsOf, UNKNOWN } from './shape.js';
import type { Shape } from './shape.js';
import { isMisspelt, isShortened, isWrittenIn } from './spelling.js';
import { fieldRead, syntaxOf } from './syntax.js';

const [EQUALITY, ORDER, ARITHMETIC] = [/^[=!]==?$/, /^[<>]=?$/, /^[-+*/%]$/];
/** What loaders make of an imported name: `_holecheck.HOME`, or `(0, _holecheck.reversed)`. */
const IMPORTED = /\(0,\s*_\w+\.(\w+)\)|(?<![\w.])_\w+\.(?=\w)/g;

/** Each begins with a verb. `rules` is the text of the functions that make the user's values. */
export function slipsIn(code: object, argument: Shape, rules = ''): string[] {
  const { text, root } = syntaxOf(code);
  return root ? new Reading(text, shapesIn(root, argument), rules).slips() : [];
}

class Reading {
  /** The missing fields and indices of which the function asks whether they are there. */
  readonly #optional = new Set<string | undefined>();

  constructor(
    private readonly text: string,
    private readonly shapes: ReadonlyMap<AnyNode, Shape>,
    private readonly rules: string,
  ) {
    for (const node of shapes.keys()) this.#optional.add(this.#testedBy(node).lack?.key);
  }

  slips(): string[] {
    const slips = [...this.shapes].flatMap(([node, { lack }]) => {
      const why = this.#whyOneWay(node);
      return [lack && this.#badRead(lack), why && `has ${this.#shown(node)}, but ${why}`];
    });
    return [...new Set(slips)].filter((slip) => typeof slip === 'string');
  }

  #badRead({ owner, key }: NonNullable<Shape['lack']>): string | false {
    const examples = examplesOf(owner);
    if (isListShape(owner) && INDEX.test(key)) {
      // Lists of the user's that all have one length are taken for tuples.
      const [length, other] = new Set(examples.filter(isList).map((list) => list.length));
      const isFixed = owner.covers !== undefined || (length > 1 && other === undefined);
      const isGuarded = this.#optional.has(key) || /\b(?:length|size)\b/.test(this.text);
      const isSlip = key.startsWith('-') || (isFixed && !isGuarded);
      return isSlip && `reads item ${key} of a list that has no such item. The first is item 0.`;
    }
    if (!owner.covers && (isWrittenIn(this.rules, key) || this.#asksKinds)) return false;
    const what = isListShape(owner) ? 'a list' : owner.covers && `a ${typeof examples[0]}`;
    if (what) return `reads \`${key}\` of ${what}, which has no such field.`;
    const names = examples.filter(isPlainObject).flatMap((value) => Object.keys(value));
    const meant = [...new Set(names)].sort().find((name) => isMisspelt(key, name));
    return meant !== undefined && `reads \`${key}\`, which is never there. Is \`${meant}\` meant?`;
  }

  #whyOneWay(node: AnyNode): string | false {
    if (node.type === 'BinaryExpression') {
      return (
        this.#whyBadSide(node, node.left, node.right) ||
        this.#whyBadSide(node, node.right, node.left)
      );
    }
    if (node.type !== 'CallExpression' || node.callee.type !== 'MemberExpression') return false;
    const [items, sought] = [itemsOf(this.#shape(node.callee.object)), node.arguments.at(0)];
    const isSearch = fieldRead(node.callee) === 'includes' && sought !== undefined;
    return isSearch && this.#whyUnequal(items, 'an item', sought, true);
  }

  #whyBadSide(
    { operator, right }: BinaryExpression,
    side: AnyNode,
    other: AnyNode,
  ): string | false {
    const [shape, name, { values }] = [this.#shape(side), this.#shown(side), this.#shape(other)];
    if (EQUALITY.test(operator)) return this.#whyUnequal(shape, name, other, operator.length > 2);
    if (operator === 'in') {
      // An index that is worked out may well be tested in this way.
      const isSlip = side === right && isListShape(shape) && (!!shape.covers || values.length > 0);
      return isSlip && '`in` looks among the indices of a list. For its items, use `includes`.';
    }
    const { lack } = shape;
    if (lack && (ORDER.test(operator) || ARITHMETIC.test(operator))) {
      const isExcused = this.#optional.has(lack.key) || isWrittenIn(this.rules, lack.key);
      const isOther = INDEX.test(lack.key) || this.#asksKinds || this.#badRead(lack);
      return !isExcused && !isOther && `${name} is undefined in every state.`;
    }
    if (!ORDER.test(operator)) return false;
    if (shape.items) return `${name} is a list. Is its \`length\` meant?`;
    // Between two truth values, `<=` may be meant as an implication.
    const mayBeTruth = values.length > 0 ? values.some(isBoolean) : other.type === 'CallExpression';
    const isChain = side.type === 'BinaryExpression' && ORDER.test(side.operator) && !mayBeTruth;
    return isChain && `${name} is true or false. Join two comparisons with \`&&\`.`;
  }

  /** Why something of this shape cannot be what the other expression is. */
  #whyUnequal(shape: Shape, name: string, other: AnyNode, isStrict: boolean): string | false {
    if (other.type === 'ArrayExpression' || other.type === 'ObjectExpression') {
      return 'a list or object that is written out equals no other. Compare their parts.';
    }
    const [own, sought] = [examplesOf(shape), this.#shape(other)];
    // `==` converts its sides, unless both are texts.
    const isExact = isStrict || [...own, ...sought.values].every((one) => typeof one === 'string');
    if (!isExact || !sought.covers) return false;
    if (shape.covers) {
      const isListed = shape.covers === 'values' && sought.covers === 'values';
      const markOf = (value: unknown): unknown =>
        isListed || value === null ? value : typeof value;
      const marks = new Set(own.map(markOf));
      // To rule out undefined does no harm, and nor does it to rule out null as well.
      const isHarmless = sought.values.every(isNothing) && /\bundefined\b|\bvoid\b/.test(this.text);
      const isApart = !sought.values.some((value) => marks.has(markOf(value)));
      return isApart && !isHarmless && !!shape.is && `${name} is ${shape.is}.`;
    }
    const [literal] = sought.values;
    if (other.type !== 'Literal' || own.includes(literal)) return false;
    const isTwin = (text: unknown, number: unknown): boolean =>
      typeof number === 'number' && typeof text === 'string' && /^\d+$/.test(text);
    if (own.some((one) => isTwin(one, literal) || isTwin(literal, one)) && !this.#asksKinds) {
      return 'one side is a number and the other a text of digits, and those are never equal.';
    }
    if (typeof literal !== 'string' || isWrittenIn(this.rules, literal)) return false;
    const texts = own.filter((one) => typeof one === 'string').sort();
    const meant = texts.find((one) => isMisspelt(literal, one) || isShortened(literal, one));
    return meant !== undefined && `${name} is never that. Is ${described(meant)} meant?`;
  }

  /** The shape of the part that the node asks whether it is there at all. */
  #testedBy(node: AnyNode): Shape {
    if ('test' in node && node.test) return this.#shape(node.test);
    if (node.type === 'LogicalExpression') return this.#shape(node.left);
    if (node.type === 'AssignmentPattern') return this.#shape(node);
    if (node.type === 'UnaryExpression') return this.#shape(node.argument);
    if (node.type === 'MemberExpression' && node.optional) {
      // Whether an agent exists is known in advance, so `agents[3]?.status` only hides a slip.
      const shape = this.#shape(node.object);
      return shape.lack?.owner.covers ? UNKNOWN : shape;
    }
    const isCheck =
      node.type === 'BinaryExpression' && this.#shape(node.right).values.some(isNothing);
    return isCheck ? this.#shape(node.left) : UNKNOWN;
  }

  /** Such a function may be written for kinds of values that have not been met. */
  get #asksKinds(): boolean {
    return /\b(?:typeof|instanceof|isArray)\b|['"] in /.test(this.text);
  }

  #shape(node: AnyNode): Shape {
    return this.shapes.get(node) ?? UNKNOWN;
  }

  #shown({ start, end }: AnyNode): string {
    const written = this.text.slice(start, end).replace(IMPORTED, '$1').replace(/\s+/g, ' ');
    return `\`${printable(clipped(written, 80))}\``;
  }
}

function isBoolean(value: unknown): boolean {
  return typeof value === 'boolean';
}
