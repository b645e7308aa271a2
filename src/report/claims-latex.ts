import { printable } from '../support/words.js';
import type { ClaimsReport, FindingReport } from './claims-report.js';
import { chancesText, instancesText, nodesText, qualifierText } from './claims-words.js';
import { latexPieces, latexText } from './latex.js';
import { rulesLatex } from './rules.js';

/** A page can break only between rows, so a longer text goes on in a row of its own. */
const LONGEST_CELL = 400;

/**
 * A `tabular` is one box, which cannot break across pages. TeX's own `\halign` can, and needs no
 * package. The first lines let its rows be written like those of a `tabular`.
 */
const OPENING = String.raw`\par\medskip\begingroup
\def\\{\cr}
\def\claimcell#1#2{\parbox[t]{#1\linewidth}{\strut\ignorespaces#2\unskip\strut\par\kern2pt}}
\tabskip=0pt \offinterlineskip
\halign{\strut#\hfil&\quad\claimcell{0.25}{#}&\quad\claimcell{0.17}{#}&\quad\hfil#&\quad\hfil#\cr`;
const RULE = String.raw`  \noalign{\hrule}`;

export function claimsLatex({ claims }: ClaimsReport): string[] {
  const row = (name: string, title: string, finding: FindingReport): string[] => {
    const { verdict } = finding;
    const chances = chancesText(finding);
    const range = chances && `${verdict === 'holds' ? '' : '; holds'} for ${chances}`;
    return [
      name,
      title,
      `${verdict}${range}${qualifierText(finding)}`,
      nodesText(finding),
      instancesText(finding),
    ];
  };
  const rows = claims.flatMap((claim) => [
    row(claim.id, claim.title, claim),
    ...(claim.repair ? [row('', `Repair: ${claim.repair.statement}`, claim.repair)] : []),
  ]);
  return [
    ...OPENING.split('\n'),
    RULE,
    ...rowLines(['Claim', 'In short', 'Verdict', 'Nodes', 'Instances']),
    RULE,
    ...rows.flatMap(rowLines),
    RULE,
    '}\\endgroup\\medskip',
    ...claims.flatMap(({ id, searches = [] }) =>
      searches.flatMap(({ picks }) =>
        picks
          ? [`\\par\\noindent The rules found for ${latexText(id)}:`, ...rulesLatex(picks)]
          : [],
      ),
    ),
    ...claims.flatMap(({ id, cautions }) =>
      cautions.map((caution) => printable(`% Caution for ${id}: ${caution}`)),
    ),
  ];
}

function rowLines([id, title, ...others]: readonly string[]): string[] {
  const portions = [''];
  for (const piece of latexPieces(title)) {
    if (piece === ' ' && portions[portions.length - 1].length > LONGEST_CELL) portions.push('');
    else portions[portions.length - 1] += piece;
  }
  return portions.map((portion, at) => {
    const [name, verdict, ...counts] = [id, ...others].map((cell) =>
      at > 0 ? '' : latexText(cell),
    );
    return `  ${[name, `\\raggedright ${portion}`, `\\raggedright ${verdict}`, ...counts].join(' & ')} \\\\`;
  });
}
