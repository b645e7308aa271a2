// The picks of a sketch as a table of rules, with a column for each field of the questions and of the
// answers.

import { SPELLED, type Rule } from '../agents/picks.js';
import { keyText } from '../engine/canonical.js';
import { groupedBy, isList, isRecord } from '../support/collections.js';
import { printable } from '../support/words.js';
import { latexText } from './latex.js';
import { indented, tabulated } from './layout.js';

interface RuleTable {
  readonly columns: readonly string[];
  /** The columns from this one on are those of the answers. */
  readonly firstAnswer: number;
  readonly rows: readonly (readonly string[])[];
}

/** Questions with the same fields share a table. */
export function ruleTables(picks: readonly Rule[]): RuleTable[] {
  const groups = groupedBy(picks, ({ question }) =>
    Object.keys(fieldsOf(question, '')).sort().join(),
  );
  return Array.from(groups.values(), (rules) => {
    const questions = rules.map(({ question }) => fieldsOf(question, 'question'));
    const answers = rules.map(({ answer }) => fieldsOf(answer, 'answer'));
    const [asked, answered] = [namesIn(questions), namesIn(answers)];
    const rows = rules.map((_, at) => [
      ...asked.map((name) => cellOf(questions[at], name)),
      ...answered.map((name) => cellOf(answers[at], name)),
    ]);
    const columns = [
      ...asked,
      ...answered.map((name) => (asked.includes(name) ? `new ${name}` : name)),
    ];
    return { columns, firstAnswer: asked.length, rows: rows.sort(inNaturalOrder) };
  });
}

export function rulesText(picks: readonly Rule[]): string[] {
  return ruleTables(picks).flatMap(({ columns, firstAnswer, rows }) => {
    const lines = [columns, ...rows].map((row, at) =>
      row.map(printable).toSpliced(firstAnswer, 0, at === 0 ? '' : '→'),
    );
    return ['', ...indented(tabulated(lines))];
  });
}

/** Tables that need no package. */
export function rulesLatex(picks: readonly Rule[]): string[] {
  return ruleTables(picks).flatMap(({ columns, firstAnswer, rows }) => {
    const line = (cells: readonly string[], between: string): string =>
      `  ${cells.map(latexText).toSpliced(firstAnswer, 0, between).join(' & ')} \\\\`;
    const alignment = `${'l'.repeat(firstAnswer)}c${'l'.repeat(columns.length - firstAnswer)}`;
    // A tabular cannot break across pages, so a long one comes in parts.
    const parts = groupedBy(rows.entries(), ([at]) => Math.floor(at / ROWS_ON_A_PAGE));
    return [...parts.values()].flatMap((part) => [
      `\\par\\medskip\\noindent\\begin{tabular}{${alignment}}`,
      '  \\hline',
      line(columns, ''),
      '  \\hline',
      ...part.map(([, row]) => line(row, '\\(\\to\\)')),
      '  \\hline',
      '\\end{tabular}\\par\\medskip',
    ]);
  });
}

const ROWS_ON_A_PAGE = 40;

type Fields = Readonly<Record<string, unknown>>;

/** A value that has no fields gets one, by this name. */
function fieldsOf(value: unknown, name: string): Fields {
  const hasFields = isRecord(value) && !(SPELLED in value) && Object.keys(value).length > 0;
  return hasFields ? value : { [name]: value };
}

/** In the order of the row that has the most. */
function namesIn(rows: readonly Fields[]): string[] {
  const names = rows.map((row) => Object.keys(row)).sort((a, b) => b.length - a.length);
  return [...new Set(names.flat())];
}

function cellOf(fields: Fields, name: string): string {
  return Object.hasOwn(fields, name) ? valueText(fields[name]) : '';
}

const MISTAKABLE = /^(yes|no|null|undefined|NaN|-?\d+n)$|^\s|\s$|[,()[\]{}"\p{Cc}]/u;

/** A text goes without quotes, unless it would read as another value. */
function valueText(value: unknown): string {
  if (typeof value === 'boolean') return value ? 'yes' : 'no';
  if (isList(value)) return `[${value.map(valueText).join(', ')}]`;
  if (isRecord(value)) {
    if (SPELLED in value) return String(value[SPELLED]);
    const parts = Object.entries(value).map(
      ([name, part]) => `${keyText(name)}: ${valueText(part)}`,
    );
    return `{${parts.join(', ')}}`;
  }
  // An empty text is caught too, since `Number` reads it as 0.
  const isPlain =
    typeof value === 'string' && Number.isNaN(Number(value)) && !MISTAKABLE.test(value);
  return isPlain ? value : JSON.stringify(value);
}

function inNaturalOrder(one: readonly string[], other: readonly string[]): number {
  const at = one.findIndex((cell, column) => cell !== other[column]);
  return at < 0 ? 0 : one[at].localeCompare(other[at], 'en', { numeric: true });
}
