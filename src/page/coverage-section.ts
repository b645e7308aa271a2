import type { CoverageReport } from '../report/coverage-report.js';
import { markup, type Markup } from './markup.js';
import { table } from './widgets.js';

export function coverageSection({ summary, neverRan }: CoverageReport): Markup {
  const rows = neverRan.map(({ file, line, text }) => [
    `${file}:${line}`,
    markup`<code>${text.map((piece, at) => (at % 2 ? markup`<mark>${piece}</mark>` : piece))}</code>`,
  ]);
  return markup`<section id="coverage"><h2>Coverage</h2>
    <p>${summary}</p>
    ${rows.length > 0 && markup`<div class="card">${table('Parts that never ran', ['File and line', 'Source'], rows)}</div>`}
  </section>`;
}
