import { LATEX } from '../algebra/notation.js';
import type { ClaimVerdict } from '../claims/finding.js';
import type { Verdict } from '../check/result.js';
import { formulaText } from '../prove/formula.js';
import type { PropertyProof } from '../prove/result.js';
import { markup, type Content, type Markup } from './markup.js';

const SIGNS: Record<Verdict | ClaimVerdict, string> = {
  holds: '✓',
  refuted: '✗',
  violated: '✗',
  measured: '≈',
  inconclusive: '?',
};

export function badge(verdict: Verdict | ClaimVerdict): Markup {
  return markup`<span class="badge ${verdict}"><span aria-hidden="true">${SIGNS[verdict]}</span> ${verdict}</span>`;
}

export function cautionNotes(cautions: readonly string[]): Content {
  return cautions.map((caution) => markup`<p class="caution"><b>Caution.</b> ${caution}</p>`);
}

/** A table too wide for the screen scrolls by itself. Each row's first cell heads it. */
export function table(
  name: string,
  columns: readonly string[],
  rows: readonly (readonly Content[])[],
): Markup {
  const rowOf = ([head, ...cells]: readonly Content[]): Markup =>
    markup`<tr><th scope="row">${head}</th>${cells.map((cell) => markup`<td>${cell}</td>`)}</tr>`;
  return markup`<div class="scrolls" role="group" aria-label="${name}" tabindex="0"><table>
    <thead><tr>${columns.map((column) => markup`<th scope="col">${column}</th>`)}</tr></thead>
    <tbody>${rows.map(rowOf)}</tbody>
  </table></div>`;
}

/** Labelled paragraphs. Those with nothing to say are left out. */
export function facts(entries: Readonly<Record<string, Content>>): Markup {
  return markup`<dl class="facts">${Object.entries(entries).map(
    ([label, content]) => content && markup`<div><dt>${label}</dt><dd>${content}</dd></div>`,
  )}</dl>`;
}

export function headingNote(lines: readonly string[] = []): Content {
  const text = lines.map((line) => line.replace(/^(?=model: |settings: |picks: )/, '· ')).join(' ');
  return lines.length > 0 && markup`<p class="quiet">${text.replace(/^· /, '')}</p>`;
}

export function formulaCell(proof: PropertyProof, end: 'min' | 'max'): Content {
  const [text, latex] = [proof.formulas?.[end], formulaText(proof, end, LATEX)];
  return markup`<div class="formula">${text}${latex !== text && markup`<code class="command">${latex}</code>`}</div>`;
}
