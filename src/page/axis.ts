import { range } from '../support/collections.js';

const MOST_INTERVALS = 6;

interface Axis {
  /** From 0 at the axis's start to 1 at its end. */
  readonly share: (value: number) => number;
  readonly ticks: readonly { readonly value: number; readonly label: string }[];
}

/** From one round number to another, around all the values. */
export function linearAxis(values: readonly number[]): Axis {
  const [least, most] = [Math.min(...values), Math.max(...values)];
  const finest = values.every(Number.isInteger) ? 1 : 0;
  const step = Math.max(roundStep((most - least || 1) / MOST_INTERVALS), finest);
  const first = Math.floor(least / step);
  const last = Math.max(Math.ceil(most / step), first + 1);
  return {
    share: (value) => (value / step - first) / (last - first),
    ticks: range(first, last).map((index) => {
      const value = Number((index * step).toPrecision(12));
      return { value, label: String(value) };
    }),
  };
}

/** For positive values, with a tick on powers of ten alone. */
export function logarithmicAxis(values: readonly number[]): Axis {
  const exponents = values.map(Math.log10);
  const { share, ticks } = linearAxis([
    Math.floor(Math.min(...exponents)),
    Math.ceil(Math.max(...exponents)),
  ]);
  return {
    share: (value) => share(Math.log10(value)),
    ticks: ticks.map(({ value: exponent }) => ({
      value: 10 ** exponent,
      label: Math.abs(exponent) > 3 ? `1e${exponent}` : String(Number(`1e${exponent}`)),
    })),
  };
}

/** The least of 1, 2 and 5 times a power of ten that is large enough. */
function roundStep(least: number): number {
  const power = 10 ** Math.floor(Math.log10(least));
  return power * ([1, 2, 5].find((factor) => factor * power >= least) ?? 10);
}
