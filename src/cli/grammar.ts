// A command's module is loaded only once it is chosen, which keeps --help quick.

import { readFileSync } from 'node:fs';
import yargs, { type Options } from 'yargs';
import { InputError } from '../support/errors.js';
import { unknownName } from '../support/unknown-name.js';
import { ENGINE_FLAGS, flag, HTML_FLAG, MODEL_FLAGS, NETWORK_FLAGS } from './flags.js';
import { PROPERTY_FLAG, ROUNDS_FLAG, valued } from './flags.js';
import type { Outcome } from './output.js';

interface Command {
  readonly usage: string;
  readonly summary: string;
  readonly flags: Record<string, Options>;
  readonly example: string;
  readonly load: () => Promise<{ run(args: never): Outcome | Promise<Outcome> }>;
}

const INSTANCE_FLAGS = { ...NETWORK_FLAGS, ...MODEL_FLAGS, ...ENGINE_FLAGS };

const COMMANDS: readonly Command[] = [
  {
    usage: 'claims [ids..]',
    summary: "Check the paper's claims, or explain some",
    flags: {
      'max-nodes': valued('Cover every network of up to this many nodes'),
      strict: flag('Exit with 1 if a claim is refuted'),
      ...HTML_FLAG,
    },
    example: 'claims lemma-9',
    load: () => import('./commands/claims.js'),
  },
  {
    usage: 'check <target>',
    summary: 'Check a protocol, or a file of yours',
    flags: {
      ...INSTANCE_FLAGS,
      ...ROUNDS_FLAG,
      ...PROPERTY_FLAG,
      trace: valued('Write the first counterexample to this file'),
      ...HTML_FLAG,
    },
    example: 'check coloring --graph ring:6 --p 1/2 --delta 1%',
    load: () => import('./commands/check.js'),
  },
  {
    usage: 'tune <target>',
    summary: 'Find the least Δ with error at most δ',
    flags: INSTANCE_FLAGS,
    example: 'tune algo2 --graph petersen --delta 1e-6',
    load: () => import('./commands/tune.js'),
  },
  {
    usage: 'sweep <target>',
    summary: 'Check a protocol on many networks',
    flags: {
      nodes: valued('Every ordered network with this many nodes'),
      graphs: valued('Every graph of a graph6 file, or - for standard input'),
      random: valued('This many random networks'),
      seed: valued('The seed for --random (default: a new one)'),
      'max-nodes': valued('The largest size for --random (default: 8)'),
      out: valued('Record results in this file, and resume from it'),
      shard: valued('I/N: do only the Ith of N shares, counting from 1'),
      ...MODEL_FLAGS,
      ...ROUNDS_FLAG,
      ...PROPERTY_FLAG,
      ...ENGINE_FLAGS,
    },
    example: 'sweep coloring --nodes 6 --out six.jsonl',
    load: () => import('./commands/sweep.js'),
  },
  {
    usage: 'merge <files..>',
    summary: 'Sum up the --out files of all shards',
    flags: {},
    example: 'merge shard-*.jsonl',
    load: () => import('./commands/merge.js'),
  },
  {
    usage: 'export <target>',
    summary: 'Write the state space for another tool',
    flags: {
      format: valued('prism, drn or dot'),
      out: valued('The file, or the stem of the files for prism'),
      ...INSTANCE_FLAGS,
      ...ROUNDS_FLAG,
      ...PROPERTY_FLAG,
    },
    example: 'export a0 --graph ring:4 --hole 3 --format prism --out a0',
    load: () => import('./commands/export.js'),
  },
  {
    usage: 'replay <trace> [model]',
    summary: 'Re-run a trace through the plain model',
    flags: { inner: valued('Your inner protocol, if the trace is of one'), ...HTML_FLAG },
    example: 'replay found.itf.json ./mine.ts',
    load: () => import('./commands/replay.js'),
  },
  {
    usage: 'list',
    summary: 'Name the protocols and graph families',
    flags: {},
    example: 'list',
    load: () => import('./commands/list.js'),
  },
];

const EPILOGUE = 'Exit codes: 0 all holds, 1 violated, 2 bad input or model, 3 inconclusive.';

export interface Request {
  readonly isJson: boolean;
  run(): Promise<Outcome>;
}

/** Undefined where yargs has answered by itself, as it does for --help. */
export async function parseCommandLine(words: readonly string[]): Promise<Request | undefined> {
  const names = COMMANDS.map(({ usage }) => usage.split(' ')[0]);
  if (words.length > 0 && !words[0].startsWith('-') && ![...names, 'help'].includes(words[0])) {
    throw unknownName('command', words[0], names);
  }
  let request: Request | undefined;
  const parser = yargs(words.length > 0 ? words : ['--help'])
    .scriptName('holecheck')
    .locale('en')
    .usage(
      'An exact model checker for randomized mobile-agent protocols.\n\n$0 <command> [options]',
    )
    .parserConfiguration({
      'boolean-negation': false,
      'dot-notation': false,
      'greedy-arrays': false,
      'parse-numbers': false,
      'parse-positional-numbers': false,
    })
    .option('json', flag('Print one JSON document and nothing else'))
    .version(ownVersion())
    .alias('help', 'h')
    .epilogue(EPILOGUE)
    .demandCommand(1, 'Name a command')
    .strict()
    .exitProcess(false)
    .fail((message: string | null, error: Error | undefined) => {
      throw error instanceof InputError
        ? error
        : new InputError(`${message ?? error?.message}; see --help.`);
    });
  for (const { usage, summary, flags, example, load } of COMMANDS) {
    parser.command(
      usage,
      summary,
      (command) => command.options(flags).example(`$0 ${example}`, ''),
      (args) => {
        requireSingleValues(flags, args);
        request = {
          isJson: args.json === true,
          run: async () => (await load()).run(args as never),
        };
      },
    );
  }
  await parser.parseAsync();
  return request;
}

function requireSingleValues(flags: Command['flags'], args: Record<string, unknown>): void {
  const repeated = Object.keys(flags).find(
    (name) => !flags[name].array && Array.isArray(args[name]),
  );
  if (repeated) throw new InputError(`--${repeated} is given more than once.`);
}

function ownVersion(): string {
  const manifest = readFileSync(new URL('../../../package.json', import.meta.url), 'utf8');
  return (JSON.parse(manifest) as { version: string }).version;
}
