import { readFileSync } from 'node:fs';
import { join } from 'node:path';
import { expect, test } from 'vitest';
import { counterFile, refusalOf } from '../cli/support.js';
import { holecheck, scratchFolder } from '../support/cli.js';
import { covered, markedIn } from './support.js';

const BLOCKS = `export function blocks(n: number): unknown[] {
  const seen: unknown[] = [];
  if (n === 7) {
    // A comment is no code.
    seen.push(7); // DEAD
    if (n > 0) seen.push(n ? 1 : 2);
  } else if (n === 8) seen.push(8); // DEAD
  if (n >= 0) seen.push(0);
  else {
    seen.push(-1); // DEAD
  }
  if (n === 9) {
  }
  switch (n) {
    case 50: // DEAD
      return [];
    case 51: // DEAD
    case 1:
      break;
    default:
      seen.push(n);
  }
  seen.push(n > 5 ? 'many' : 'few', n ?? 0); // DEAD DEAD
  seen.push(
    n > 5 &&
      n > 6 && // DEAD
      n > 7,
  );
  for (const item of []) seen.push(item); // DEAD
  try {
    seen.push(n);
  } catch {
    seen.pop(); // DEAD
  }
  if (n < 10) return hoisted();
  type Erased = number;
  const rest: Erased = n > 3 ? 1 : 2; // DEAD
  seen.push(rest);
  if (rest > 1) seen.pop();
  return seen;
  function hoisted(): unknown[] {
    return n > 50 ? [] : seen; // DEAD
  }
}`;

const TYPED = `/* Größe 😀😀
   δ */
interface Shape { readonly sides: number }
enum Colour { Red, Green }
namespace Tools { export const same = <T,>(value: T): T => value; }
class Box {
  twice = (): number => 2; // DEAD
  constructor(private readonly size: number) {}
  get width(): number { return this.size; }
  static never(): void {} // DEAD
}
const adder = (one: number) =>
  (other: number) => one + other; // DEAD
export function typed(n: string): void;
export function typed(n: unknown): void {
  const text = \`😀😀😀😀😀😀😀😀
    é\` + '😀😀😀😀😀😀😀😀' + (n === 'é' ? <Shape>n : Colour.Green); // DEAD
  Tools.same([text, adder(1), new Box(1).width]);
}`;

test('each part that never ran is named once, at its line, in every kind of file', () => {
  const files = {
    'model.ts': counterFile({
      beside: `import { blocks } from './blocks';
        import { typed } from './typed';
        import { modern } from './modern.mjs';
        import { old } from './old.cjs';
        import { packaged } from 'packaged';`,
      inside: '[blocks, typed, modern, old, packaged].forEach((use) => use(n));',
    }),
    'blocks.ts': BLOCKS,
    'typed.ts': TYPED.replaceAll('\n', '\r\n'),
    'modern.mjs': '\ufeffexport const modern = (n) =>\n  n < 9 ||\n  n > 20; // DEAD',
    'old.cjs': 'exports.old = (n) => {\n  if (n < 9) return;\n  exports.old(0); // DEAD\n};',
    'node_modules/packaged/index.js': 'exports.packaged = (n) => n < 9 || n > 20;',
  };
  const { json, status, stderr } = covered(files, 'check model.ts --json');
  expect([status, stderr]).toEqual([0, '']);
  expect(json.neverRan).toEqual(markedIn(files));
});

test('the text and the page show the source, and say when the run stopped early', () => {
  const cwd = scratchFolder({
    'model.ts': counterFile({ inside: 'if (n > 900) return [] as Array<never>;', last: 1000 }),
  });
  const words = 'check model.ts --coverage --max-states 9 --html page.html';
  const { stdout, status } = holecheck(words, { cwd });
  expect(status).toBe(3);
  expect(stdout.slice(stdout.indexOf('Coverage:')).split('\n').slice(0, 4)).toEqual([
    'Coverage: 2 parts of your files never ran. The run stopped early, so this is',
    '          only about what was explored.',
    '  model.ts:7  if (n > 900) return [] as Array<never>;',
    '                           ^^^^^^^^^^^^^^^^^^^^^^^^^^',
  ]);
  expect(readFileSync(join(cwd, 'page.html'), 'utf8')).toMatch(
    /stopped early[^]*model\.ts:7.*if \(n &#62; 900\) <mark>return \[\] as Array&#60;never&#62;;</,
  );
});

test.each([
  ['check coloring --graph ring:4', 'coloring is'],
  ['prove reduction --inner algo2 --graph ring:4', 'reduction is'],
  ['claims lemma-9', 'the shipped claims are'],
])('%s has no source to cover', async (words, subject) => {
  expect(await refusalOf([...words.split(' '), '--coverage'])).toContain(`${subject} built in`);
});

test('two parts on one line share that line in the text and on the page', () => {
  const cwd = scratchFolder({
    'model.ts': counterFile({ inside: 'if (n > 90 && n < 99) return [];' }),
  });
  const { stdout } = holecheck('check model.ts --coverage --html page.html', { cwd });
  expect(stdout.slice(stdout.indexOf('Coverage:')).split('\n').slice(1, 3)).toEqual([
    '  model.ts:7  if (n > 90 && n < 99) return [];',
    '                            ^^^^^^  ^^^^^^^^^^',
  ]);
  expect(readFileSync(join(cwd, 'page.html'), 'utf8')).toContain(
    '<mark>n &#60; 99</mark>) <mark>return [];</mark>',
  );
});
