import {
  createReadStream,
  existsSync,
  fstatSync,
  readFileSync,
  realpathSync,
  statSync,
} from 'node:fs';
import { basename, dirname, join, resolve } from 'node:path';
import type { Readable } from 'node:stream';
import { isRecord } from './collections.js';
import { InputError, messageOf } from './errors.js';
import { printable } from './words.js';

/** The path that stands for standard input. */
export const STANDARD_INPUT = '-';
const STANDARD_OUTPUT = '-';

const REASONS: Readonly<Record<string, string>> = {
  ENOENT: 'there is no such file or folder',
  ENOTDIR: 'part of the path is not a folder',
  EEXIST: 'part of the path is not a folder',
  EISDIR: 'it is a folder',
  EACCES: 'permission is denied',
  EROFS: 'the file system is read-only',
  ENOSPC: 'the disk is full',
};

export function openInput(path: string): Readable {
  return path === STANDARD_INPUT ? process.stdin : createReadStream(path);
}

const MOST_MEGABYTES = 400;

/** A whole file, without the byte order mark that JSON.parse would refuse. */
export function readJsonText(path: string): string {
  try {
    if (statSync(path).size <= MOST_MEGABYTES * 1e6)
      return readFileSync(path, 'utf8').replace(/^\uFEFF/, '');
  } catch (thrown) {
    throw fileError('read', path, thrown);
  }
  throw new InputError(`The file "${path}" is over the limit of ${MOST_MEGABYTES} MB.`);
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

/** The stream of this process that an output's path leads to, by whatever name. */
export function streamOf(path: string): 'stdout' | 'stderr' | undefined {
  if (path === STANDARD_OUTPUT) return 'stdout';
  if (!existsSync(path)) return undefined;
  const { dev, ino } = statSync(path, { bigint: true });
  const isOpenAs = (descriptor: number): boolean => {
    const open = fstatSync(descriptor, { bigint: true });
    return ino !== 0n && open.dev === dev && open.ino === ino;
  };
  if (isOpenAs(1)) return 'stdout';
  return isOpenAs(2) ? 'stderr' : undefined;
}

/** The same for all paths that lead to one file, even if it does not exist yet. */
export function realPath(path: string): string {
  const whole = resolve(path);
  if (existsSync(whole)) return realpathSync(whole);
  return dirname(whole) === whole ? whole : join(realPath(dirname(whole)), basename(whole));
}
