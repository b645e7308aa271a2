import type { Condition } from '../engine/query.js';
import { ModelError } from '../support/errors.js';
import { readings } from './agent-view.js';
import { CAUTIONS } from './cautions.js';
import { checkConditionForms } from './condition-forms.js';
import { hasStill } from './execution-model.js';
import type { Instance } from './instance.js';
import { everyOrder, reversedOrder } from './like-agents.js';
import type { TeamValues } from './team-values.js';
import { hasLikeAgents } from './team.js';
import type { WatchedWorld } from './watched-world.js';
import type { World } from './world.js';

/** What has been seen of one condition. */
interface Notes {
  /** Its answers, where it looked at the report and nothing else. */
  readonly byReport: (boolean | undefined)[];
  readsNodeInTransit: boolean;
  readsInTransit: boolean;
  missesWaiting: boolean;
  ordersTried: number;
  dependsOnOrder: boolean;
}

/** A condition is tried with the like agents in another order in its first so many states. */
const MOST_ORDERS_TRIED = 500;

/**
 * Asks conditions about one hole's states, and notes what they read. A condition that looked at the
 * report and nothing else, as the measures do, gives the same answer in every state with that report.
 */
export class Labeller {
  hasShownValues = false;
  readonly #notes = new Map<Condition<World>, Notes>();
  readonly #hasLikeAgents: boolean;

  constructor(
    private readonly instance: Instance,
    private readonly teams: readonly TeamValues[],
  ) {
    this.#hasLikeAgents = hasLikeAgents(instance.members);
  }

  known(condition: Condition<World>, report: number): boolean | undefined {
    return this.#notes.get(condition)?.byReport[report];
  }

  ask<State>(condition: Condition<World>, report: number, world: WatchedWorld<State>): boolean {
    const notes = this.#notesOn(condition);
    readings.nodeInTransit = readings.inTransit = readings.nameOfLikeAgent = false;
    const answer = condition(world.shown);
    if (!world.sawState) return (notes.byReport[report] = answer);
    notes.readsNodeInTransit ||= readings.nodeInTransit;
    notes.readsInTransit ||= readings.inTransit;
    if (world.sawStalled && !world.sawStill && hasStill(this.instance.model)) {
      notes.missesWaiting ||= world.waitsForEver;
    }
    if (world.sawAgents && this.#hasLikeAgents) this.#tryOrders(condition, world, answer, notes);
    this.hasShownValues ||= world.sawValues;
    if (world.sawValues && this.teams.some(({ hasForms }) => hasForms)) {
      checkConditionForms(condition, world, answer, this.teams);
    }
    return answer;
  }

  /** Those about a condition begin with a verb, to follow the name of its property. */
  cautions(condition?: Condition<World>): string[] {
    if (!condition) return this.teams.flatMap((team) => team.cautions);
    const notes = this.#notes.get(condition);
    return [
      notes?.readsNodeInTransit && !notes.readsInTransit && CAUTIONS.nodeInTransit,
      notes?.missesWaiting && CAUTIONS.waitingIsNotStalled,
      notes?.dependsOnOrder && CAUTIONS.placeOfLikeAgent,
    ].filter((caution) => typeof caution === 'string');
  }

  #notesOn(condition: Condition<World>): Notes {
    let notes = this.#notes.get(condition);
    if (notes) return notes;
    notes = {
      byReport: [],
      readsNodeInTransit: false,
      readsInTransit: false,
      missesWaiting: false,
      ordersTried: 0,
      dependsOnOrder: false,
    };
    this.#notes.set(condition, notes);
    return notes;
  }

  /**
   * A state does not record which of some like agents is which. Their places in the list and their
   * names are then given by rank, so an answer that depends on those is not about any one agent.
   */
  #tryOrders<State>(
    condition: Condition<World>,
    world: WatchedWorld<State>,
    answer: boolean,
    notes: Notes,
  ): void {
    const { members } = this.instance;
    const changesIn = (order: readonly number[]): boolean =>
      condition(world.inOrder(order).shown) !== answer;
    if (readings.nameOfLikeAgent) {
      if (everyOrder(members)?.some(changesIn) === false) return;
      throw new ModelError(
        'A condition singles out one of several like agents by its `name`. Agents that start alike ' +
          'cannot be told apart: give each its own first memory, such as { role, state }.',
      );
    }
    if (notes.dependsOnOrder || notes.ordersTried++ >= MOST_ORDERS_TRIED) return;
    try {
      notes.dependsOnOrder = changesIn(reversedOrder(members));
    } catch (thrown) {
      // The condition never meets that order, so this is no fault of its own.
      if (!(thrown instanceof ModelError)) throw thrown;
      notes.dependsOnOrder = true;
    }
  }
}
