// A checker to trust by eye, for protocols whose runs are finite: plain states, recursion, and
// fraction.js. It shares no code with the packed engine or the solver.

import Fraction from 'fraction.js';

const [ZERO, ONE] = [new Fraction(0), new Fraction(1)];

export function naiveMeasures(plain, hole) {
  const nodes = new Map();
  function visit(state) {
    const key = JSON.stringify(state);
    if (!nodes.has(key)) {
      const choices = plain.actions(state).map(({ outcomes }) =>
        outcomes.map(({ probability, cost, next }) => ({
          chance: new Fraction(probability.toString()),
          moves: Number(cost.numerator),
          node: visit(next),
        })),
      );
      nodes.set(key, { report: state.report, choices });
    }
    return nodes.get(key);
  }
  const start = visit(plain.initial);

  /** Folds the runs from their ends back to the start. */
  function fold(atEnd, ofChoice, better) {
    const known = new Map();
    function value(node) {
      if (!known.has(node)) {
        const options = node.choices.map((outcomes) => ofChoice(outcomes, value));
        known.set(node, options.length === 0 ? atEnd(node.report) : options.reduce(better));
      }
      return known.get(node);
    }
    return value(start);
  }

  /** The lexicographically greatest vector of expected payoffs. */
  const best = (payoffs) =>
    fold(
      payoffs,
      (outcomes, value) =>
        [0, 1].map((i) =>
          outcomes.reduce((sum, { chance, node }) => sum.add(chance.mul(value(node)[i])), ZERO),
        ),
      (a, b) => ((a[0].compare(b[0]) || a[1].compare(b[1])) >= 0 ? a : b),
    );

  const range = (event) => ({
    min: best((report) => [event(report) ? ONE.neg() : ZERO, ZERO])[0]
      .neg()
      .toFraction(),
    max: best((report) => [event(report) ? ONE : ZERO, ZERO])[0].toFraction(),
  });

  return {
    states: nodes.size,
    wrong: range((report) => report && !report.includes(hole)),
    silent: range((report) => !report),
    moves: fold(
      () => 0,
      (outcomes, value) => Math.max(...outcomes.map(({ moves, node }) => moves + value(node))),
      (a, b) => Math.max(a, b),
    ),
    /** No adversary does better than the ratio, and one with P(report) > 0 attains it. */
    isExtremeRatio(ratio, sign) {
      const gain = (report) =>
        (report.includes(hole) ? ONE : ZERO).sub(new Fraction(ratio)).mul(sign);
      const [excess, reported] = best((report) => (report ? [gain(report), ONE] : [ZERO, ZERO]));
      return excess.equals(0) && reported.gt(0);
    },
  };
}
