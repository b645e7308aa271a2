#!/usr/bin/env node
import { obey } from './grammar.js';
import { deliver, fail, keepStdoutForResults } from './output.js';

const words = process.argv.slice(2);
const isJson = words.includes('--json');
keepStdoutForResults();
try {
  deliver(await obey(words), isJson);
} catch (thrown) {
  fail(thrown, isJson);
}
