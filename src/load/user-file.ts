import { readFileSync } from 'node:fs';
import { resolve } from 'node:path';
import * as immutable from 'immutable';
import { createJiti } from 'jiti';
import * as holecheck from '../index.js';
import { isRecord } from '../support/collections.js';
import { messageOf, ModelError } from '../support/errors.js';
import { fileError } from '../support/files.js';
import { describeThrow, userLocation } from '../support/user-code.js';

const PARSE_ERROR = /^(?:ParseError|SyntaxError): (.*?)\s*\n\s*(.+:\d+):\d+\s*$/s;

/** Runs a user's file and gives its default export. It finds our packages from any folder. */
export async function importDefault(path: string): Promise<unknown> {
  const filename = resolve(path);
  let source: string;
  try {
    source = readFileSync(filename, 'utf8');
  } catch (thrown) {
    throw fileError('read', path, thrown);
  }
  const jiti = createJiti(filename, {
    virtualModules: { holecheck, immutable },
    fsCache: false,
    interopDefault: false,
  });
  try {
    const exported = await jiti.evalModule(source, { filename, async: true, forceTranspile: true });
    return isRecord(exported) && 'default' in exported ? exported.default : exported;
  } catch (thrown) {
    throw new ModelError(loadingProblem(path, thrown), { cause: thrown });
  }
}

function loadingProblem(path: string, thrown: unknown): string {
  const message = messageOf(thrown);
  const [, problem, place] = PARSE_ERROR.exec(message) ?? [];
  if (place) return `Syntax error at ${place}: ${problem}`;
  if (thrown instanceof ModelError) return `At ${userLocation(thrown) ?? path}: ${message}`;
  return `Loading ${path} threw ${describeThrow(thrown).split('\nRequire stack')[0]}`;
}
