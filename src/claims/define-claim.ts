import { isModel } from '../engine/model.js';
import { isRecord } from '../support/collections.js';
import { ModelError } from '../support/errors.js';
import { conform } from '../support/schema.js';
import { requireNoMore } from '../support/user-code.js';
import { quoted } from '../support/words.js';
import { blaming } from './blame.js';
import type { ClaimDefinition, PartDefinition, RepairDefinition } from './definition.js';
import type { Limits } from '../pipeline/graphs.js';
import { partsRepaired, partsWritten } from './inheritance.js';
import { partsWithin } from './limits.js';
import { partsFrom, type Part } from './part.js';
import { CLAIM, ID, PART } from './schemas.js';

export interface Claim {
  readonly kind: 'claim';
  readonly id: string;
  readonly title: string;
  readonly statement: string;
  /** @internal */
  readonly method: string;
  /** @internal */
  readonly parts: readonly Part[];
  /** @internal Its parts at the values of `witnessAt`. */
  readonly partsAtWitness: readonly Part[];
  /** @internal */
  readonly repair?: {
    readonly statement: string;
    readonly assessment?: string;
    readonly parts: readonly Part[];
  };
  /** @internal */
  readonly figures?: ClaimDefinition['figures'];
  /** @internal */
  readonly measured?: ClaimDefinition['measured'];
}

/** A statement, and how to put it to the test. `holecheck claims FILE` checks a list of these. */
export function defineClaim(definition: ClaimDefinition): Claim;
/** For properties that know what the agents remember and write. */
export function defineClaim<Memory, Board = unknown>(
  definition: ClaimDefinition<Memory, Board>,
): Claim;
export function defineClaim(definition: ClaimDefinition, ...more: unknown[]): Claim {
  requireNoMore('defineClaim', 1, more);
  const id: unknown = isRecord(definition) && definition.id;
  const name = ID.fits(id) ? ` ${quoted(id as string)}` : '';
  conform(`The claim${name}`, CLAIM, definition);
  return blaming(`Claim${name}`, () => claimFrom(definition));
}

export function isClaim(value: unknown): value is Claim {
  return isRecord(value) && value.kind === 'claim';
}

/** The claim on the networks that the command line leaves it. */
export function claimWithin(claim: Claim, limits: Limits): Claim {
  const within = (parts: readonly Part[]): Part[] => partsWithin(parts, limits);
  const repair = claim.repair && { ...claim.repair, parts: within(claim.repair.parts) };
  return {
    ...claim,
    parts: within(claim.parts),
    partsAtWitness: within(claim.partsAtWitness),
    repair,
  };
}

function claimFrom(definition: ClaimDefinition): Claim {
  const { id, statement, title = statement, method = '', repair, figures, measured } = definition;
  if (measured && !figures) throw new ModelError('A measured claim needs `figures`.');
  const isFiguresAlone =
    measured && ['parts', ...Object.keys(PART)].every((field) => !(field in definition));
  if (isFiguresAlone && (repair ?? definition.witnessAt) !== undefined) {
    throw new ModelError(
      'Figures alone could never be refuted, so `repair` and `witnessAt` have no meaning.',
    );
  }
  const written = isFiguresAlone ? [] : partsWritten(definition);
  return {
    kind: 'claim',
    id,
    title: paragraph(title),
    statement: paragraph(statement),
    method: paragraph(method),
    parts: written.flatMap((part) => partsFrom(part, `Claim ${quoted(id)}`)),
    partsAtWitness: partsAtWitnessOf(written, definition),
    repair: repair && repairFrom(repair, definition),
    figures,
    measured,
  };
}

function repairFrom(
  repair: RepairDefinition<unknown, unknown>,
  claim: ClaimDefinition,
): Claim['repair'] {
  const owner = `The repair of ${quoted(claim.id)}`;
  return blaming('Its repair', () => ({
    statement: paragraph(repair.statement),
    assessment: repair.assessment && paragraph(repair.assessment),
    parts: partsRepaired(claim, repair).flatMap((part) => partsFrom(part, owner)),
  }));
}

function partsAtWitnessOf(
  written: readonly PartDefinition[],
  { id, witnessAt }: ClaimDefinition,
): Part[] {
  if (witnessAt === undefined) return [];
  const leavesChancesOpen = ({ protocol, p, delta }: PartDefinition): boolean =>
    protocol !== undefined && ![protocol].flat().some(isModel) && (p ?? delta) === undefined;
  if (written.some(({ exists }) => exists !== undefined)) {
    throw new ModelError('`witnessAt` has no meaning beside `exists`.');
  }
  if (!written.every(leavesChancesOpen)) {
    throw new ModelError('`witnessAt` gives a p and a delta, for a claim about every p and δ.');
  }
  return written.flatMap((part) => partsFrom({ ...part, ...witnessAt }, `Claim ${quoted(id)}`));
}

function paragraph(text: string): string {
  return text.trim().replace(/\s+/g, ' ');
}
