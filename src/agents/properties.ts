// The properties that only a protocol can have.

import { notCallable, PROPERTY, propertyOf, type Property } from '../engine/property.js';
import type { Condition, Query } from '../engine/query.js';
import { closedPrototype } from '../support/closed.js';
import { ModelError } from '../support/errors.js';
import { answerOf, requireCondition, requireNoMore } from '../support/user-code.js';
import { strictCondition } from '../support/user-code.js';
import type { Context } from './context.js';
import { accessesIn, type StepEvent } from './event.js';
import { watched } from './watched-world.js';
import type { Access, World } from './world.js';

const ACCESS = closedPrototype({ owner: 'An access' });

/** The condition holds of every step, on any run, that reads or writes a whiteboard. */
export function everyAccess<Memory = unknown, Board = unknown>(
  condition: (access: Access<Memory, Board>, context: Context) => boolean,
): Property<World<Memory, Board>>;
export function everyAccess(
  condition: (access: Access, context: Context) => boolean,
  ...more: unknown[]
): Property<World> {
  requireNoMore('everyAccess', 1, more);
  const what = 'The condition of everyAccess';
  requireCondition(what, condition);
  const holds = strictCondition(what, (both: [Access, Context]) => condition(...both));
  const offends = ({ context }: World, accesses: readonly Access[]): boolean =>
    accesses.some((access) => !holds([{ __proto__: ACCESS, ...access } as Access, context]));
  const target = (world: World): boolean => offends(world, watched(world, 'everyAccess').accesses);
  // Inside another property it tells when an agent is about to step, which reductions do not keep.
  const onOneState = (world: World): boolean => {
    watched(world, 'everyAccess').sawAgents = true;
    return !target(world);
  };
  return propertyOf(onOneState, 'always', {
    target,
    isComplement: true,
    written: [condition],
    isOffence: (world, event) => offends(world, accessesIn(event as StepEvent)),
  });
}

// These two keep `everyNode` out of itself. The field is for the types alone.
interface OfOneNode<State> extends Property<State> {
  readonly isPerNode?: never;
}

interface OfEveryNode<State> extends Property<State, 'everyNode'> {
  readonly isPerNode?: true;
}

/** The property for each node, the hole too, as one result. Its conditions find that node in `here`. */
export function everyNode<Memory = unknown, Board = unknown>(
  property: OfOneNode<World<Memory, Board>>,
): OfEveryNode<World<Memory, Board>>;
/** The same, with a property for each position. */
export function everyNode<Memory = unknown, Board = unknown>(
  // eslint-disable-next-line @typescript-eslint/unified-signatures -- each form has its own comment
  propertyAt: (node: number) => OfOneNode<World<Memory, Board>>,
): OfEveryNode<World<Memory, Board>>;
export function everyNode(given: unknown, ...more: unknown[]): Property<World> {
  requireNoMore('everyNode', 1, more);
  const isAboutHere = PROPERTY.fits(given);
  if (!isAboutHere) requireCondition('The argument of everyNode', given);
  const propertyAt = (isAboutHere ? () => given : given) as (node: number) => unknown;
  return propertyOf<World>(notCallable('everyNode'), 'everyNode', {
    target: notCallable('everyNode'),
    isAboutHere,
    forNode(node) {
      const ask = (): Property<World> => propertyAt(node) as Property<World>;
      const { query } = answerOf('the function of everyNode', PROPERTY, ask);
      if (query.forNode) throw new ModelError('everyNode does not nest.');
      return isAboutHere ? about(node, query) : query;
    },
  });
}

/** The query with `here` at this node. */
function about(node: number, query: Query<World>): Query<World> {
  const placed =
    (condition: Condition<World>): Condition<World> =>
    (world) => {
      watched(world).about = node;
      return condition(world);
    };
  const { target, barrier, trigger, given } = query;
  return {
    ...query,
    target: placed(target),
    barrier: barrier && placed(barrier),
    trigger: trigger && placed(trigger),
    given: given && placed(given),
  };
}
