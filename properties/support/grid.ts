export interface Point {
  readonly p: string;
  readonly delta: string;
  /** The lower bound on p from which the agents choose Δ, if it is not the true p. */
  readonly assumed?: string;
}

/** The values of p and δ that claims are checked at. The largest networks get only the first. */
export const GRID: readonly Point[] = [
  { p: '1/2', delta: '1/2' }, // δ is exactly (1−p)^Δ, with Δ = 1
  { p: '7/10', delta: '9/100' }, // the same with Δ = 2, where floating point gives 3
  { p: '1/3', delta: '1/10' },
  { p: '1/50', delta: '4/5' }, // a hole that seldom kills
  { p: '99/100', delta: '1/1000' }, // and one that seldom spares
  { p: '1/2', delta: '99/100' },
  { p: '1/2', delta: '1' }, // Δ = 0
  { p: '1', delta: '1/2' }, // a black hole
];

export const BLACK_HOLE = GRID.filter(({ p }) => p === '1');
export const FALLIBLE_HOLE = GRID.filter(({ p }) => p !== '1');

export function describeGrid(grid: readonly Point[]): string {
  const points = grid.map(
    ({ p, delta, assumed }) => `(${p}${assumed ? ` taken for ${assumed}` : ''}, ${delta})`,
  );
  return `(p, δ) = ${points.join(', ')}`;
}
