import type { Rule } from '../agents/picks.js';
import type { Provenance } from '../report/provenance.js';
import { ruleTables } from '../report/rules.js';
import { defeatsOf, searchSentence, ONLY_THIS_SKETCH } from '../report/search-text.js';
import type { SearchReport } from '../report/search-text.js';
import type { SearchResult } from '../search/result.js';
import { listed } from '../support/words.js';
import { documentOf } from './document.js';
import { markup, type Content } from './markup.js';
import { cautionNotes, facts, headingNote, table } from './widgets.js';

export function searchPage(report: SearchReport, provenance: Provenance): string {
  const { title, heading, demands, result } = report;
  return documentOf(
    title,
    headingNote(heading),
    markup`<section><div class="card">
      ${facts({ Wanted: listed(demands, Infinity) })}
      ${searchOutcome(result)}
      ${cautionNotes(result.cautions)}
    </div></section>`,
    provenance,
  );
}

export function searchOutcome(result: SearchResult): Content {
  const defeats = defeatsOf(result).map((line) => markup`<li>${line}</li>`);
  return [
    markup`<p>${searchSentence(result)}</p>`,
    rulesFigure(result.picks),
    defeats.length > 0 && markup`<ul>${defeats}</ul><p>${ONLY_THIS_SKETCH}</p>`,
  ];
}

function rulesFigure(picks: readonly Rule[] = []): Content {
  return ruleTables(picks).map(({ columns, firstAnswer, rows }) => {
    const cells = rows.map((row) => row.toSpliced(firstAnswer, 0, '→'));
    return markup`<div class="rules">${table('Rules', columns.toSpliced(firstAnswer, 0, ''), cells)}</div>`;
  });
}
