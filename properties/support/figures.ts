import type { Network, Protocol } from '../../src/api.js';
import { check } from '../../src/check/check.js';
import { decimal, shortFraction } from '../../src/exact/format.js';
import { complement, Rational } from '../../src/exact/rational.js';
import { range } from '../../src/support/collections.js';
import { LimitReached } from '../../src/support/errors.js';
import type { Figure } from './claim.js';
import { ring } from './networks.js';

type Parameters = { readonly p: string; readonly rounds: number; readonly hole?: number };

/** The worst over all holes and adversaries: for `correctGivenReport`, the error that it leaves. */
export function worst(
  protocol: Protocol,
  network: Network,
  measure: string,
  parameters: Parameters,
): Rational {
  const { results } = check(protocol, { network, ...parameters, only: [measure] });
  const values = results.map(({ limit, properties }) => {
    if (limit) throw new LimitReached(limit);
    const { min, max } = properties[measure];
    return measure === 'correctGivenReport' ? complement(min as Rational) : (max as Rational);
  });
  return values.reduce((most, value) => (value.compare(most) > 0 ? value : most));
}

export interface Curve {
  readonly name: string;
  readonly protocol: Protocol;
  readonly measure: 'wrong' | 'correctGivenReport';
}

/** Exact errors at p = 1/2, beside the (1−p)^Δ that the paper allows. */
export function errorAgainstRounds(ringSize: number, curves: readonly Curve[]): Figure {
  const allRounds = range(1, 6);
  const columns = [
    {
      name: "the paper's bound",
      isBound: true,
      values: allRounds.map((rounds) => Rational.of(1, 2 ** rounds)),
    },
    ...curves.map(({ name, protocol, measure }) => ({
      name,
      isBound: false,
      values: allRounds.map((rounds) =>
        worst(protocol, ring(ringSize), measure, { p: '1/2', rounds }),
      ),
    })),
  ];
  return {
    title: `Worst-case error on the ring of ${ringSize} at p = 1/2`,
    columns: ['Δ', ...columns.map(({ name }) => name)],
    rows: allRounds.map((rounds, row) => [
      String(rounds),
      ...columns.map(({ values, isBound }) =>
        isBound || values[row].denominator === 1n
          ? shortFraction(values[row])
          : `${shortFraction(values[row])} ≈ ${decimal(values[row])}`,
      ),
    ]),
    plot: {
      x: 'Δ',
      y: 'error',
      isLogarithmic: true,
      series: columns.map(({ name, isBound, values }) => ({
        name,
        isBound,
        points: values.map((value, row) => [allRounds[row], value.toNumber()]),
      })),
    },
  };
}
