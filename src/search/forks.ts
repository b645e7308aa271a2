// Shares a search among threads. A strand is split at its first decision that is not fixed, into one
// strand for each option that is left. The blames of those are joined as `backjump` would join them.

import { bitAt, type Blame } from './candidate.js';
import type { Stint, Strand } from './searcher.js';

/** Some candidates that keep the same first decisions. It has just one of its fields. */
export interface Share {
  strand?: Strand;
  fork?: Fork;
  /** None of them is left. */
  blame?: Blame;
}

interface Fork {
  /** The decision that its shares differ in. */
  readonly bit: Blame;
  /** For the options that had failed before it was split. */
  readonly blame: Blame;
  readonly shares: readonly Share[];
}

/** The first so many strands that are left, for which it splits as many as it must and can. */
export function nextShares(whole: Share, count: number): Share[] {
  for (;;) {
    const shares = strandsIn(whole);
    const divisible = shares.find(({ strand }) => strand && strand.decisions.length > strand.fixed);
    if (shares.length >= count || !divisible) return shares.slice(0, count);
    divisible.fork = forkOf(divisible.strand as Strand);
    divisible.strand = undefined;
  }
}

export function settle(whole: Share, share: Share, { blame, rest }: Stint): void {
  [share.strand, share.blame] = [rest, blame];
  join(whole);
}

function strandsIn(share: Share): Share[] {
  return share.strand ? [share] : (share.fork?.shares.flatMap(strandsIn) ?? []);
}

function forkOf({ decisions, fixed, suspects }: Strand): Fork {
  const split = decisions[fixed];
  const shares = split.options.slice(split.option).map((_, later): Share => {
    const own = [...decisions.slice(0, fixed), { ...split, option: split.option + later }];
    return { strand: { decisions: later === 0 ? decisions : own, fixed: fixed + 1, suspects } };
  });
  return { bit: bitAt(fixed), blame: split.blame, shares };
}

function join(share: Share): void {
  if (!share.fork) return;
  const { bit, blame: earlier, shares } = share.fork;
  shares.forEach(join);
  const blames = shares.flatMap(({ blame }) => blame ?? []);
  const all = blames.reduce((sum, blame) => sum | blame, earlier) & ~bit;
  share.blame =
    blames.find((blame) => (blame & bit) === 0n) ??
    (blames.length === shares.length ? all : undefined);
  if (share.blame !== undefined) share.fork = undefined;
}
