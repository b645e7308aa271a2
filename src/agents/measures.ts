import { readProbabilityBounds, type Query } from '../engine/property.js';
import { callUser, requireKnownFields } from '../support/user-code.js';
import type { Context, Protocol } from './protocol.js';
import type { World } from './world.js';

const BOUNDED = ['wrong', 'silent', 'correctGivenReport'];

const isReported = ({ report }: World): boolean => report !== undefined;
const isCorrect = ({ report, hole }: World): boolean => report?.includes(hole) === true;
const isWrong = ({ report, hole }: World): boolean => report?.includes(hole) === false;

/** The measures that every protocol has, with the bounds that this one promises. */
export function measuresOf(protocol: Protocol, context: Context): [string, Query<World>][] {
  const bounds = callUser('`bounds`', protocol.bounds, context);
  requireKnownFields('The result of `bounds`', bounds, BOUNDED);
  for (const [name, bound = {}] of Object.entries(bounds)) {
    requireKnownFields(`The bound on ${name}`, bound, ['atLeast', 'atMost']);
  }
  const { wrong = {}, silent = {}, correctGivenReport = {} } = bounds;
  const kind = 'probability';
  return [
    ['wrong', { kind, target: isWrong, ...readProbabilityBounds(wrong) }],
    ['silent', { kind, target: isReported, isComplement: true, ...readProbabilityBounds(silent) }],
    [
      'correctGivenReport',
      { kind, target: isCorrect, given: isReported, ...readProbabilityBounds(correctGivenReport) },
    ],
    ['moves', { kind: 'longestRun', target: isReported }],
  ];
}
