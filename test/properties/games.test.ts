import { expect, test } from 'vitest';
import { binomial, countingBound, leastMoves } from '../../properties/games/marking-game.js';
import { coordinatorWins } from '../../properties/games/search-game.js';
import { createNetwork } from '../../src/index.js';

test.each([
  ['ring:5', 1, false],
  ['ring:5', 2, true],
  ['path:3', 2, false],
  ['links:1-2,1-3', 2, true],
  ['links:1-2,2-3,1-3,3-4', 3, false],
  ['links:1-2,2-3,1-3,1-4,4-5,1-5', 2, true],
])('the search game on %s with %i agents is won: %s', (graph, agents, wins) => {
  expect(coordinatorWins(createNetwork(graph), agents)).toBe(wins);
});

test('with one mark the suspects must be tested singly, all but the farthest', () => {
  // Ring of 7: there and back at distances 1, 1, 2, 2 and 3.
  expect(leastMoves(7, 1)).toEqual([2 * (1 + 1 + 2 + 2 + 3)]);
});

test('more marks never cost more moves', () => {
  const moves = leastMoves(12, 4);
  expect(moves).toEqual(moves.toSorted((a, b) => b - a));
  expect(moves[3]).toBeLessThan(moves[0]);
});

test('the count for the ring of 12: 7 far nodes take 6 visits with one mark, and 3 with two', () => {
  expect([countingBound(12, 1), countingBound(12, 2)]).toEqual([6 * 3, 3 * 3]);
  expect([binomial(52n, 5), binomial(2n, 3)]).toEqual([2598960n, 0n]);
});
