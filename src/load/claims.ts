import { existsSync } from 'node:fs';
import { isProtocol } from '../agents/protocol.js';
import { claimWithin, isClaim, type Claim } from '../claims/define-claim.js';
import type { Limits } from '../pipeline/graphs.js';
import { isModel } from '../engine/model.js';
import { familyGraph } from '../graph/families.js';
import { InputError, ModelError } from '../support/errors.js';
import { unknownName } from '../support/unknown-name.js';
import { quoted } from '../support/words.js';

/** Which claims: those of a file, of the published protocols, or by default of the paper. */
export interface ClaimsOrigin {
  readonly file?: string;
  readonly isPublished?: boolean;
  /** None stands for all. */
  readonly ids: readonly string[];
}

interface LoadedClaims {
  readonly claims: readonly Claim[];
  /** Of the user's files. */
  readonly sha256?: string;
}

/** The first word may be a file. The id of a shipped claim never is one. */
export async function originOf(
  words: readonly string[],
  isPublished = false,
): Promise<ClaimsOrigin> {
  const [first = '', ...ids] = words;
  const mayBeFile = /[./\\]/.test(first) || existsSync(first);
  if (!mayBeFile || (await shipped(isPublished)).some(({ id }) => id === first)) {
    return { isPublished, ids: words };
  }
  if (isPublished) throw new InputError(`Give --published or the file ${first}, but not both.`);
  return { file: first, ids };
}

export async function loadClaims(
  { file, isPublished, ids }: ClaimsOrigin,
  limits: Limits,
): Promise<LoadedClaims> {
  const { claims, sha256 }: LoadedClaims =
    file === undefined ? { claims: await shipped(isPublished) } : await claimsIn(file);
  const known = claims.map(({ id }) => id);
  const unknown = ids.find((id) => !known.includes(id));
  if (unknown !== undefined) throw unknownName('claim', unknown, known);
  const chosen = [...new Set(ids.length > 0 ? ids : known)];
  if (limits.graph !== undefined) familyGraph(limits.graph);
  return { claims: chosen.map((id) => claimWithin(claims[known.indexOf(id)], limits)), sha256 };
}

async function shipped(isPublished = false): Promise<readonly Claim[]> {
  return isPublished
    ? (await import('../../properties/published/catalog.js')).PUBLISHED
    : (await import('../../properties/catalog.js')).CLAIMS;
}

async function claimsIn(file: string): Promise<LoadedClaims> {
  const { importUserFile } = await import('./user-file.js');
  const { exported, sha256 } = await importUserFile(file);
  if (isProtocol(exported) || isModel(exported)) {
    throw new InputError(
      `${file} holds a ${exported.kind}, which \`holecheck check\` takes. Claims come from defineClaim.`,
    );
  }
  const claims = [exported].flat();
  if (claims.length === 0 || !claims.every(isClaim)) {
    throw new ModelError(
      `${file} must \`export default\` a list of one or more results of defineClaim.`,
    );
  }
  const repeated = claims.find(({ id }, place) => claims.findIndex((one) => one.id === id) < place);
  if (repeated) throw new ModelError(`${file} has two claims with the id ${quoted(repeated.id)}.`);
  return { claims, sha256 };
}
