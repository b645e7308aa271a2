import { isUtf8 } from 'node:buffer';
import { createReadStream } from 'node:fs';
import { extname } from 'node:path';
import { isRecord } from '../../support/collections.js';
import { InputError, messageOf } from '../../support/errors.js';
import { unknownName } from '../../support/unknown-name.js';
import { printable } from '../../support/words.js';
import { GraphBuilder } from '../builder.js';
import { FAMILY_NAMES, familyGraph, isFamily } from '../families.js';
import type { Graph } from '../graph.js';
import { EDGE_LIST } from './edge-list.js';
import { LineFault, type Format } from './format.js';
import { GML } from './gml.js';
import { GRAPH6 } from './graph6.js';
import { GRAPHML } from './graphml.js';

export interface LoadedGraph {
  readonly graph: Graph;
  /** Whole sentences about what was merged or skipped. */
  readonly notes: string[];
}

/** The extension decides; failing that, the first to recognize the text; failing that, edge list. */
const FORMATS: readonly Format[] = [GRAPHML, GML, GRAPH6, EDGE_LIST];

const MOST_MEGABYTES = 200;
const LOOKS_LIKE_FAMILY = /^[a-z][\w-]+(?::[^/\\]*)?$/i;

/** Reads a family such as `ring:6`, or else a file. A file called `petersen` is `./petersen`. */
export async function loadGraph(source: string): Promise<LoadedGraph> {
  if (isFamily(source)) return { graph: familyGraph(source), notes: [] };
  const text = await readText(source);
  if (text !== undefined) return parseGraph(text, source);
  if (!LOOKS_LIKE_FAMILY.test(source)) throw new InputError(`There is no file ${shown(source)}.`);
  if (source.includes(':') || FAMILY_NAMES.includes(source)) {
    // Not a family as it stands, and this says why.
    familyGraph(source);
  }
  throw unknownName('file or graph family', source, FAMILY_NAMES);
}

/** Reads the text of a graph file. The name tells the format, and stands in notes and errors. */
export async function parseGraph(text: string, fileName: string): Promise<LoadedGraph> {
  const subject = `The file ${shown(fileName)}`;
  if (text.includes('\0')) throw new InputError(`${subject} is not plain UTF-8 text.`);
  const plain = text.replace(/^\uFEFF/, '').replace(/\r\n?/g, '\n');
  if (plain.trim() === '') throw new InputError(`${subject} is empty.`);
  const builder = new GraphBuilder(subject);
  try {
    await formatOf(plain, fileName).read(plain, builder);
  } catch (thrown) {
    if (!(thrown instanceof LineFault)) throw thrown;
    throw new InputError(`In ${shown(fileName)}, line ${thrown.line}: ${thrown.message}.`);
  }
  const graph = builder.build();
  if (graph.nodes.length === 0) throw new InputError(`${subject} has no nodes.`);
  return { graph, notes: builder.notes };
}

function formatOf(text: string, fileName: string): Format {
  const extension = extname(fileName).toLowerCase();
  return (
    FORMATS.find((format) => format.extensions.includes(extension)) ??
    FORMATS.find((format) => format.recognizes?.(text)) ??
    EDGE_LIST
  );
}

/** Undefined if there is no such file. A stream, because a pipe does not tell its size. */
async function readText(path: string): Promise<string | undefined> {
  const mostBytes = MOST_MEGABYTES * 1_000_000;
  let bytes: Buffer;
  try {
    bytes = Buffer.concat((await createReadStream(path, { end: mostBytes }).toArray()) as Buffer[]);
  } catch (thrown) {
    const code = isRecord(thrown) ? thrown.code : undefined;
    if (code === 'ENOENT' || code === 'ENOTDIR') return undefined;
    if (code === 'EISDIR') throw new InputError(`${shown(path)} is a folder, not a graph file.`);
    const reason = code === 'EACCES' ? 'permission denied' : printable(messageOf(thrown));
    throw new InputError(`The file ${shown(path)} cannot be read: ${reason}.`);
  }
  if (bytes.length > mostBytes) {
    throw new InputError(`The file ${shown(path)} is over the limit of ${MOST_MEGABYTES} MB.`);
  }
  // GML is Latin-1 by its definition, though most files now are UTF-8.
  return bytes.toString(isUtf8(bytes) ? 'utf8' : 'latin1');
}

/** Never clipped: the end of a path is the part that matters. */
function shown(path: string): string {
  return `"${printable(path)}"`;
}
