import { holecheck, type Measurement } from './measure.js';

export function show(name: string, { seconds, megabytes }: Measurement, detail = ''): void {
  const figures = `${seconds.toFixed(2).padStart(8)} s${megabytes.toFixed(0).padStart(6)} MB`;
  console.log(`${name.slice(0, 68).padEnd(68)}${figures}  ${detail}`.trimEnd());
}

export function ratio(name: string, value: number): void {
  console.log(`  ${name}: ${value.toFixed(2)}`);
}

/** Runs the command, shows its figures and gives its seconds. */
export function timed(words: string): number {
  const run = holecheck(words);
  const short = words.replace(/\S*\//g, (path) => (/^\d/.test(path) ? path : ''));
  show(short, run, beside(words, run));
  return run.seconds;
}

/** Like `timed`, with the pace of the search. */
export function searched(words: string): void {
  const run = holecheck(`${words} --json`);
  const { verdict, tried } = JSON.parse(run.stdout);
  show(words, run, `${verdict}, ${tried} candidates, ${Math.round(tried / run.seconds)} a second`);
}

function beside(words: string, { seconds }: Measurement): string | undefined {
  if (!process.env.BESIDE) return undefined;
  try {
    const other = holecheck(words, process.env.BESIDE);
    return `beside: ${other.seconds.toFixed(2)} s, ratio ${(seconds / other.seconds).toFixed(2)}`;
  } catch {
    return 'beside: no answer';
  }
}
