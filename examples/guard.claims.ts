// A claim that a sketch has a solution.
//
//   holecheck claims examples/guard.claims.ts

import { defineClaim } from 'holecheck';
import guard from './guard.js';

export default [
  defineClaim({
    id: 'some-wait',
    title: 'A fixed wait is enough',
    statement: 'There is one wait with which the guard finds the black hole of every ring.',
    protocol: guard,
    graphs: 'ring:3..',
    exists: true,
  }),
];
