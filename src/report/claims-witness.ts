import { holeText } from '../agents/instance.js';
import type { Rule } from '../agents/picks.js';
import type { PropertyResult } from '../check/result.js';
import type { Reproduction } from '../claims/definition.js';
import type { ClaimWitness } from '../claims/finding.js';
import { boundsIn, breaks, isUpper } from '../engine/bounds.js';
import { compareQuantities, shortFraction, showQuantity } from '../exact/format.js';
import type { ClaimsOrigin } from '../load/claims.js';
import { shellLine } from '../support/shell.js';
import { listed } from '../support/words.js';
import { RELATION_WORDS } from './bounds-text.js';
import { protocolText } from './heading.js';

export interface WitnessReport extends Pick<
  ClaimWitness,
  'graph' | 'nodes' | 'home' | 'settings' | 'property' | 'check' | 'violation'
> {
  /** Against `exists: false`. */
  readonly picks?: readonly Rule[];
  readonly description: string;
  readonly command: string;
}

/** The start of every command about these claims. */
export function claimsCommand({ file, isPublished }: ClaimsOrigin, ...words: string[]): string {
  const source = file ?? (isPublished ? '--published' : []);
  return shellLine(['holecheck', 'claims', source, ...words].flat());
}

/** `again` is the command that checks the claim once more, for where `check` cannot show it. */
export function witnessReport(witness: ClaimWitness, again: string): WitnessReport {
  const { graph, nodes, home, settings, property, check, isPlainCheck, violation } = witness;
  const command = check && isPlainCheck ? checkCommand(check) : again;
  return {
    description: descriptionOf(witness),
    graph,
    nodes,
    home,
    settings,
    property,
    check,
    picks: witness.search?.picks,
    command,
    violation,
  };
}

function descriptionOf(witness: ClaimWitness): string {
  const { graph, home, check, isOfTest, reason, result, modelText } = witness;
  if (witness.search) {
    return witness.search.picks
      ? 'The sketch has a solution, whose rules follow.'
      : 'The sketch has no solution.';
  }
  if (modelText) return `For ${modelText}, ${failureOf(witness.property as string, result)}.`;
  const homebase = home && `the homebase at ${home}`;
  if (isOfTest || !check) return `On ${graph}${homebase ? ` with ${homebase}` : ''}, ${reason}.`;
  const { protocol, hole, p, delta, property } = check;
  const place = hole && holeText(hole);
  const values = [homebase, place, p && `p = ${p}`, delta && `δ = ${delta}`].flatMap(
    (one) => one || [],
  );
  const failure = property === undefined ? reason : failureOf(property, result?.atNode ?? result);
  return `For ${protocolText(protocol)} on ${graph}${values.length > 0 ? ` with ${listed(values)}` : ''}, ${failure}.`;
}

function failureOf(property: string, result: PropertyResult | undefined): string {
  const { min, max } = result ?? {};
  const [broken] = (result ? boundsIn(result) : []).flatMap((bound) => {
    const value = isUpper(bound) ? max : min;
    return value && breaks(value, bound) ? [{ ...bound, value }] : [];
  });
  const place = result?.node === undefined ? '' : ` for node ${result.node}`;
  if (!broken) return `${property} is violated${place}`;
  const who = min && max && compareQuantities(min, max) === 0 ? 'every' : 'an';
  const limit = `${RELATION_WORDS[broken.relation]} ${shortFraction(broken.limit)}`;
  return `under ${who} adversary ${property}${place} is ${showQuantity(broken.value)}, not ${limit}`;
}

function checkCommand({ protocol, ...flags }: Reproduction): string {
  const given = Object.entries(flags).filter(([, value]) => value !== undefined);
  const words = given.flatMap(([name, value]) => [`--${name}`, String(value)]);
  return shellLine(['holecheck', 'check', protocol, ...words]);
}
