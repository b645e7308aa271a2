// jiti leaves ES modules in JavaScript to Node.js, which would give them the project's own copy of
// holecheck and hide what they import. So the imports of every transpiled file pass through here.

import { readFileSync } from 'node:fs';
import { createRequire, isBuiltin } from 'node:module';
import { basename, dirname, resolve, sep } from 'node:path';
import { fileURLToPath } from 'node:url';
import * as immutable from 'immutable';
import { createJiti, type Jiti, type JitiOptions, type TransformOptions } from 'jiti';
import * as holecheck from '../index.js';
import { messageOf } from '../support/errors.js';
import { remark } from '../support/notes.js';
import { lookForSlips } from './file-slips.js';
import { isClientModule, isOwnEntry, isUsers } from './ownership.js';

interface Evaluation {
  readonly exported: unknown;
  /** The user's files that were loaded. */
  readonly files: readonly string[];
}

const SHARED = { holecheck, immutable };
const IMPORTER = 'holecheck:importer';

/** Gives the text of a function, which `wrap` makes of the file's code. */
type Transpile = (jiti: Jiti, options: TransformOptions, wrap: (code: string) => string) => string;

let transpile: Transpile = (jiti, options, wrap) => wrap(jiti.transform(options));

/** Coverage steps in here, to learn where each part of a file ends up. */
export function transpileWith(replacement: Transpile): void {
  transpile = replacement;
}

/** Runs a module. All that it imports finds our packages, from any folder. */
export async function evaluate(filename: string, source: string): Promise<Evaluation> {
  const loaded = new Set<string>();
  const plain = createJiti(filename, { fsCache: false });
  const transform = (options: TransformOptions): { code: string } => {
    const file = options.filename && resolve(options.filename);
    if (file) loaded.add(file);
    // All on the first line, so that errors name the lines of the source.
    const importer = `require('${IMPORTER}')(require)`;
    const prefix = options.async ? 'async ' : '';
    const wrap = (code: string): string => {
      if (file && isUsers(file)) lookForSlips(code, basename(file));
      return `${prefix}(jitiImport) => { ${code}\n}`;
    };
    const wrapped = transpile(plain, { ...options, interopDefault: false }, wrap);
    return { code: `return (${wrapped})(${importer});` };
  };
  const importerFor = (jiti: Jiti) => async (specifier: string) => {
    const file = fileOf(jiti, specifier);
    // A second copy of the checker would refuse the fractions that this one hands it.
    if (file !== undefined && isOwnEntry(file)) return holecheck;
    if (file === undefined || loaded.has(file)) return jiti.import(specifier);
    loaded.add(file);
    if (!isClientModule(file)) return jiti.import(specifier);
    return transpiled(jiti, file, readFileSync(file, 'utf8'));
  };
  const jiti = withTsconfig(filename, {
    virtualModules: { ...SHARED, [IMPORTER]: importerFor },
    transform,
    fsCache: false,
    moduleCache: false,
    interopDefault: false,
  });
  const commonJs = createRequire(filename);
  shareWithCommonJs(commonJs);
  const earlier = new Set(Object.keys(commonJs.cache));
  const exported = await transpiled(jiti, filename, source);
  const required = Object.keys(commonJs.cache).filter((file) => !earlier.has(file));
  return { exported, files: [...loaded, ...required].filter(isUsers) };
}

function transpiled(jiti: Jiti, file: string, source: string): unknown {
  // jiti knows a module by its path with forward slashes, on Windows too.
  const filename = file.replaceAll(sep, '/');
  return jiti.evalModule(source, { filename, async: true, forceTranspile: true });
}

function fileOf(jiti: Jiti, specifier: string): string | undefined {
  if (isBuiltin(specifier) || specifier in SHARED) return undefined;
  const url = jiti.esmResolve(specifier, { try: true });
  return url?.startsWith('file:') ? fileURLToPath(url) : undefined;
}

function withTsconfig(filename: string, options: JitiOptions): Jiti {
  try {
    return createJiti(filename, { ...options, tsconfigPaths: dirname(filename) });
  } catch (thrown) {
    remark(
      `The paths of tsconfig.json are not used, since it cannot be read: ${messageOf(thrown)}`,
    );
    return createJiti(filename, options);
  }
}

/** Node.js runs CommonJS files itself, and looks in its cache before it loads another copy. */
function shareWithCommonJs(commonJs: NodeJS.Require): void {
  try {
    const entry = { exports: holecheck, loaded: true };
    commonJs.cache[commonJs.resolve('holecheck')] ??= entry as NodeJS.Module;
  } catch {
    // The project has no copy of its own.
  }
}
