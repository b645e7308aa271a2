// A scene is the part of a state that one turn, or one node's share of a round, depends on. The
// meaning is run once on each scene, with all other agents taken out, and what it does there is kept
// as a script of changes to a packed state. See the lemma "Scenes".

import { zeros } from '../../engine/packed/arrays.js';
import type { Tuple } from '../../engine/packed/tuple-table.js';
import { WordTable } from '../../engine/packed/word-table.js';
import { roomToSpare } from '../../support/memory.js';
import { choicesAt } from '../meaning/choices.js';
import { DESTROYED, type Runner } from '../meaning/state.js';
import { AGENTS, BOARDS, DUE, MARKS, NUMBERING, PEBBLES, REPORT, type Codec } from './codec.js';
import type { FateOdds } from './fate-odds.js';
import { plainMemo, type Memo, type NewMemo } from './memo.js';
import type { OpenPorts } from './open-ports.js';
import { ALL_LINKS, Scripts, type Option } from './scripts.js';

/** The key of a scene is a packed state with these in place of the lists by node. */
const [HOLE, STEPPER] = [DUE, REPORT];
const MOST_SCENES = 2 ** 20;

/** Where a scene is met. Its cast is in `cast`. */
interface Occasion {
  readonly runner: Runner<number>;
  readonly tuple: Readonly<Tuple>;
  readonly node: number;
  readonly stepper: number;
}

/** The scenes of all holes. */
export class Scenes {
  /** The id of a body that is not in the scene. */
  readonly absent: number;
  /** To be filled before each call of `at`: by slot, the bodies of the scene. */
  readonly cast: Int32Array;
  readonly scripts: Scripts;
  #keys: WordTable;
  #scriptsByKey: Memo<number>;
  /** Where the last script that has a key ends. */
  #kept = 0;
  #isFull = false;
  readonly #hasRoomFor = roomToSpare();

  constructor(
    private readonly codec: Codec,
    private readonly odds: FateOdds,
    agentCount: number,
    private readonly ports?: OpenPorts,
    private readonly newMemo: NewMemo = plainMemo,
  ) {
    this.absent = codec.bodyId(DESTROYED);
    this.cast = zeros(Int32Array, AGENTS + agentCount);
    this.scripts = new Scripts(codec, ports?.numberings);
    [this.#keys, this.#scriptsByKey] = [new WordTable(this.cast.length), newMemo()];
  }

  /** To be called before each state. The scripts that were handed out before are then void. */
  begin(): void {
    if (this.#isFull) {
      [this.#keys, this.#scriptsByKey] = [new WordTable(this.cast.length), this.newMemo()];
      this.#kept = 0;
      this.#isFull = false;
    }
    this.scripts.cutAt(this.#kept);
  }

  /**
   * The script of the scene in which all who step are at the node. `hole` is 0 unless it is there or
   * next to it. Where only one of the cast steps, `stepper` is that agent.
   */
  at(
    runner: Runner<number>,
    tuple: Readonly<Tuple>,
    node: number,
    hole: number,
    stepper = -1,
  ): number {
    const { cast: key, codec, ports } = this;
    key[BOARDS] = codec.boards.get(tuple[BOARDS], node - 1);
    key[PEBBLES] = codec.pebbles.get(tuple[PEBBLES], node - 1);
    key[NUMBERING] = ports ? ports.numberings.get(tuple[NUMBERING], node - 1) : tuple[NUMBERING];
    key[MARKS] = tuple[MARKS];
    key[HOLE] = hole;
    key[STEPPER] = stepper;
    return this.#scriptsByKey(this.#keys.add(key), this.#write, { runner, tuple, node, stepper });
  }

  /** A script that is not remembered. All who step are at these nodes. */
  of(
    runner: Runner<number>,
    tuple: Readonly<Tuple>,
    nodes: readonly number[],
    stepper = -1,
  ): number {
    const { codec, odds } = this;
    const source = { tuple, state: codec.unpack(tuple) };
    const choices =
      this.ports?.choicesAt(runner, source.state, nodes) ?? choicesAt(runner, source.state);
    const options: Option[] = [];
    let mayReport = false;
    for (const { kind, picked, absent, fates } of choices) {
      if (stepper >= 0 && picked?.[0] !== stepper) continue;
      const link = absent ? absent[0] * runner.context.network.size + absent[1] : ALL_LINKS;
      const outcomes = fates.map(({ state }) => codec.pack(state, source));
      options.push({ link, distribution: odds.idOf(kind, fates), picked, outcomes });
      mayReport ||= fates.some(({ state }) => state.report);
    }
    return this.scripts.write({ before: tuple, nodes, options, mayReport });
  }

  readonly #write = ({ runner, tuple, node, stepper }: Occasion): number => {
    const alone = tuple.map((value, slot) => (slot < AGENTS ? value : this.cast[slot]));
    const script = this.of(runner, alone, [node], stepper);
    const bytes = 4 * (this.scripts.end - this.#kept + this.cast.length);
    this.#isFull ||= !this.#hasRoomFor(bytes) || this.#keys.size >= MOST_SCENES;
    this.#kept = this.scripts.end;
    return script;
  };
}
