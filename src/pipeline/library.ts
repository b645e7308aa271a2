// `check` and `prove` as the library has them: every hole in turn, in this thread.

import { isProtocol, type Protocol } from '../agents/protocol.js';
import type { CheckResult } from '../check/result.js';
import type { ModelOptions, ProtocolOptions } from '../check/subjects.js';
import type { Model } from '../engine/model.js';
import type { ProofResult } from '../prove/result.js';
import { isRecord } from '../support/collections.js';
import { requireNoMore } from '../support/user-code.js';
import { decideGraph } from './every-ring.js';
import { problemOf, type Mode, type ProofOptions } from './problem.js';
import { shownOf, type Checked, type Proved } from './results.js';

/** Checks every property exactly. The first violation of each property comes with a witness. */
export function check(model: Model, options?: ModelOptions): CheckResult;
// Without this one, a condition in `properties` would be typed before its world is.
export function check(protocol: Protocol, options: ProtocolOptions): CheckResult;
export function check<Memory = unknown, Board = unknown>(
  protocol: Protocol,
  options: ProtocolOptions<Memory, Board>,
): CheckResult;
export function check(
  checked: Model | Protocol,
  options: Partial<ProtocolOptions> = {},
  ...more: unknown[]
): CheckResult {
  requireNoMore('check', 2, more);
  return checkInFull(checked, options).result;
}

/** Decides every property for all p and δ at once, and gives each measure as a formula. */
export function prove(protocol: Protocol, options: ProofOptions): ProofResult;
export function prove<Memory = unknown, Board = unknown>(
  protocol: Protocol,
  options: ProofOptions<Memory, Board>,
): ProofResult;
export function prove(protocol: Protocol, options: ProofOptions, ...more: unknown[]): ProofResult {
  requireNoMore('prove', 2, more);
  return proveInFull(protocol, options).result;
}

export function checkInFull(checked: Model | Protocol, options: Partial<ProtocolOptions>): Checked {
  return inFull('check', checked, options) as Checked;
}

export function proveInFull(protocol: Protocol, options: Partial<ProofOptions> = {}): Proved {
  return inFull('prove', protocol, options) as Proved;
}

function inFull(
  mode: Mode,
  checked: Model | Protocol,
  options: Partial<ProtocolOptions & ProofOptions>,
): Checked | Proved {
  const graph = isProtocol(checked) && isRecord(options) && options.network;
  return shownOf(
    decideGraph(graph, (network) =>
      problemOf(mode, checked, network ? { ...options, network } : options),
    ),
  );
}
