import { wrapped } from '../report/layout.js';
import { COMMANDS, type Command } from './command-table.js';

export function generalHelp(): string[] {
  return [
    'An exact model checker for randomized mobile-agent protocols.',
    '',
    ...COMMANDS.map(({ usage, summary }) => `  holecheck ${usage.padEnd(24)}${summary}`),
    '',
    'A target is a protocol that "holecheck list" names, or a file of yours.',
    'Every command takes --json, and --help for its flags.',
    'Exit codes: 0 all holds, 1 violated, 2 bad input or model, 3 inconclusive.',
  ];
}

export function commandHelp({ usage, summary, flags, example }: Command): string[] {
  const entry = (name: string, text: string): string[] => wrapped(text, `  --${name.padEnd(16)}`);
  return [
    `holecheck ${usage} [flags]`,
    '',
    `${summary}.`,
    '',
    ...Object.entries(flags).flatMap(([name, { describe, array }]) =>
      entry(name, array ? `${describe}; may be repeated` : describe),
    ),
    ...entry('json', 'Print one JSON document and nothing else'),
    '',
    'Example:',
    `  holecheck ${example}`,
  ];
}
