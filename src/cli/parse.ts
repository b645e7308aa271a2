// From the words after a command's name to its arguments. Every word gets a meaning, or is refused.

import { existsSync, statSync } from 'node:fs';
import { devNull } from 'node:os';
import { parseArgs } from 'node:util';
import { InputError } from '../support/errors.js';
import { realPath, streamOf } from '../support/files.js';
import { unknownName } from '../support/unknown-name.js';
import { listed, quoted } from '../support/words.js';
import { COMMANDS, nameOf, type Command } from './command-table.js';
import type { Flag } from './flags.js';

/** By name, which for the flag `--max-states` is `maxStates`. */
type Arguments = Record<string, string | boolean | readonly string[] | undefined>;

/** Their values may name files to read. */
const INPUT_FLAGS = ['graph', 'graphs', 'inner', 'model', 'picks'];
const TRUTH_VALUES = ['true', 'false'];
/** It would read as a flag, unless it is a negative number or a lone dash. */
const LIKE_A_FLAG = /^-[^\d.]/;

export function parseWords(command: Command, words: readonly string[]): Arguments {
  const flags: Command['flags'] = { ...command.flags, json: { describe: '', type: 'boolean' } };
  const options = Object.fromEntries(
    Object.entries(flags).map(([name, { type }]) => [name, { type }]),
  );
  const args = words.map((word) =>
    word.replace(/^-p(?:=|(?=[\d.]))/, '--p=').replace(/^-p$/, '--p'),
  );
  const { tokens } = parseArgs({ args, options, strict: false, tokens: true });
  const [values, positionals] = [new Map<string, string[]>(), [] as string[]];
  for (let at = 0; at < tokens.length; at++) {
    const token = tokens[at];
    if (token.kind === 'option-terminator') {
      throw new InputError('There is no "--"; write a path such as -x as ./-x.');
    }
    if (token.kind === 'positional') {
      if (token.value !== '-') positionals.push(token.value);
      else throw new InputError(`${nameOf(command)} takes "-" only as the value of a flag.`);
      continue;
    }
    const { name, inlineValue } = token;
    if (!LIKE_A_FLAG.test(args[token.index])) {
      // A negative number comes as one token for each of its digits.
      if (tokens[at - 1]?.index !== token.index) positionals.push(args[token.index]);
      continue;
    }
    const typed = args[token.index].split('=')[0];
    if (!typed.startsWith('--') || !Object.hasOwn(flags, name)) throw unknownFlag(command, typed);
    let { value } = token;
    if (name === 'json' && value !== undefined) throw new InputError('--json takes no value.');
    if (flags[name].type === 'boolean' && value === undefined) {
      const next = args.at(token.index + 1) ?? '';
      const isSaid = name !== 'json' && TRUTH_VALUES.includes(next);
      value = isSaid ? next : 'true';
      if (isSaid) at++;
    }
    const isMissing = value === undefined || (!inlineValue && LIKE_A_FLAG.test(value));
    if (isMissing || (flags[name].isOutput && value === '')) {
      throw new InputError(`${typed} needs a value.`);
    }
    // A caller that has no shell to take them off may write --set="n=3" with its quotes.
    if (flags[name].array && inlineValue) value = value?.replace(/^(["'])(.*)\1$/s, '$2');
    values.set(name, [...(values.get(name) ?? []), value as string]);
  }
  const given = Array.from(
    values,
    ([name, all]) => [name, valueOf(name, flags[name], all)] as const,
  );
  const named = positionalsOf(command, positionals);
  const inputs = [...Object.values(named), ...INPUT_FLAGS.map((name) => values.get(name))].flat();
  requireFreePlaces(
    given.filter(([name]) => flags[name].isOutput) as [string, string][],
    inputs.filter((input) => typeof input === 'string'),
  );
  return {
    ...named,
    ...Object.fromEntries(given.map(([name, value]) => [camelCase(name), value])),
  };
}

function valueOf(name: string, { type, array }: Flag, all: string[]): Arguments[string] {
  if (array) return all;
  if (type === 'string') {
    if (all.length > 1) throw new InputError(`--${name} is given more than once.`);
    return all[0];
  }
  const stray = all.find((value) => !TRUTH_VALUES.includes(value));
  if (stray !== undefined) {
    throw new InputError(`--${name} is a switch, so it takes no value such as ${quoted(stray)}.`);
  }
  if (new Set(all).size > 1) throw new InputError(`--${name} is both on and off.`);
  return all[0] === 'true';
}

/** In a usage `<a>` is needed, `[a]` may be left out, and `a..` takes all that remain. */
function positionalsOf({ usage, example }: Command, words: string[]): Arguments {
  const misuse = (problem: string): InputError =>
    new InputError(
      `${problem}; the usage is holecheck ${usage} [flags], as in: holecheck ${example}`,
    );
  const named: Arguments = {};
  for (const [, bracket, name, dots] of usage.matchAll(/([<[])(\w+)(\.\.)?/g)) {
    if (bracket === '<' && words.length === 0) throw misuse(`<${name}> is missing`);
    named[name] = dots ? words.splice(0) : words.shift();
  }
  if (words.length > 0) throw misuse(`The word ${quoted(words[0])} is one too many`);
  return named;
}

function unknownFlag(command: Command, name: string): InputError {
  const known = Object.keys(command.flags).map((flag) => `--${flag}`);
  const owners = COMMANDS.filter(({ flags }) => Object.hasOwn(flags, name.replace(/^--/, '')));
  // Whoever writes --graphs has several in mind, which --graph would refuse.
  const isNear =
    name !== '--graphs' && (known.includes(`${name}s`) || known.includes(name.replace(/s$/, '')));
  const own = nameOf(command);
  if (owners.length === 0 || isNear) return unknownName(`flag of ${own} called`, name, known);
  const advice =
    own === 'claims' && name === '--figure'
      ? 'With --html, the page draws the run of a refuted claim.'
      : `See holecheck ${name === '--graphs' ? 'sweep' : own} --help.`;
  return new InputError(
    `${own} does not take ${name}, which is for ${listed(owners.map(nameOf))}. ${advice}`,
  );
}

function requireFreePlaces(outputs: readonly [string, string][], inputs: readonly string[]): void {
  // A word with no dot or slash in it is more likely the name of a protocol than that of a file.
  const read = inputs.filter((word) => /[./\\]/.test(word) && isFile(word)).map(realPath);
  const places = new Map<string, string>();
  for (const [name, path] of outputs) {
    if (path === devNull) continue;
    const place = streamOf(path) ?? realPath(path);
    if (read.includes(place))
      throw new InputError(`--${name} would write over ${path}, which the command reads.`);
    const other = places.get(place);
    if (other) throw new InputError(`--${other} and --${name} would write to the same place.`);
    places.set(place, name);
  }
}

function isFile(path: string): boolean {
  return existsSync(path) && statSync(path).isFile();
}

function camelCase(name: string): string {
  return name.replace(/-(\w)/g, (_, letter: string) => letter.toUpperCase());
}
