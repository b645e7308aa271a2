// What the user is told about an export.

import { indented, tabulated } from '../report/layout.js';
import { counted, printable } from '../support/words.js';
import type { Counts } from './choice-table.js';
import type { ExportedSpace } from './exported-space.js';
import type { Translation } from './formulas.js';

export interface Summary {
  readonly space: ExportedSpace;
  /** As they are in the files. */
  readonly counts: Counts;
  readonly files: readonly string[];
  readonly command: readonly string[];
}

export function summaryJson({ space, counts, files, command }: Summary): object {
  const properties = space.translations.map(({ property, formulas, caveat }) => {
    const { name, target, given } = property;
    const queries = Object.fromEntries(formulas);
    return [name, { target: target.name, given: given?.name, queries, caveat }] as const;
  });
  return {
    space: space.kind,
    states: space.size,
    choices: counts.choices,
    transitions: counts.transitions,
    costs: space.hasCosts,
    files,
    labels: space.labels.map(({ name }) => name),
    properties: Object.fromEntries(properties),
    command: shellLine(command),
  };
}

export function summaryText({ space, counts, command }: Summary): string[] {
  const sizes = [
    counted(space.size, 'state'),
    counted(counts.choices, 'choice'),
    counted(counts.transitions, 'transition'),
  ];
  const rows = space.translations.flatMap((translation) =>
    detailsOf(translation).map((detail, line) => [
      line === 0 ? printable(translation.property.name) : '',
      detail,
    ]),
  );
  return [
    ...space.heading,
    sizes.join(', '),
    ...(rows.length > 0 ? ['', ...indented(tabulated(rows))] : []),
    '',
    'To use it:',
    ...indented([shellLine(command)]),
  ];
}

function detailsOf({ property: { target, given }, formulas, caveat }: Translation): string[] {
  const details = [...formulas.values(), ...(caveat ? [`(${caveat})`] : [])];
  if (details.length > 0) return details;
  return [given ? `labels ${target.name} and ${given.name}` : `label ${target.name}`];
}

function shellLine(words: readonly string[]): string {
  return words
    .map((word) => (/^[\w./,-]+$/.test(word) ? word : `'${word.replaceAll("'", "'\\''")}'`))
    .join(' ');
}
