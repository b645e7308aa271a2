// Reads V8's counts of the blocks that have run in this thread. Each reading sets them back to zero,
// so all that is kept of one is which parts have still not run.

import { existsSync, realpathSync } from 'node:fs';
import { Session, type Profiler } from 'node:inspector';
import { isAbsolute, resolve } from 'node:path';
import { fileURLToPath } from 'node:url';
import type { Jiti, TransformOptions } from 'jiti';
import { recordWith } from '../../support/coverage.js';
import type { Coverage, FileCoverage, Recorder } from '../../support/coverage.js';
import { remark } from '../../support/notes.js';
import { transpileWith } from '../modules.js';
import { isOwnSource, isUsers } from '../ownership.js';
import { nativeScript, transpiledScript, type Script } from './scripts.js';

/** A script as V8 has loaded it. */
interface LoadedScript {
  readonly file: string;
  readonly script: Script;
  /** The script's offsets count from here. */
  readonly base: number;
}

/** V8 counts blocks only in code that it compiles later, so this comes before any file is loaded. */
export function startRecording(): Recorder {
  const recorder = new BlockRecorder();
  recordWith(recorder);
  transpileWith((jiti, options, wrap) => recorder.transpile(jiti, options, wrap));
  return recorder;
}

class BlockRecorder implements Recorder {
  readonly #session = new Session();
  readonly #files = new Map<string, FileCoverage>();
  /** By file. One that is both imported and required is transpiled in two ways. */
  readonly #transpiled = new Map<string, Script[]>();
  /** By V8's id of each script seen so far. Those that are not the user's are undefined. */
  readonly #placed = new Map<string, LoadedScript | undefined>();
  #isCounting = true;

  constructor() {
    this.#session.connect();
    this.#session.post('Profiler.enable');
    this.#session.post('Profiler.startPreciseCoverage', { callCount: true, detailed: true });
  }

  transpile(jiti: Jiti, options: TransformOptions, wrap: (code: string) => string): string {
    const file = resolve(options.filename ?? '');
    if (!isCovered(file)) return wrap(jiti.transform(options));
    const { text, script } = transpiledScript(jiti, options, wrap);
    this.#transpiled.set(file, [
      ...(this.#transpiled.get(file) ?? []),
      ...(script ? [script] : []),
    ]);
    return text;
  }

  soFar(): Coverage {
    this.#read();
    return this.#files;
  }

  merge(other: Coverage): void {
    for (const [file, theirs] of other) {
      const own = this.#files.get(file) ?? theirs;
      // A thread that has found the file changed does no work with it.
      if (own.source !== theirs.source) continue;
      const unrun = new Set(theirs.unrun);
      this.#files.set(file, { ...own, unrun: own.unrun.filter((part) => unrun.has(part)) });
    }
  }

  /** Ctrl-C skips `finally`. The next reading then finds the counting off, as it should. */
  uncounted<Result>(work: () => Result): Result {
    const wasCounting = this.#isCounting;
    this.#read();
    this.#isCounting = false;
    try {
      return work();
    } finally {
      this.#read();
      this.#isCounting = wasCounting;
    }
  }

  #read(): void {
    for (const counted of this.#takeCounts()) {
      const { scriptId, functions } = counted;
      if (!this.#placed.has(scriptId)) this.#placed.set(scriptId, this.#place(counted));
      const placed = this.#placed.get(scriptId);
      if (!placed) continue;
      const { source, parts, offsets } = placed.script;
      const hasRun = (offset: number): boolean =>
        this.#isCounting && countAt(functions, placed.base + offset) !== 0;
      const unrun = offsets.flatMap((own, part) =>
        own.length > 0 && !own.some(hasRun) ? part : [],
      );
      this.merge(new Map([[placed.file, { source, parts, unrun }]]));
    }
  }

  /** A session with its own thread answers before `post` returns. */
  #takeCounts(): Profiler.ScriptCoverage[] {
    let answer: Profiler.ScriptCoverage[] | Error = new Error('Node.js gave no coverage.');
    this.#session.post('Profiler.takePreciseCoverage', (error, taken) => {
      answer = error ?? taken.result;
    });
    if (answer instanceof Error) throw answer;
    return answer;
  }

  /**
   * jiti puts a header of its own before our code. But the first counts of a script include the
   * function that holds that code, which is known by its length.
   */
  #place({ url, functions }: Profiler.ScriptCoverage): LoadedScript | undefined {
    const path = url.startsWith('file:') ? fileURLToPath(url) : url;
    if (!isAbsolute(path) || !isCovered(path) || !existsSync(path)) return undefined;
    for (const script of this.#transpiled.get(resolve(path)) ?? [nativeScript(path)]) {
      const holder = functions.find(({ ranges }) => lengthOf(ranges[0]) === script.length);
      if (holder) return { file: realpathSync(path), script, base: holder.ranges[0].startOffset };
    }
    remark(`--coverage leaves out some code of ${path}, which cannot be traced to its source.`);
    return undefined;
  }
}

function isCovered(file: string): boolean {
  return isUsers(file) && !isOwnSource(file);
}

function lengthOf({ startOffset, endOffset }: Profiler.CoverageRange): number {
  return endOffset - startOffset;
}

/**
 * The count of the innermost range round the offset. A function that starts right there is passed
 * over, since it can be made without being called.
 */
function countAt(functions: readonly Profiler.FunctionCoverage[], offset: number): number {
  let innermost: Profiler.CoverageRange | undefined;
  for (const { ranges } of functions) {
    if (ranges[0].startOffset >= offset || ranges[0].endOffset <= offset) continue;
    for (const range of ranges) {
      const isAround = range.startOffset <= offset && offset < range.endOffset;
      if (isAround && (!innermost || lengthOf(range) <= lengthOf(innermost))) innermost = range;
    }
  }
  return innermost?.count ?? 0;
}
