import { existsSync } from 'node:fs';
import { around, standalone } from '../../models/catalog.js';
import { isProtocol, type Protocol } from '../agents/protocol.js';
import { defineModel, isModel, type Model, type Settings } from '../engine/model.js';
import { InputError, ModelError } from '../support/errors.js';
import { unknownName } from '../support/unknown-name.js';
import { listed } from '../support/words.js';

/** What to check, as the user names it: protocols of the catalog, or files. */
export interface Origin {
  readonly name: string;
  readonly inner?: string;
}

export function catalog(inner?: Protocol): readonly Protocol[] {
  return [...standalone, ...around(inner)];
}

export function isBuiltIn(name: string): boolean {
  return catalog().some((protocol) => protocol.name === name);
}

export async function loadTarget({ name, inner }: Origin): Promise<Model | Protocol> {
  if (inner === undefined) return load(name);
  const hosts = around().map((protocol) => protocol.name);
  if (!hosts.includes(name)) {
    await load(name);
    throw new InputError(`--inner goes only with ${listed(hosts)}.`);
  }
  const protocol = await load(inner);
  if (isProtocol(protocol)) return load(name, protocol);
  throw new InputError(`--inner needs a protocol, and ${inner} is a defineModel file.`);
}

async function load(name: string, inner?: Protocol): Promise<Model | Protocol> {
  const protocols = catalog(inner);
  const builtIn = protocols.find((protocol) => protocol.name === name);
  if (builtIn) return builtIn;
  if (!/[./\\]/.test(name) && !existsSync(name)) {
    throw unknownName(
      'protocol',
      name,
      protocols.map((protocol) => protocol.name),
    );
  }
  const { importDefault } = await import('./user-file.js');
  const exported = await importDefault(name);
  if (isModel(exported) || isProtocol(exported)) return exported;
  if (typeof exported === 'function') return defineModel(exported as (settings: Settings) => Model);
  throw new ModelError(
    `${name} must \`export default\` the result of defineModel or defineProtocol.`,
  );
}
