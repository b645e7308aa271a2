import type { CoverageReport } from '../report/coverage-report.js';
import { markup, type Markup } from './markup.js';
import { table } from './widgets.js';

export function coverageSection({ summary, neverRan }: CoverageReport): Markup {
  const rows = neverRan.map(({ file, line, text: [before, own, after] }) => [
    `${file}:${line}`,
    markup`<code>${before}<mark>${own}</mark>${after}</code>`,
  ]);
  return markup`<section id="coverage"><h2>Coverage</h2>
    <p>${summary}</p>
    ${rows.length > 0 && markup`<div class="card">${table('Parts that never ran', ['File and line', 'Source'], rows)}</div>`}
  </section>`;
}
