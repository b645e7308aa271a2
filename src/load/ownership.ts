// Whose a loaded file is: the user's, a package's, or ours.

import { existsSync, readFileSync } from 'node:fs';
import { dirname, extname, join, resolve } from 'node:path';
import { fileURLToPath } from 'node:url';

interface Manifest {
  readonly type?: string;
  readonly dependencies?: Readonly<Record<string, string>>;
  readonly peerDependencies?: Readonly<Record<string, string>>;
}

const OWN_FOLDER = fileURLToPath(new URL('../..', import.meta.url));
/** In a checkout they lie beside the compiled folder. */
const OWN_SOURCES = join(OWN_FOLDER, '../src/');

export function isUsers(file: string): boolean {
  return !/[/\\]node_modules[/\\]/.test(file) && !resolve(file).startsWith(OWN_FOLDER);
}

export function isOwnSource(file: string): boolean {
  return resolve(file).startsWith(OWN_SOURCES);
}

/** The sources in models/ and properties/ import one of these, where a user imports `holecheck`. */
export function isOwnEntry(file: string): boolean {
  return ['api.ts', 'index.ts'].some((entry) => resolve(file) === OWN_SOURCES + entry);
}

/** Whether a file is an ES module in JavaScript that is the user's, or may import holecheck. */
export function isClientModule(file: string): boolean {
  const extension = extname(file);
  if (extension !== '.js' && extension !== '.mjs') return false;
  const { type, dependencies, peerDependencies } = manifestOf(file);
  if (extension === '.js' && type !== 'module') return false;
  return isUsers(file) || 'holecheck' in { ...dependencies, ...peerDependencies };
}

function manifestOf(path: string): Manifest {
  const folder = dirname(path);
  if (folder === path) return {};
  const file = join(folder, 'package.json');
  if (!existsSync(file)) return manifestOf(folder);
  return JSON.parse(readFileSync(file, 'utf8').trimStart()) as Manifest;
}
