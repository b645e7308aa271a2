#!/usr/bin/env node
import { hideBin } from 'yargs/helpers';
import { parseCommandLine } from './grammar.js';
import { deliver, fail, keepStdoutForResults } from './output.js';

try {
  const request = await parseCommandLine(hideBin(process.argv));
  if (request) {
    keepStdoutForResults();
    deliver(await request.run(), request.isJson);
  }
} catch (thrown) {
  fail(thrown, process.argv.includes('--json'));
}
