import { quantityOf, showQuantity } from '../exact/format.js';
import { formulaText } from '../prove/formula.js';
import type { Values as ProvedRange } from '../prove/result.js';
import { counted, grouped } from '../support/words.js';
import type { Example, PropertySummary, Range } from '../sweep/property-summary.js';
import { whereViolated, UNDEFINED_VALUE } from './check-report.js';
import { entryLines, tabulated, wrapped, type Entry } from './layout.js';

const MOST_FORMULAS = 8;

export function propertyLines(property: PropertySummary): string[] {
  const { soFar, verdict, violations, worstCases, cause, worst, shrunk } = property;
  const [range, suffix] = soFar ? [soFar, ' so far'] : [property, ''];
  const judged =
    verdict === 'violated' ? `VIOLATED on ${counted(violations, 'instance')}` : verdict;
  // Of many counts of moves, only the greatest is of interest.
  const longest = worst?.proof?.kind === 'longestRun' && formulaText(range as ProvedRange, 'max');
  const values: Entry[] = longest
    ? [['max', [longest]]]
    : worstCases
      ? [[worstCases.end, formulaLines(worstCases)]]
      : rangeEntries(range);
  return entryLines([
    ...values.map(([label, lines]): Entry => [label + suffix, lines]),
    ['verdict', judged ? [judged] : []],
    ['cause', cause ? wrapped(cause, '', 66) : []],
    [`worst${suffix}`, exampleLines(worst)],
    ['shrunk', exampleLines(shrunk)],
  ]);
}

function exampleLines(example?: Example): string[] {
  if (!example) return [];
  const { proof, node, command } = example;
  return [whereViolated({ ...proof, node }), command].filter(Boolean);
}

function rangeEntries(range: Range): Entry[] {
  if (range.max === null) return [['value', [UNDEFINED_VALUE]]];
  return (['min', 'max'] as const).map((end) => {
    const value = range[end];
    return [end, typeof value === 'string' ? [showQuantity(quantityOf(value))] : []];
  });
}

function formulaLines({ formulas }: NonNullable<PropertySummary['worstCases']>): string[] {
  const lines = tabulated(
    formulas
      .slice(0, MOST_FORMULAS)
      .map(({ formula, instances }) => [formula, `on ${counted(instances, 'instance')}`]),
  );
  const more = formulas.length - lines.length;
  return more > 0 ? [...lines, `and ${grouped(more)} more, which --json lists`] : lines;
}
