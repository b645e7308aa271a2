import { isRecord } from '../support/collections.js';
import { InputError } from '../support/errors.js';
import { remark } from '../support/notes.js';
import { kind } from '../support/schema.js';
import { grouped, quoted } from '../support/words.js';
import { Rational } from './rational.js';

/** A number to be read exactly: `'1/3'`, `'0.25'`, `'1e-9'`, `'25%'`, or `0.7` as it is spelled. */
export type Exact =
  | string
  | number
  | bigint
  | Rational
  /** A Fraction of fraction.js. */
  | { readonly s: bigint; readonly n: bigint; readonly d: bigint };

const MOST_DIGITS = 10_000;

/** A decimal with fourteen or more significant digits was most likely computed, as by `1 / 3`. */
const LOOKS_ROUNDED = /^(?=.*\.)[-0.]*[1-9](\.?\d){13}/;

const DECIMAL = /^([+-]?)(?=\.?\d)(\d*)(?:\.(\d*))?(?:e([+-]?\d+))?$/i;

/** The fraction that an object stands for, also one from another copy of this package. */
function asFraction(value: unknown): Rational | undefined {
  if (value instanceof Rational) return value;
  if (!isRecord(value)) return undefined;
  const { s, n, d, numerator, denominator } = value;
  if (typeof s === 'bigint' && typeof n === 'bigint' && typeof d === 'bigint') {
    return Rational.of(s * n, d);
  }
  if (typeof numerator === 'bigint' && typeof denominator === 'bigint') {
    return Rational.of(numerator, denominator);
  }
  return undefined;
}

/** Of the right type. Whether a text spells a number is found when it is read. */
export const EXACT = kind(
  "a number, or a fraction such as '1/3'",
  (value) =>
    typeof value === 'string' ||
    typeof value === 'number' ||
    typeof value === 'bigint' ||
    !!asFraction(value),
);

/** Reads a number exactly, or says why it cannot. `what` names it in the message. */
export function exactly(value: unknown, what = 'A number'): Rational {
  const isText = ['string', 'number', 'bigint'].includes(typeof value);
  const parsed = isText ? parseText(String(value), what) : asFraction(value);
  if (typeof value === 'number' && LOOKS_ROUNDED.test(String(value))) {
    remark(
      `The number ${value} is read as it is spelled. If it stands for a fraction, write that in quotes, as in '1/3'.`,
    );
  }
  if (parsed) return parsed;
  const found = isText ? quoted(String(value)) : value === null ? 'null' : typeof value;
  const hint = typeof value === 'string' && value.includes(',') ? ' (a point, no comma)' : '';
  throw new InputError(`${what} must be written like 1/3, 0.25, 1e-9 or 25%${hint}, not ${found}.`);
}

/** Reads p or δ, which lie in (0, 1]. */
export function positiveProbability(value: unknown, what: string): Rational {
  const parsed = exactly(value, what);
  if (parsed.numerator > 0n && parsed.compare(Rational.ONE) <= 0) return parsed;
  throw new InputError(`${what} must be above 0 and at most 1, not ${quoted(String(value))}.`);
}

function parseText(text: string, what: string): Rational | undefined {
  const isPercent = text.trimEnd().endsWith('%');
  const parts = (isPercent ? text.trimEnd().slice(0, -1) : text).split('/');
  if (parts.length > 2) return undefined;
  const [top, bottom] = [parts[0], parts[1] ?? '1'].map((part) => parseDecimal(part.trim(), what));
  if (!top || !bottom || bottom.numerator === 0n) return undefined;
  return top.dividedBy(isPercent ? bottom.times(Rational.of(100)) : bottom);
}

function parseDecimal(text: string, what: string): Rational | undefined {
  const match = DECIMAL.exec(text);
  if (!match) return undefined;
  const [, sign, whole, decimals = '', exponent = '0'] = match;
  if (whole.length + decimals.length + Math.abs(Number(exponent)) > MOST_DIGITS) {
    throw new InputError(`${what} has more than ${grouped(MOST_DIGITS)} digits.`);
  }
  const digits = BigInt(`${sign}${whole}${decimals}`);
  const shift = BigInt(Number(exponent) - decimals.length);
  return shift < 0n ? Rational.of(digits, 10n ** -shift) : Rational.of(digits * 10n ** shift);
}
