// An author's formulas, for a reader who has no LaTeX.

import { FORMULA, MATH } from './latex.js';

/** By command. Where several signs have the same one, the first in the table wins. */
const SIGNS = new Map([
  ...[...MATH].reverse().map(([sign, command]) => [command, sign] as const),
  ...Object.entries({
    '\\leq': '≤',
    '\\geq': '≥',
    '\\neq': '≠',
    '\\rightarrow': '→',
    '\\leftarrow': '←',
    '\\land': '∧',
    '\\lor': '∨',
    '\\dots': '…',
    '\\ldots': '…',
    '\\log': 'log',
  }),
]);

/** A formula that signs alone cannot spell stays as it was typed, with its dollars. */
export function withPlainFormulas(text: string): string {
  return text.replace(new RegExp(FORMULA, 'gu'), (formula) => {
    const plain = formula
      .slice(1, -1)
      .replace(/\\[a-z]+/gi, (command) => SIGNS.get(command) ?? command)
      .replace(/ ?([≤≥≠∈]) ?/g, ' $1 ')
      .trim();
    return /[\\{}]/.test(plain) ? formula : plain;
  });
}
