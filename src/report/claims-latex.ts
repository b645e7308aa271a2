import { printable } from '../support/words.js';
import type { ClaimsReport, FindingReport } from './claims-report.js';
import { chancesCovered, instancesText, nodesText, qualifierText } from './claims-words.js';
import { latexPieces, latexText } from './latex.js';
import { rulesLatex } from './rules.js';

/** A page can break only between rows, so a longer text goes on in a row of its own. */
const LONGEST_CELL = 400;

/** A word with more signs than this may be broken, or it could stick out of its column. */
const LONGEST_WORD = { name: 11, title: 20 };
const HEADINGS = ['Claim', 'In short', 'Verdict', 'Nodes', 'Instances'];

/**
 * A `tabular` is one box, which cannot break across pages. TeX's own `\halign` can, and needs no
 * package. The first lines let its rows be written like those of a `tabular`. Only TeX knows the
 * font, so it measures the other columns, each up to a share of the line, and the statements get the rest.
 */
function opening(rows: readonly (readonly string[])[]): string[] {
  const cells = (column: number): string =>
    [...new Set([HEADINGS[column], ...rows.map((row) => row[column])])]
      .map((cell) => `\\hbox{${latexText(cell)}}`)
      .join('');
  return String.raw`\par\medskip\begingroup
\ifdim\linewidth<30em \footnotesize\fi
\def\\{\cr}
\def\claimcell#1#2{\parbox[t]{#1}{\strut\hskip0pt\ignorespaces#2\unskip\strut\par\kern2pt}}
\def\claimfit#1#2#3{\setbox0\vbox{#3}#1=\ifdim\wd0>#2\linewidth#2\linewidth\else\wd0\fi\advance\dimen2-#1}
\dimen2=\linewidth \advance\dimen2-3em
\claimfit{\dimen0}{0.2}{${cells(0)}}
\claimfit{\dimen4}{0.17}{${cells(2)}}
\claimfit{\dimen6}{1}{${cells(3)}}
\claimfit{\dimen8}{1}{${cells(4)}}
\tabskip=0pt \offinterlineskip
\halign{\claimcell{\dimen0}{\raggedright#}\tabskip=0.75em&\claimcell{\dimen2}{#}&\claimcell{\dimen4}{#}&\claimcell{\dimen6}{\raggedleft#}&\hfil#\unskip\tabskip=0pt\cr`.split(
    '\n',
  );
}

const RULE = String.raw`  \noalign{\hrule\kern3pt}`;

export function claimsLatex({ claims }: ClaimsReport): string[] {
  const row = (name: string, title: string, finding: FindingReport): string[] => {
    const { verdict } = finding;
    const chances = chancesCovered(finding);
    const range = chances && `${verdict === 'holds' ? '' : '; holds'} for ${chances}`;
    return [
      name,
      title,
      `${verdict}${range}${qualifierText(finding)}${finding.graphsTogether ? ' for its graphs together' : ''}`,
      nodesText(finding),
      instancesText(finding),
    ];
  };
  const rows = claims.flatMap((claim) => [
    row(claim.id, claim.title, claim),
    ...(claim.repair ? [row('', `Repair: ${claim.repair.statement}`, claim.repair)] : []),
  ]);
  return [
    ...opening(rows),
    RULE,
    ...rowLines(HEADINGS),
    RULE,
    ...rows.flatMap(rowLines),
    RULE,
    '}\\endgroup\\medskip',
    ...claims.flatMap((claim) =>
      (claim.searches ?? []).flatMap(({ picks }) =>
        picks
          ? [`\\par\\noindent The rules found for ${latexText(claim.id)}:`, ...rulesLatex(picks)]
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
  for (const piece of breakable(title, LONGEST_WORD.title)) {
    if (piece === ' ' && portions[portions.length - 1].length > LONGEST_CELL) portions.push('');
    else portions[portions.length - 1] += piece;
  }
  return portions.map((portion, at) => {
    const cells = [breakable(id, LONGEST_WORD.name).join(''), ...others.map(latexText)];
    const [name, verdict, ...counts] = cells.map((cell) => (at > 0 ? '' : cell));
    return `  ${[name, `\\raggedright ${portion}`, `\\raggedright ${verdict}`, ...counts].join(' & ')} \\\\`;
  });
}

function breakable(text: string, longest: number): string[] {
  const pieces = latexPieces(text);
  const ends = [...pieces.keys()].filter((at) => pieces[at] === ' ' || pieces[at] === '-');
  return pieces.map((piece, at) => {
    const start = (ends.findLast((end) => end <= at) ?? -1) + 1;
    const length = (ends.find((end) => end >= at) ?? pieces.length) - start;
    return length > longest && at > start ? `\\penalty5000{}${piece}` : piece;
  });
}
