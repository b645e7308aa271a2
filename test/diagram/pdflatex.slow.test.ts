import { expect } from 'vitest';
import { FILES, LEMMA_9 } from '../page/fixtures.js';
import { holecheck, scratchFolder } from '../support/cli.js';
import { shell, testWith } from '../support/tools.js';

const test = testWith('pdflatex --version && pdftotext -v && kpsewhich tikz.sty');

const PAPER = String.raw`\documentclass{article}\usepackage{tikz}\begin{document}
\begin{figure}\centering\input{run}\caption{The run.}\end{figure}\end{document}`;

const ODD_RING = 'links:Zürich-50%,a_b-$x^2$,50%-a_b,$x^2$-{#&\\~,{#&\\~-Ωж,Ωж-Zürich';

test.for([
  [LEMMA_9, /COLORING left[^]*random hole[^]*is destroyed[^]*reported node/],
  ['check patrol.ts --graph ring:5', /pebble on a node[^]*absent link[^]*repeats for ever/],
  ['check courier.ts --graph ring:4 --hole 3 --property settles', /in transit[^]*starving clerk/],
  ['check scattered-tokens --graph ring:6 --set agents=2', /link marked/],
  ['simulate byzantine-patrol --graph ring:6 --seed 3', /×\s*123/],
  ['simulate three-robots --graph ring:11 --seed 1', /are not shown/],
  ['simulate line-search --graph path:80 --hole 70 --seed 1', /continue the pattern/],
  ['simulate dispersion --graph ring:40 --seed 1', /agent 1, agent 9/],
  [`simulate dynamic-ring --graph ${ODD_RING} --seed 5`, /50%[^]*\{#&/],
] as const)('the TikZ of %s compiles, and fits the page', ([command, words]) => {
  const cwd = scratchFolder({ ...FILES, 'paper.tex': PAPER });
  expect(holecheck(`${command} --figure run.tex`, { cwd }).stderr).toContain('Wrote run.tex');
  const { status, stdout } = shell('pdflatex -halt-on-error -interaction=nonstopmode paper', cwd);
  expect(status, stdout.slice(-600)).toBe(0);
  expect(stdout).not.toMatch(/Overfull|too large/);
  expect(shell('pdftotext -raw paper.pdf -', cwd).stdout).toMatch(words);
});
