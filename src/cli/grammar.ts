import { readFileSync } from 'node:fs';
import { InputError } from '../support/errors.js';
import { unknownName } from '../support/unknown-name.js';
import { COMMANDS, type Command } from './command-table.js';

import { commandHelp, generalHelp } from './help.js';
import type { Outcome } from './output.js';

const HELP = ['--help', '-h'];

/** Does what the words ask for. */
export async function obey(words: readonly string[]): Promise<Outcome> {
  const [name = 'help', ...rest] = words.filter((word) => word !== '--json');
  if (name === '--version') return answer({ version: ownVersion() }, [ownVersion()]);
  if (name === 'help' || HELP.includes(name)) {
    return helpWith(rest.length > 0 ? commandHelp(commandNamed(rest[0])) : generalHelp());
  }
  const command = commandNamed(name);
  if (rest.some((word) => HELP.includes(word))) return helpWith(commandHelp(command));
  const [args, module] = await Promise.all([parse(command, [name, ...rest]), command.load()]);
  return module.run(args as never);
}

function commandNamed(name: string): Command {
  const names = COMMANDS.map(({ usage }) => usage.split(' ')[0]);
  if (!names.includes(name)) throw unknownName('command', name, names);
  return COMMANDS[names.indexOf(name)];
}

async function parse({ usage, flags }: Command, words: readonly string[]): Promise<object> {
  const known = Object.keys(flags).map((name) => `--${name}`);
  const stray = words.find((word) => word.startsWith('--') && !known.includes(word.split('=')[0]));
  if (stray) throw unknownName(`flag of ${words[0]} called`, stray.split('=')[0], known);

  const { default: yargs } = await import('yargs');
  const args = yargs(words)
    .locale('en')
    .parserConfiguration({
      'boolean-negation': false,
      'dot-notation': false,
      'greedy-arrays': false,
      'parse-numbers': false,
      'parse-positional-numbers': false,
    })
    .command(usage, false, flags)
    .help(false)
    .version(false)
    .strict()
    .fail((message: string | null, error: Error | undefined) => {
      throw new InputError(
        `${message ?? error?.message}; the usage is holecheck ${usage} [flags].`,
      );
    })
    .parseSync();
  const repeated = Object.keys(flags).find(
    (name) => !flags[name].array && Array.isArray(args[name]),
  );
  if (repeated) throw new InputError(`--${repeated} is given more than once.`);
  return args;
}

function helpWith(lines: readonly string[]): Outcome {
  return answer({ help: lines.join('\n') }, lines);
}

function answer(json: object, lines: readonly string[]): Outcome {
  return { verdict: 'holds', json, text: () => lines };
}

function ownVersion(): string {
  const manifest = readFileSync(new URL('../../../package.json', import.meta.url), 'utf8');
  return (JSON.parse(manifest) as { version: string }).version;
}
