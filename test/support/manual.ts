import { readdirSync, readFileSync } from 'node:fs';
import { join } from 'node:path';
import { ROOT } from './cli.js';

export const PAGES = [
  'README.md',
  ...readdirSync(join(ROOT, 'docs'))
    .filter((name) => name.endsWith('.md'))
    .map((name) => `docs/${name}`),
];

export const textOf = (page) => readFileSync(join(ROOT, page), 'utf8');

/** A page's fenced blocks. A `ts` block names its file in a comment on its first line. */
export function blocksOf(page) {
  return [...textOf(page).matchAll(/^```(\w+)\n([^]*?)^```$/gm)].map(([, language, body]) => ({
    language,
    body,
    file: language === 'ts' ? /^\/\/ (\S+\.ts)\n/.exec(body)?.[1] : undefined,
  }));
}
