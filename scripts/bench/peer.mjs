// Compares two files with api-smart-diff, and prints the number of its breaking
// changes.
import { readFileSync } from 'node:fs';
import { createRequire } from 'node:module';

const require = createRequire(import.meta.url);

function read(path) {
  const text = readFileSync(path, 'utf8');
  if (path.endsWith('.json')) return JSON.parse(text);
  try {
    return require('js-yaml').load(text);
  } catch {
    // The slower parser takes a closing bracket at its key's indentation.
    return require('yaml').parse(text);
  }
}

const { diffs } = require('api-smart-diff').apiCompare(
  ...process.argv.slice(2).map(read),
);
console.log(diffs.filter(({ type }) => type === 'breaking').length);
