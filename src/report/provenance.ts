// What made a result, so that it can be cited and made again.

import type { FullModel } from '../agents/execution-model.js';
import type { Rule } from '../agents/picks.js';
import type { AnySubject } from '../agents/subjects.js';
import type { Fairness } from '../engine/fairness.js';
import type { TypedSettings } from '../engine/settings.js';
import { ownVersion } from '../support/version.js';

export interface Provenance {
  readonly version: string;
  /** Of the user's files, if any were loaded. */
  readonly sha256?: string;
  readonly settings?: TypedSettings;
  /** For a protocol. */
  readonly model?: FullModel;
  readonly fairness?: Fairness;
  readonly ownPorts?: true;
  /** For a sketch. */
  readonly picks?: readonly Rule[];
}

/** Without a subject, only what all parts of a result have in common. */
export function provenanceOf(sha256?: string, subject?: AnySubject): Provenance {
  const { model, ownPorts, picks } = subject?.instance ?? {};
  return {
    version: ownVersion(),
    sha256,
    settings: subject?.settings,
    model,
    fairness: model?.fairness ?? subject?.fairness,
    ownPorts: ownPorts || undefined,
    picks,
  };
}

/** For the foot of a page. */
export function provenanceText(provenance: Provenance): string {
  const { version, sha256 } = provenance;
  const hash = sha256 && `SHA-256 of the checked files: ${sha256}.`;
  return [`Made by holecheck ${version}.`, assumptionsText(provenance), hash]
    .filter(Boolean)
    .join(' ');
}

export function assumptionsText({ settings = {}, model, fairness }: Partial<Provenance>): string {
  const listing = (fields: object): string =>
    Object.entries(fields)
      .map(([name, value]) => `${name} = ${String(value)}`)
      .join(', ');
  const assumptions = listing(model ?? (fairness ? { fairness } : {}));
  return [
    assumptions && `Model: ${assumptions}.`,
    listing(settings) && `Settings: ${listing(settings)}.`,
  ]
    .filter(Boolean)
    .join(' ');
}
