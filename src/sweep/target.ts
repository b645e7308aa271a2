import { createHash } from 'node:crypto';
import { readFileSync } from 'node:fs';
import { resolve } from 'node:path';
import { fileURLToPath } from 'node:url';
import { isProtocol, type Protocol } from '../agents/protocol.js';
import { isBuiltIn, loadTarget, type Origin } from '../load/target.js';
import { InputError } from '../support/errors.js';
import type { Target } from './plan.js';

const RELATIVE_IMPORT = /\b(?:from|import|require)\s*\(?\s*['"](\.\.?\/[^'"\n]*)['"]/g;

export async function loadProtocol(origin: Origin): Promise<Protocol> {
  const loaded = await loadTarget(origin);
  if (isProtocol(loaded)) return loaded;
  throw new InputError('sweep needs a protocol: a defineModel file runs on no network.');
}

/** A file's hash also covers the files that it imports by a relative path, and theirs. */
export async function identify(name: string): Promise<Target> {
  if (isBuiltIn(name)) return { name };
  const { createJiti } = await import('jiti');
  const hash = createHash('sha256');
  const files = new Set([resolve(name)]);
  for (const file of files) {
    const content = readFileSync(file);
    hash.update(content);
    const resolver = createJiti(file, { fsCache: false });
    for (const [, specifier] of content.toString().matchAll(RELATIVE_IMPORT)) {
      const url = resolver.esmResolve(specifier, { try: true });
      if (url) files.add(fileURLToPath(url));
    }
  }
  return { name, sha256: hash.digest('hex') };
}
