import { InputError } from '../support/errors.js';
import { unknownName } from '../support/unknown-name.js';
import { quoted } from '../support/words.js';
import { ownVersion } from '../support/version.js';
import { COMMANDS, nameOf, type Command } from './command-table.js';
import { commandHelp, generalHelp } from './help.js';
import type { Outcome } from './output.js';
import { parseWords } from './parse.js';

const HELP = ['--help', '-h'];

/** Does what the words ask for. */
export async function obey(words: readonly string[]): Promise<Outcome> {
  const [name = 'help', ...rest] = words.filter((word) => word !== '--json');
  if (name === '--version') {
    requireNoMore(rest);
    return answer({ version: ownVersion() }, [ownVersion()]);
  }
  if (name === 'help' || HELP.includes(name)) {
    requireNoMore(rest.slice(1));
    return helpWith(rest.length > 0 ? commandHelp(commandNamed(rest[0])) : generalHelp());
  }
  const command = commandNamed(name);
  if (rest.some((word) => HELP.includes(word))) return helpWith(commandHelp(command));
  const args = parseWords(command, words.toSpliced(words.indexOf(name), 1));
  const module = await command.load();
  const run = async (): Promise<Outcome> => module.run(args as never);
  const outcome = await (args.coverage
    ? (await import('./coverage.js')).withCoverage(args, run)
    : run());
  if (typeof args.html !== 'string' || !outcome.page) return outcome;
  return { ...outcome, files: new Map(outcome.files).set(args.html, [await outcome.page()]) };
}

function requireNoMore(words: readonly string[]): void {
  if (words.length > 0) throw new InputError(`The word ${quoted(words[0])} is one too many.`);
}

function commandNamed(name: string): Command {
  const names = COMMANDS.map(nameOf);
  if (!names.includes(name)) throw unknownName('command', name, names);
  return COMMANDS[names.indexOf(name)];
}

function helpWith(lines: readonly string[]): Outcome {
  return answer({ help: lines.join('\n') }, lines);
}

function answer(json: object, lines: readonly string[]): Outcome {
  return { verdict: 'holds', json, text: () => lines };
}
