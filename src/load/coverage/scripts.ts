// Where the parts of a user's file lie in the JavaScript that V8 runs.

import { readFileSync } from 'node:fs';
import { decode } from '@jridgewell/sourcemap-codec';
import { createJiti, type Jiti, type TransformOptions } from 'jiti';
import type { CodePart } from '../../support/coverage.js';
import { codePartsOf, type Syntax } from './parts.js';

export interface Script {
  readonly source: string;
  readonly parts: readonly CodePart[];
  /** The length of the function that holds the file's code. */
  readonly length: number;
  /** By part, where its probe is in that function. Code that is only about types is nowhere. */
  readonly offsets: readonly (readonly number[])[];
}

interface Parsed {
  readonly code: string;
  readonly parts: readonly CodePart[];
  /** By part, where its probe starts in the source. */
  readonly probes: readonly { offset: number; line: number; column: number }[];
}

const INLINE_MAP = /\n\/\/# sourceMappingURL=data:[^,\n]*,(\S*)$/;

/** `wrap` puts the code into a function, which is `text`. A syntax error leaves no script. */
export function transpiledScript(
  jiti: Jiti,
  options: TransformOptions,
  wrap: (code: string) => string,
): { text: string; script?: Script } {
  // Babel maps nothing unless the source has a name.
  const babel = { sourceMaps: 'inline', sourceFileName: 'source', inputSourceMap: false };
  const { code: annotated, parts, probes } = parsed(jiti, { ...options, babel });
  const map = INLINE_MAP.exec(annotated);
  if (!map) return { text: wrap(annotated) };
  const code = annotated.slice(0, map.index);
  const [text, places] = [wrap(code), placesIn(code, map[1])];
  const shift = text.lastIndexOf(code);
  const offsets = probes.map(({ line, column }) =>
    (places.get(`${line}:${column}`) ?? []).map((offset) => shift + offset),
  );
  return { text, script: { source: options.source, parts, length: text.length, offsets } };
}

/** For a file that Node.js runs as it is written, such as one in CommonJS. */
export function nativeScript(filename: string): Script {
  const source = readFileSync(filename, 'utf8');
  const babel = { sourceType: 'unambiguous', parserOpts: { allowReturnOutsideFunction: true } };
  const jiti = createJiti(filename, { fsCache: false });
  const { parts, probes } = parsed(jiti, { filename, source, babel });
  return { source, parts, length: source.length, offsets: probes.map(({ offset }) => [offset]) };
}

/** jiti hands out no syntax tree, but it takes a plugin, which sees the tree before any change. */
function parsed(jiti: Jiti, options: TransformOptions): Parsed {
  const parts: CodePart[] = [];
  const probes: Parsed['probes'][number][] = [];
  const pre = ({ ast }: { ast: { program: Syntax } }): void => {
    for (const { probe, ...part } of codePartsOf(ast.program)) {
      parts.push(part);
      probes.push({ offset: probe.start, ...probe.loc.start });
    }
  };
  const code = jiti.transform({ ...options, babel: { ...options.babel, plugins: [{ pre }] } });
  return { code, parts, probes };
}

/** By "line:column" in the source, the offsets in the code that have come from there. */
function placesIn(code: string, encodedMap: string): Map<string, number[]> {
  const map = JSON.parse(Buffer.from(encodedMap, 'base64').toString()) as { mappings: string };
  const [places, lines] = [new Map<string, number[]>(), code.split('\n')];
  let lineStart = 0;
  decode(map.mappings).forEach((segments, at) => {
    // The first segment of a line may point at the line's indentation.
    const indentation = lines[at].length - lines[at].trimStart().length;
    for (const [column, , line, sourceColumn] of segments) {
      if (line === undefined) continue;
      const place = `${line + 1}:${sourceColumn}`;
      places.set(place, [...(places.get(place) ?? []), lineStart + Math.max(column, indentation)]);
    }
    lineStart += lines[at].length + 1;
  });
  return places;
}
