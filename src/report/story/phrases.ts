import type { Deed } from '../../agents/event.js';
import { hasCommonPorts, hasMap, isBasic } from '../../agents/execution-model.js';
import { NO_HOLE, type Instance } from '../../agents/instance.js';
import type { Snapshot, SnapshotAgent } from '../../agents/meaning/snapshot.js';
import { canonical } from '../../engine/canonical.js';
import type { Rational } from '../../exact/rational.js';
import { isPlainObject } from '../../support/collections.js';
import { clipped, counted, listed, listedNames } from '../../support/words.js';
import { portsIn, type Episode } from './visible-run.js';

/** About the steps from `first` to `last` of a visible run, which count from 0. */
export interface Sentence {
  readonly first: number;
  readonly last: number;
  readonly text: string;
}

export interface Beat extends Sentence {
  readonly probability: Rational;
}

const LONGEST_PATH = 16;
const LONGEST_MEMORY = 60;

/** The words for what an agent does. Each phrase begins with its verb, or is empty. */
export class Phrases {
  constructor(private readonly instance: Instance) {}

  node(node: number | undefined): string {
    return this.instance.context.network.name(node as number);
  }

  agents(agents: readonly number[]): string {
    return listed(agents.map((agent) => this.instance.members[agent].name));
  }

  /** What it does with the whiteboard, the pebbles and the marks of its node. */
  handling({ team, from, access, drop, missed, mark }: Deed, namesNode = true): string[] {
    const pebbles = (count: number): string =>
      count === 1 ? 'a pebble' : counted(count, 'pebble');
    const phrases = [
      access && `${writes(access) ? 'writes' : 'reads'} ${this.board(team, access.after)}`,
      drop !== 0 && `${drop > 0 ? 'drops' : 'picks up'} ${pebbles(Math.abs(drop))}`,
      missed && `finds ${drop === 0 ? pebbles(missed) : `${missed} more`} already taken`,
    ].filter((phrase) => typeof phrase === 'string');
    const placed = phrases.map((phrase, index) =>
      namesNode && index === 0 ? `${phrase} at ${this.node(from)}` : phrase,
    );
    if (mark === undefined) return placed;
    const verdict = mark === this.instance.hole ? 'rightly' : 'wrongly';
    return [...placed, `marks the link from ${this.node(from)} to ${this.node(mark)} (${verdict})`];
  }

  board(team: number, board: unknown): string {
    const shown = this.instance.teams[team].show(board);
    const text = clipped(shown, 120);
    // A record or a collection ends at its own bracket, and may have quotes inside.
    if (typeof board === 'object' && board !== null && shown === canonical(board)) return text;
    return text.startsWith('"') && !isBasic(this.instance.model) ? text : `"${text}"`;
  }

  /** Moves of one agent, one after another. */
  walk(deeds: readonly Deed[], snapshot: Snapshot): string {
    const [{ from, to }] = deeds;
    const names = [from, ...deeds.map((deed) => deed.to)].map((node) => this.node(node));
    if (deeds.length === 1) return `walks ${names.join(' → ')}${this.byPort(deeds[0], snapshot)}`;
    if (deeds.length >= 4 && deeds.every((deed) => deed.to === from || deed.to === to)) {
      return `goes back and forth between ${names[0]} and ${names[1]} (${deeds.length} moves)`;
    }
    if (names.length <= LONGEST_PATH || isBasic(this.instance.model)) {
      return `walks ${names.join(' → ')}`;
    }
    const ends = [...names.slice(0, 5), '…', ...names.slice(-4)];
    return `walks ${ends.join(' → ')} (${counted(deeds.length, 'move')})`;
  }

  /**
   * Names the port only where the adversary numbers the ports. Elsewhere it follows from the two
   * nodes.
   */
  byPort({ from, to }: Deed, snapshot: Snapshot): string {
    if (this.instance.model.knowledge !== 'ports') return '';
    return ` by port ${portsIn(snapshot, this.instance, from).indexOf(to as number)}`;
  }

  death({ from, to, isFatal }: Deed): string {
    const [here, there] = [this.node(from), this.node(to)];
    if (!isFatal) return `crosses from ${here} into the hole ${there}, which destroys it`;
    return to === this.instance.hole
      ? `is destroyed entering the hole ${there} from ${here}`
      : `is destroyed leaving the hole ${here} for ${there}`;
  }

