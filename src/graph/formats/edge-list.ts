import { counted, quoted } from '../../support/words.js';
import type { GraphBuilder } from '../builder.js';
import { LineFault, type Format } from './format.js';

/** Two names a line. Commas part them if the line has any, so that a name may hold spaces. */
export const EDGE_LIST: Format = {
  extensions: ['.edges', '.edgelist', '.csv', '.tsv'],
  read: readEdgeList,
};

function readEdgeList(text: string, builder: GraphBuilder): void {
  let weightedLines = 0;
  text.split('\n').forEach((line, index) => {
    const content = line.split('#', 1)[0].trim();
    if (content === '') return;
    const [from, to, ...rest] = content
      .split(content.includes(',') ? ',' : /\s+/)
      .map((field) => field.trim());
    // A third word is more likely half of a name than something that is safe to skip.
    if (!from || !to || !rest.every(isNumber)) {
      throw new LineFault(
        index + 1,
        `a link is two node names with spaces or a comma between them, not ${quoted(content)}`,
      );
    }
    if (rest.length > 0) weightedLines++;
    builder.addLink(from, to);
  });
  if (weightedLines > 0) {
    builder.note(
      `has ${counted(weightedLines, 'line')} with numbers after the two nodes; those numbers are ignored`,
    );
  }
}

function isNumber(field: string): boolean {
  return field !== '' && !Number.isNaN(Number(field));
}
