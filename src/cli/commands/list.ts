import { sketches } from '../../../models/catalog.js';
import { FAMILIES } from '../../graph/families.js';
import { catalog } from '../../load/target.js';
import { wrapped } from '../../report/layout.js';
import type { Outcome } from '../output.js';

export function run(): Outcome {
  const [protocols, open] = [catalog(), sketches].map((all) =>
    all.map(({ name, summary }) => ({ name, summary })),
  );
  return {
    verdict: 'holds',
    json: { protocols, sketches: open, families: FAMILIES },
    text: () => [
      'Protocols',
      ...protocols.flatMap(({ name, summary }) => entry(name, summary)),
      '',
      'Sketches, for search',
      ...open.flatMap(({ name, summary }) => entry(name, summary)),
      '',
      'Graph families',
      ...FAMILIES.flatMap(({ usage, summary }) => entry(usage, summary)),
    ],
  };
}

function entry(name: string, summary: string): string[] {
  return wrapped(summary, `  ${name.padEnd(24)}`);
}
