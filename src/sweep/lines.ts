import type { Readable } from 'node:stream';
import { InputError } from '../support/errors.js';
import { fileError, inputName } from '../support/files.js';

export interface Line {
  /** From 1. */
  readonly number: number;
  readonly text: string;
  /** Whether a line end follows. Only the last line can lack one. */
  readonly isEnded: boolean;
  /** The number of bytes up to the start of the next line. */
  readonly end: number;
}

const NEWLINE = 10;
const MOST_MEGABYTES = 250;

/** Unlike readline, this reads no further ahead than one chunk, and tells a torn last line. */
export async function* linesOf(stream: Readable, path: string): AsyncGenerator<Line, void> {
  let pieces: Buffer[] = [];
  let [number, end, bytesRead] = [0, 0, 0];
  const take = (isEnded: boolean): Line => {
    const bytes = pieces.length === 1 ? pieces[0] : Buffer.concat(pieces);
    pieces = [];
    end += bytes.length + Number(isEnded);
    return { number: ++number, text: bytes.toString(), isEnded, end };
  };
  try {
    for await (const chunk of stream as AsyncIterable<Buffer>) {
      let start = 0;
      for (let stop; (stop = chunk.indexOf(NEWLINE, start)) !== -1; start = stop + 1) {
        pieces.push(chunk.subarray(start, stop));
        yield take(true);
      }
      if (start < chunk.length) pieces.push(chunk.subarray(start));
      bytesRead += chunk.length;
      if (bytesRead - end > MOST_MEGABYTES * 1e6) {
        throw new InputError(`${placeOf(path, number + 1)}: it is over ${MOST_MEGABYTES} MB long.`);
      }
    }
  } catch (thrown) {
    throw fileError('read', path, thrown);
  }
  if (pieces.length > 0) yield take(false);
}

export function placeOf(path: string, line: number): string {
  return `In ${inputName(path)}, line ${line}`;
}
