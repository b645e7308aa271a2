import { createReadStream } from 'node:fs';
import { readModel } from '../../agents/execution-model.js';
import { InputError } from '../../support/errors.js';
import { linesOf, placeOf, type Line } from '../lines.js';
import type { Plan } from '../plan.js';
import type { Closing, NetworkRecord } from '../record.js';
import { saltOf, SIGNATURE, unsealed, VERSION } from './format.js';

/** Reads a sweep file once, as a stream: first `header`, then `records`. Refuses any damage. */
export class SweepReader {
  /** Known once the records have run out, and only if the sweep finished. */
  closing: Closing | undefined;
  /** The bytes read so far, without a torn line. */
  soundLength = 0;
  salt = 0;
  readonly #lines: AsyncGenerator<Line, void>;
  #plan: Plan | undefined;

  constructor(readonly path: string) {
    this.#lines = (async function* () {
      yield* linesOf(createReadStream(path), path);
    })();
  }

  /** Undefined if the file is empty, or was cut inside its header. */
  async header(): Promise<Plan | undefined> {
    const { value: line } = await this.#lines.next();
    if (!line) return undefined;
    const { text, isEnded } = line;
    if (!text.startsWith(SIGNATURE) && (isEnded || !SIGNATURE.startsWith(text))) {
      throw new InputError(`"${this.path}" is not a sweep file.`);
    }
    const version = parseInt(text.slice(SIGNATURE.length));
    if (version > VERSION) {
      throw new InputError(
        `"${this.path}" has version ${version} of the sweep format, and this holecheck reads up to version ${VERSION}; upgrade it.`,
      );
    }
    if (!isEnded) return undefined;
    const header = unsealed(text, 0) as Plan | undefined;
    if (!header) throw this.#damage(line, 'the header is damaged');
    const { protocol, inner, source, shard, options, picksFile } = header;
    // Version 1 lacks these, and knew one execution model.
    const { release = '1.0.0', settings = options.settings } = header as Partial<Plan>;
    const { model = readModel({}), fairness = 'none' } = header as Partial<Plan>;
    this.salt = saltOf(text);
    this.soundLength = line.end;
    const provenance = { release, settings, model, fairness, ...(picksFile && { picksFile }) };
    return (this.#plan = { protocol, inner, source, shard, options, ...provenance });
  }

  async *records(): AsyncGenerator<NetworkRecord, void> {
    if (!this.#plan) return;
    const { shard } = this.#plan;
    let due = shard.number - 1;
    for await (const line of this.#lines) {
      if (!line.isEnded) return;
      if (this.closing) throw this.#damage(line, 'it follows the closing line');
      const content = unsealed(line.text, this.salt) as NetworkRecord | Closing | undefined;
      if (!content) throw this.#damage(line, 'it is damaged');
      const isInPlace =
        'finished' in content ? content.source.networks <= due : content.index === due;
      if (!isInPlace) throw this.#damage(line, `the network with index ${due} should stand here`);
      this.soundLength = line.end;
      due += shard.of;
      if ('finished' in content) this.closing = content;
      else yield content;
    }
  }

  async close(): Promise<void> {
    await this.#lines.return();
  }

  #damage({ number }: Line, problem: string): InputError {
    const remedy = number > 1 ? ' A copy of the lines before it can be resumed.' : '';
    return new InputError(`${placeOf(this.path, number)}: ${problem}.${remedy}`);
  }
}
