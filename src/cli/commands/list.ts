import { FAMILIES } from '../../graph/families.js';
import { catalog } from '../../load/target.js';
import { wrapped } from '../../report/layout.js';
import type { Outcome } from '../output.js';

export function run(): Outcome {
  const protocols = catalog().map(({ name, summary }) => ({ name, summary }));
  return {
    verdict: 'holds',
    json: { protocols, families: FAMILIES },
    text: () => [
      'Protocols',
      ...protocols.flatMap(({ name, summary }) => entry(name, summary)),
      '',
      'Graph families',
      ...FAMILIES.flatMap(({ usage, summary }) => entry(usage, summary)),
    ],
  };
}

function entry(name: string, summary: string): string[] {
  return wrapped(summary, `  ${name.padEnd(24)}`);
}
