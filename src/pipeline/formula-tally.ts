// What the proofs of many instances say of one end of a property's range.

import { Polynomial, type PolynomialJson } from '../algebra/polynomial.js';
import type { Aim } from '../analysis/game.js';
import { compareQuantities, type Quantity } from '../exact/format.js';
import { Rational } from '../exact/rational.js';
import { formulaText } from '../prove/formula.js';
import type { Line, PropertyProof, Values as Range } from '../prove/result.js';
import { Leader, type Entry } from './leader.js';

/** One formula, with the instances that have it. */
interface FormulaCount<Own extends Entry> {
  readonly text: string;
  readonly range: Range;
  readonly first: Leader<Own>;
  instances: number;
}

/** Formulas are ranked by their value at the defaults of `check`: p = 1/2 and Δ = 7. */
const [Q, TRIPS] = [Rational.of(1, 2), 7];

export class FormulaTally<Own extends Entry> {
  readonly #counts = new Map<string, FormulaCount<Own>>();
  #lacksOne = false;
  #isUndefinedSomewhere = false;

  constructor(readonly aim: Aim) {}

  /** Equal formulas are counted as one only within a `group`. */
  add(entry: Own, range: Range & Pick<PropertyProof, 'formulas'>, count: number, group = ''): void {
    if (range[this.aim] === null) return void (this.#isUndefinedSomewhere = true);
    const text = range.formulas?.[this.aim] ?? formulaText(range, this.aim);
    if (text === undefined) return void (this.#lacksOne = true);
    const formula = this.#counts.get(group + text) ?? {
      text,
      range,
      first: new Leader(),
      instances: 0,
    };
    this.#counts.set(group + text, formula);
    formula.instances += count;
    formula.first.offer(entry);
  }

  /** In the order in which they were added. */
  all(): FormulaCount<Own>[] {
    return [...this.#counts.values()];
  }

  /** The most extreme first. */
  ranked(): FormulaCount<Own>[] {
    const sign = this.aim === 'max' ? -1 : 1;
    return this.all()
      .map((formula) => ({ formula, value: this.#sampleOf(formula.range) }))
      .sort(
        (a, b) =>
          sign * compareQuantities(a.value, b.value) || (a.formula.text < b.formula.text ? -1 : 1),
      )
      .map(({ formula }) => formula);
  }

  /** The extreme of them all, in the fields of a proof. Empty where that has no such form. */
  overall(): Range {
    const { aim } = this;
    const ranges = this.ranked().map(({ range }) => range);
    if (this.#lacksOne) return {};
    if (ranges.length === 0) return this.#isUndefinedSomewhere ? { [aim]: null } : {};
    if (ranges[0][aim] === 'Infinity') return { [aim]: 'Infinity' };
    const lines = ranges.map(linesOf);
    if (aim === 'max' && lines.every((some) => some !== undefined)) {
      const maxLines = undominated(lines.flat());
      if (maxLines.some(({ perRound }) => perRound !== '0')) return { maxLines };
      if (ranges.every(({ max }) => max)) return { max: ranges[0].max };
    }
    const lists = ranges.map((range) => range[aim]).filter((list) => list !== 'Infinity');
    if (!lists.every((list) => list !== undefined && list !== null)) return {};
    return { [aim]: [...new Map(lists.flat().map((terms) => [String(terms), terms])).values()] };
  }

  #sampleOf(range: Range): Quantity {
    const [list, quotient] = [range[this.aim], range[`${this.aim}Quotient`]];
    if (list === 'Infinity') return list;
    const at = (terms: PolynomialJson): Rational => Polynomial.fromJSON(terms).at(Q, Q.pow(TRIPS));
    const values =
      list?.map(at) ??
      quotient?.numerators.map((terms) => at(terms).dividedBy(at(quotient.denominator))) ??
      (range.maxLines ?? []).map((line) => Rational.of(lineAt(line, TRIPS)));
    return values.sort((a, b) => a.compare(b))[this.aim === 'max' ? values.length - 1 : 0];
  }
}

/** A whole number is a line too. */
function linesOf({ max, maxLines }: Range): readonly Line[] | undefined {
  if (maxLines || !max || max === 'Infinity' || max.length > 1) return maxLines;
  const [[q, x, constant] = [0, 0, '0'], ...more] = max[0];
  const isWhole = q + x + more.length === 0 && !constant.includes('/');
  return isWhole ? [{ constant, perRound: '0' }] : undefined;
}

/** Drops each line that another is nowhere below, from Δ = 1 on. */
function undominated(lines: readonly Line[]): Line[] {
  const steepestFirst = lines.toSorted(
    (a, b) => Number(b.perRound) - Number(a.perRound) || Number(b.constant) - Number(a.constant),
  );
  const kept: Line[] = [];
  for (const line of steepestFirst) {
    if (kept.every((steeper) => lineAt(steeper, 1) < lineAt(line, 1))) kept.push(line);
  }
  return kept;
}

function lineAt({ constant, perRound }: Line, trips: number): bigint {
  return BigInt(constant) + BigInt(perRound) * BigInt(trips);
}
