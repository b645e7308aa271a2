import { closeSync, existsSync, mkdirSync, openSync, realpathSync, renameSync } from 'node:fs';
import { createReadStream, rmSync, statSync, writeFileSync } from 'node:fs';
import { dirname } from 'node:path';
import type { Readable } from 'node:stream';
import { isRecord } from './collections.js';
import { InputError, messageOf } from './errors.js';
import { printable } from './words.js';

/** The path that stands for standard input. */
export const STANDARD_INPUT = '-';

const REASONS: Readonly<Record<string, string>> = {
  ENOENT: 'there is no such file or folder',
  ENOTDIR: 'part of the path is not a folder',
  EEXIST: 'part of the path is not a folder',
  EISDIR: 'it is a folder',
  EACCES: 'permission is denied',
  EROFS: 'the file system is read-only',
  ENOSPC: 'the disk is full',
};

const CHUNK = 2 ** 16;

export function openInput(path: string): Readable {
  return path === STANDARD_INPUT ? process.stdin : createReadStream(path);
}

/** Never clipped: the end of a path is the part that matters. */
export function inputName(path: string): string {
  return path === STANDARD_INPUT ? 'standard input' : `"${printable(path)}"`;
}

/** A failure of the file system, as one sentence. Anything else is given back as it is. */
export function fileError(doing: 'read' | 'write', path: string, thrown: unknown): unknown {
  if (!isRecord(thrown) || !('syscall' in thrown)) return thrown;
  const reason = REASONS[String(thrown.code)] ?? messageOf(thrown);
  return new InputError(`Cannot ${doing} "${printable(path)}": ${reason}.`);
}

/** Writes files that belong together. None takes its name until all are complete. */
export function writeWhole(files: ReadonlyMap<string, Iterable<string>>): void {
  const drafts = new Map<string, string>();
  let current = '';
  try {
    for (const [path, parts] of files) {
      current = path;
      // A device or a pipe is written in place: renaming would replace it.
      if (existsSync(path) && !statSync(path).isFile()) {
        writeParts(path, parts);
        continue;
      }
      mkdirSync(dirname(path), { recursive: true });
      const final = existsSync(path) ? realpathSync(path) : path;
      const draft = `${final}.${process.pid}.part`;
      drafts.set(draft, final);
      writeParts(draft, parts);
    }
    for (const [draft, final] of drafts) renameSync(draft, final);
  } catch (thrown) {
    for (const draft of drafts.keys()) if (existsSync(draft)) rmSync(draft);
    throw fileError('write', current, thrown);
  }
}

function writeParts(path: string, parts: Iterable<string>): void {
  const file = openSync(path, 'w');
  try {
    let buffered = '';
    for (const part of parts) {
      buffered += part;
      if (buffered.length < CHUNK) continue;
      writeFileSync(file, buffered);
      buffered = '';
    }
    writeFileSync(file, buffered);
  } finally {
    closeSync(file);
  }
}
