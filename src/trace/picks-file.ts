// What a search has found, as a file that the other commands take.

import { PICKS, type Rule } from '../agents/picks.js';
import { isRecord } from '../support/collections.js';
import { InputError } from '../support/errors.js';
import { conform } from '../support/schema.js';
import { requireJson, requireVersion } from './read.js';

const VERSION = 1;

/** One rule a line, which suits `diff` and an editor. `about` is for people, and is never read. */
export function picksText(picks: readonly Rule[], about: string): string[] {
  const heading = JSON.stringify({ holecheck: 'picks', version: VERSION, about }).slice(0, -1);
  const rules = picks.map((rule) => `\n${JSON.stringify(rule)}`);
  return [`${heading},"picks":[${rules.join()}\n]}\n`];
}

/** `subject` begins each error: "The file "a.json"". */
export function parsePicks(json: string, subject: string): readonly Rule[] {
  const parsed = requireJson(json, subject);
  if (!isRecord(parsed) || parsed.holecheck !== 'picks') {
    throw new InputError(
      `${subject} is not a file of picks, as \`holecheck search --out\` writes.`,
    );
  }
  requireVersion(parsed.version, VERSION, subject);
  conform(`The list \`picks\` in ${subject.replace(/^T/, 't')}`, PICKS, parsed.picks, InputError);
  return parsed.picks as Rule[];
}
