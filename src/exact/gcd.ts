// Euclid's algorithm is quadratic, and a large Δ makes numbers of 100,000 digits. The half-gcd
// method finds Euclid's steps from the leading bits. Every matrix here has determinant ±1 and so
// keeps the gcd: the estimates decide the speed, never the answer.

type Pair = readonly [bigint, bigint];
/** Two numbers, larger first, each with its coefficients over the two that we began with. */
type Rows = readonly [Row, Row];
type Row = readonly [value: bigint, first: bigint, second: bigint];

const EUCLID_BITS = 512;
const HUGE = 1n << BigInt(4 * EUCLID_BITS);

/** At most 3 above the true length, which is all that an estimate needs. */
export function bitLength(value: bigint): number {
  return value.toString(16).length * 4;
}

export function magnitude(value: bigint): bigint {
  return value < 0n ? -value : value;
}

export function gcd(first: bigint, second: bigint): bigint {
  let a = magnitude(first);
  let b = magnitude(second);
  while (b !== 0n) {
    const remainder = a % b;
    a = b;
    b = remainder;
    if (b > HUGE) {
      const [larger, smaller] = halved([a, b]);
      if (smaller[0] < b) [a, b] = [larger[0], smaller[0]];
    }
  }
  return a;
}

/** Takes Euclid's steps until the smaller number has about half of the larger one's bits. */
function halved([a, b]: Pair): Rows {
  const length = bitLength(a);
  const goal = length / 2 + 8;
  const floor = 1n << BigInt(goal);
  let rows: Rows = [
    [a, 1n, 0n],
    [b, 0n, 1n],
  ];
  while (rows[1][0] > floor) {
    if (length > EUCLID_BITS) rows = leapt(rows, goal);
    if (rows[1][0] > floor) rows = [rows[1], combined(rows, 1n, -(rows[0][0] / rows[1][0]))];
  }
  return rows;
}

/** Applies the steps that the leading bits predict, if they bring progress. */
function leapt(rows: Rows, goal: number): Rows {
  const [[a], [b]] = rows;
  const length = bitLength(a);
  const shift = BigInt(length - Math.min(2 * (length - goal), goal));
  const [x, y] = halved([a >> shift, b >> shift]).map(([, first, second]) => {
    const row = combined(rows, first, second);
    return row[0] < 0n ? combined(rows, -first, -second) : row;
  });
  const next: Rows = x[0] >= y[0] ? [x, y] : [y, x];
  return next[1][0] < b ? next : rows;
}

function combined([x, y]: Rows, first: bigint, second: bigint): Row {
  return [first * x[0] + second * y[0], first * x[1] + second * y[1], first * x[2] + second * y[2]];
}
