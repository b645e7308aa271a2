import { expect, test } from 'vitest';
import { linearAxis, logarithmicAxis } from '../../src/page/axis.js';
import { figureOf } from '../../src/page/figure.js';

const labelsOf = ({ ticks }) => ticks.map(({ label }) => label).join(' ');

function drawn(series, isLogarithmic = false) {
  const plot = { x: 'n', y: 'error', isLogarithmic, series };
  return String(figureOf({ title: 'Errors', columns: ['n'], rows: [['7']], plot }));
}

test('ticks are round, and whole for whole values', () => {
  expect(labelsOf(linearAxis([0, 211]))).toBe('0 50 100 150 200 250');
  expect(labelsOf(linearAxis([0.1, 0.35]))).toBe('0.1 0.15 0.2 0.25 0.3 0.35');
  expect(labelsOf(linearAxis([3, 5]))).toBe('3 4 5');
  expect(linearAxis([4]).share(4)).toBe(0);
});

test('a logarithmic axis spaces the powers of ten evenly', () => {
  const axis = logarithmicAxis([0.0002, 0.5]);
  expect(labelsOf(axis)).toBe('1e-4 0.001 0.01 0.1 1');
  expect(axis.share(0.01)).toBeCloseTo(0.5);
});

test('each series has a name and a marker of its own, and a bound is set apart', () => {
  const names = ['first', 'second', 'third'];
  const figure = drawn(names.map((name, y) => ({ name, isBound: y === 0, points: [[1, y]] })));
  const markers = [...figure.matchAll(/<path transform="[^"]*" d="([^"]*)"/g)];
  expect(new Set(markers.map(([, shape]) => shape)).size).toBe(3);
  for (const name of names) expect(figure).toContain(`</svg>${name}</li>`);
  // Once in the plot, and once in its legend.
  expect(figure.match(/series bound/g)).toHaveLength(2);
});

test('a logarithmic plot leaves out 0, and keeps its table', () => {
  const figure = drawn([{ name: 'never', points: [[7, 0]] }], true);
  expect(figure).not.toContain('<svg');
  expect(figure).toContain('>7</th>');
});
