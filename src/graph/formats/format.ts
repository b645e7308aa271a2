import type { GraphBuilder } from '../builder.js';

/** A kind of graph file. A new one needs a reader and a place in the table of `read.ts`. */
export interface Format {
  /** In lower case, with the dot. */
  readonly extensions: readonly string[];
  /** Whether a text looks like this format, for a file whose name does not tell. */
  readonly recognizes?: (text: string) => boolean;
  /** Lines end in a bare line feed. Throws a LineFault where the text is wrong. */
  readonly read: (text: string, builder: GraphBuilder) => void | Promise<void>;
}

/** A clause about one line, counted from 1. `parseGraph` adds the file and makes it a sentence. */
export class LineFault extends Error {
  override readonly name = 'LineFault';

  constructor(
    readonly line: number,
    clause: string,
  ) {
    super(clause);
  }
}

/** Linear in the offset, so readers carry offsets and ask only when they have found a fault. */
export function faultAt(text: string, offset: number, clause: string): LineFault {
  return new LineFault(text.slice(0, offset).split('\n').length, clause);
}
