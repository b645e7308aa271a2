import { writeFileSync } from 'node:fs';
import { join } from 'node:path';
import { inScratchFolder, measure, type Measurement } from './measure.js';

type Spelling = readonly [
  open: string,
  entry: (node: number, next: number) => string,
  close: string,
];

const SPELLINGS: Record<string, Spelling> = {
  csv: ['source,target', (node, next) => `${node},${next}`, ''],
  dot: ['graph {', (node, next) => `${node} -- ${next};`, '}'],
  gml: [
    'graph [',
    (node, next) => `node [ id ${node} ] edge [ source ${node} target ${next} ]`,
    ']',
  ],
  graphml: [
    '<graphml><graph>',
    (node, next) => `<node id="${node}"/><edge source="${node}" target="${next}"/>`,
    '</graph></graphml>',
  ],
};

export const EXTENSIONS = Object.keys(SPELLINGS);

const READ = `
  import { createNetwork, readGraph } from '${new URL('../dist/src/index.js', import.meta.url).href}';
  createNetwork(await readGraph(process.argv[1]), { home: 2 });`;

/** Reading a ring from a file, and ordering its nodes. */
export function reading(extension: string, size: number): Measurement {
  const [open, entry, close] = SPELLINGS[extension];
  const entries = Array.from({ length: size }, (_, at) => entry(at + 1, ((at + 1) % size) + 1));
  return inScratchFolder((folder) => {
    const file = join(folder, `ring.${extension}`);
    writeFileSync(file, [open, ...entries, close].join('\n'));
    return measure([process.execPath, '--input-type=module', '--eval', READ, file]);
  });
}
