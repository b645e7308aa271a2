import { expect, test } from 'vitest';
import { always, defineClaim, defineProtocol } from '../../src/index.js';
import { claimsPage } from '../../src/page/claims-page.js';
import { claimsLatex } from '../../src/report/claims-latex.js';
import { claimInFull, claimsTable } from '../../src/report/claims-text.js';
import { instancesText } from '../../src/report/claims-words.js';
import { reportOn } from '../claims/support.js';
import { flowed } from './support.js';

const protocol = defineProtocol({ agents: () => [0], step: () => ({ report: [2, 3] }) });
const claim = await reportOn(
  defineClaim({ id: 'a', statement: 'It is 2 or 3.', protocol, graphs: 'ring:3..6' }),
);
const report = { origin: { file: 'mine.ts', ids: [] }, claims: [claim] };

test('a refuted claim shows the size of its witness, and not one that was never tried', () => {
  expect(flowed(claimsTable(report))).toContain('a REFUTED 4 5');
  expect(flowed(claimsLatex(report))).toContain('refuted & 4 & 5');
});

test('a protocol with no name is "the protocol"', () => {
  expect(flowed(claimInFull(claim))).toMatch(/Scope the protocol on .* For the protocol on ring:4/);
});

test('a page explains only the verdicts that it has', () => {
  expect(claimsPage(report)).not.toContain('<b>Measured</b>');
  const measured = { ...report, claims: [{ ...claim, verdict: 'measured' }] };
  expect(claimsPage(measured)).toContain('<b>Measured</b>');
});

test.each([
  ['grows with the ring', (size) => size / 100, 'wrong within its bound'],
  ['is the same on all rings', () => 0, 'wrong ≤ 0'],
])('the scope of a refuted claim, where its bound %s', async (_, limitAt, words) => {
  const { verdict, scope } = await reportOn(
    defineClaim({
      id: 'a',
      statement: 'It is 2 or 3.',
      protocol,
      graphs: 'ring:4..9',
      bounds: ({ network }) => ({ wrong: { atMost: limitAt(network.size) } }),
    }),
  );
  expect([verdict, scope[0].split(': ').at(-1)]).toEqual(['refuted', words]);
});

test('the tables tell tries from instances', () => {
  const searched = { ...claim, instances: 1, searches: [{ tried: 3542 }] };
  expect(flowed(claimsTable({ ...report, claims: [searched] }))).toContain('3,542 tries');
  expect(instancesText({ ...searched, instances: 8 })).toBe('7 + 3,542 tries');
});

test.each([
  ['ring:3..', 'all & all'],
  ['ring:5..', String.raw`all \(\ge\) 5 & all`],
])('LaTeX names a theorem as a paper does, and says where %s starts', async (graphs, cells) => {
  const idle = defineProtocol({
    model: { timing: 'synchronous', knowledge: 'orientation', hole: 'none' },
    agents: () => [0],
    step: () => 'wait',
    properties: { rests: always(({ still }) => still) },
  });
  const proved = await reportOn(
    defineClaim({ id: 'theorem-1', statement: 'A.', protocol: idle, graphs }),
  );
  expect(flowed(claimsLatex({ claims: [proved] }))).toContain(
    String.raw`theorem-1 & \raggedright A. & \raggedright holds & ${cells}`,
  );
});

test('a page sets the formulas that it can, and leaves the others as they are', () => {
  const statement = String.raw`For $n \geq 3$, $k\le \delta$ and $n \in \mathbb{N}$ pay $5 or $6.`;
  expect(claimsPage({ ...report, claims: [{ ...claim, statement }] })).toContain(
    String.raw`For n ≥ 3, k ≤ δ and $n \in \mathbb{N}$ pay $5 or $6.`,
  );
});