  /** A report, or else a stop or a suspension. */
  ending({ agent, team, from, report }: Deed, after: Snapshot, isLate = false): string {
    const { model, teams, hole } = this.instance;
    const { status } = after.agents[agent];
    if (!report) {
      if (status === 'stopped') return 'stops';
      return status === 'suspended' ? 'is suspended there' : '';
    }
    const act = this.#answer(report, from, after);
    if (!teams[team].decides) return `${act}, which does not count here`;
    if (isLate) return `${act}, but only the first report counts`;
    if (model.hole === 'none') return act;
    if (hole === NO_HOLE) {
      return `${act}, which is ${report.length === 0 ? 'right' : 'wrong: there is no hole'}`;
    }
    return `${act}, which is ${report.includes(hole) ? 'right' : `wrong: the hole is ${this.node(hole)}`}`;
  }

  #answer(report: readonly number[], from: number, snapshot: Snapshot): string {
    const { model } = this.instance;
    if (model.maybeSafe && report.length === 0) return 'reports that there is no hole';
    const nodes = listedNames(report.map((node) => this.node(node))) || 'no node';
    if (hasMap(model)) return `reports ${nodes}`;
    if (report[0] === from) return `accuses ${nodes}, where it stands`;
    const [here, port] = [
      this.node(from),
      portsIn(snapshot, this.instance, from).indexOf(report[0]),
    ];
    if (port === -1) return `accuses ${nodes} at a distance, from ${here}`;
    return hasCommonPorts(model)
      ? `accuses ${nodes}, behind port ${port} of ${here}`
      : `accuses ${nodes} from its neighbour ${here}`;
  }

  /** What a robot has decided and not yet done, to follow "to". Empty if there is nothing. */
  plan({ memory, plan }: SnapshotAgent): string {
    if (!plan) return '';
    const acts = [
      plural(this.#change(memory, plan.memory)),
      plan.stops ? 'stop' : '',
      plan.to > 0 ? `move to ${this.node(plan.to)}` : '',
    ];
    return listed(acts.filter(Boolean));
  }

  memory(agent: number, before: Snapshot, after: Snapshot): string {
    const [old, now] = [before, after].map(({ agents }) => agents[agent].memory);
    return after.agents[agent].status === 'destroyed' ? '' : this.#change(old, now);
  }

  /** Of a record, only the fields that have changed. */
  #change(old: unknown, now: unknown): string {
    if (canonical(old) === canonical(now)) return '';
    const shown = (value: unknown): string => clipped(canonical(value), LONGEST_MEMORY);
    if (!isPlainObject(old) || !isPlainObject(now)) return `remembers ${shown(now)}`;
    const changed = Object.keys({ ...old, ...now }).filter(
      (key) => canonical(old[key]) !== canonical(now[key]),
    );
    const news = changed.filter((key) => key in now).map((key) => `${key} = ${shown(now[key])}`);
    if (news.length > 0) return `remembers ${news.join(', ')}`;
    return changed.length > 0 ? `forgets ${changed.join(', ')}` : '';
  }
}

/** Tells the episodes of a visible run, whose loop starts at the episode `loop`. */
export abstract class Narrator {
  protected readonly say: Phrases;

  constructor(
    protected readonly episodes: readonly Episode[],
    protected readonly instance: Instance,
    protected readonly loop: number | undefined,
  ) {
    this.say = new Phrases(instance);
  }

  /** It tells as many steps from this one on as belong together. */
  abstract sentenceAt(first: number): Sentence;
}

/** Whether it uses the whiteboard, the pebbles or the marks of its node. */
export function usesNode({ access, drop, missed, mark }: Deed): boolean {
  return drop !== 0 || (access ?? missed ?? mark) !== undefined;
}

export function writes({ before, after }: NonNullable<Deed['access']>): boolean {
  return canonical(before) !== canonical(after);
}

/** The same phrase, of several agents. */
export function plural(phrase: string): string {
  return phrase.replace(/^\w+/, (verb) => ({ is: 'are', goes: 'go' })[verb] ?? verb.slice(0, -1));
}
