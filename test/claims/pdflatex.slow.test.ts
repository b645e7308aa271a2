import fc from 'fast-check';
import { expect } from 'vitest';
import { claimsLatex } from '../../src/report/claims-latex.js';
import { latexText } from '../../src/report/latex.js';
import { scratchFolder } from '../support/cli.js';
import { shell, testWith } from '../support/tools.js';

const test = testWith('pdflatex --version && pdftotext -v');

/** The text on the pages. What falls off a page is not part of it. */
function printed(lines, forbidden = 'Overfull \\vbox') {
  const source = ['\\documentclass{article}\\begin{document}', ...lines, '\\end{document}'];
  const cwd = scratchFolder({ 'paper.tex': source.join('\n') });
  const { status, stdout } = shell('pdflatex -halt-on-error -interaction=nonstopmode paper', cwd);
  expect(status, stdout.slice(-600)).toBe(0);
  expect(stdout).not.toContain(forbidden);
  return shell('pdftotext -raw paper.pdf -', cwd).stdout;
}

const tableOf = (titles) =>
  claimsLatex({
    claims: titles.map((title, at) => ({
      id: `row${at}.`,
      title,
      verdict: 'holds',
      nodes: [3],
      instances: 1,
      cautions: [],
    })),
  });

test('a table longer than a page prints every row, and a row longer than a page every word', () => {
  const text = printed(
    tableOf([...Array(80).fill('It holds on all rings.'), 'again '.repeat(500)]),
  );
  expect(text.match(/row\d+\./g)).toHaveLength(81);
  expect(text.match(/again/g)).toHaveLength(500);
});

test('dashes, quotes and commands print as they were written', () => {
  const text = printed(tableOf(['--strict', '"q"', String.raw`$\input{paper}$`]));
  expect(text.replaceAll(' ', '')).toMatch(/--strict[^]*"q"[^]*\\input\{paper\}/);
});

test('whatever is kept as a formula compiles', () => {
  const tokens =
    String.raw`x 2 ^ _ ' { } {x} {y^2} ( [ \frac \sqrt \hat {\hat{x}^2} \mathbf \left( \right) \big
    \le \log \not \delta \text{a} \, \% % ′ ² ₁ ° é Α ≠ √`.split(/\s+/);
  const drafts = fc.array(fc.constantFrom(' ', ...tokens), { minLength: 1, maxLength: 6 });
  const formulas = fc
    .sample(drafts, { seed: 1, numRuns: 30_000 })
    .map((draft) => latexText(`$${draft.join('')}$`))
    .filter((latex) => latex.startsWith('\\('));
  expect(formulas.length).toBeGreaterThan(3000);
  printed(formulas.map((formula) => `${formula}\\par`));
});

test.each([345, 230])('the table keeps within a line of %i points', (width) => {
  const claim = {
    id: 'aVeryLongNameWithNoHyphenInItAtAll',
    title: `It holds for ${'x'.repeat(70)}.`,
    verdict: 'inconclusive',
    holdsUpTo: 12,
    nodes: [10, 12],
    instances: 1,
    searches: [{ tried: 3542 }],
    cautions: [],
  };
  // In a box the table has its natural width, which a line then has to hold.
  const lines = [
    `\\linewidth=${width}pt \\setbox9\\vbox{`,
    ...claimsLatex({ claims: [claim] }),
    '}\\hbox to 1.001\\linewidth{\\box9\\hfil}',
  ];
  expect(printed(lines, 'Overfull')).toContain('3,542 tries');
});
