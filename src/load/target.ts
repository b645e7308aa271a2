import { existsSync } from 'node:fs';
import { around, sketches, standalone } from '../../models/catalog.js';
import { isProtocol, type Protocol } from '../agents/protocol.js';
import { defineModel, isModel, type Model } from '../engine/model.js';
import type { Settings } from '../engine/settings.js';
import { InputError, ModelError } from '../support/errors.js';
import { unknownName } from '../support/unknown-name.js';
import { listed } from '../support/words.js';

/** What to check, as the user names it: protocols of the catalog, or files. */
export interface Origin {
  readonly name: string;
  readonly inner?: string;
}

export interface Loaded {
  readonly checked: Model | Protocol;
  /** Of the user's files, if the target or its inner protocol comes from one. */
  readonly sha256?: string;
}

export function catalog(inner?: Protocol): readonly Protocol[] {
  return [...standalone, ...around(inner)];
}

export function isBuiltIn(name: string): boolean {
  return [...catalog(), ...sketches].some((protocol) => protocol.name === name);
}

export async function loadTarget({ name, inner }: Origin): Promise<Loaded> {
  if (inner === undefined) return load(name);
  const hosts = around().map((protocol) => protocol.name);
  if (!hosts.includes(name)) {
    await load(name);
    throw new InputError(`--inner goes only with ${listed(hosts)}.`);
  }
  const { checked, sha256 } = await load(inner);
  if (isProtocol(checked)) return { ...(await load(name, checked)), sha256 };
  throw new InputError(`--inner needs a protocol, and ${inner} is a defineModel file.`);
}

async function load(name: string, inner?: Protocol): Promise<Loaded> {
  const protocols = [...catalog(inner), ...sketches];
  const builtIn = protocols.find((protocol) => protocol.name === name);
  if (builtIn) return { checked: builtIn };
  if (!/[./\\]/.test(name) && !existsSync(name)) {
    const files = ['ts', 'js'].map((ending) => `${name}.${ending}`).filter(existsSync);
    if (files.length > 0) throw new InputError(`Name the file with its ending: ${files[0]}.`);
    throw unknownName(
      'protocol',
      name,
      protocols.map((protocol) => protocol.name),
    );
  }
  const { importUserFile } = await import('./user-file.js');
  const { exported, sha256 } = await importUserFile(name);
  if (isModel(exported) || isProtocol(exported)) return { checked: exported, sha256 };
  if (typeof exported === 'function') {
    return { checked: defineModel(exported as (settings: Settings) => Model), sha256 };
  }
  const { isClaim } = await import('../claims/define-claim.js');
  if ([exported].flat().some(isClaim)) {
    throw new InputError(`${name} holds claims, which \`holecheck claims\` checks.`);
  }
  throw new ModelError(
    `${name} must \`export default\` the result of defineModel or defineProtocol.`,
  );
}
