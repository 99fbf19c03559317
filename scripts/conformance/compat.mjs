import { readFileSync, writeFileSync } from 'node:fs';
import { createRequire } from 'node:module';
import { join } from 'node:path';
import { compareFiles } from '../../dist/lib/index.mjs';
import { scratch } from './run.mjs';

const { apiCompare } = createRequire(import.meta.url)('api-smart-diff');

// The pairs on which we differ on purpose. They count as misses in the score,
// but do not fail the run.
const OPTIONAL = 'a new optional property is minor';
const INTENDED = {
  'json-schema-diff/const/const_in_any_of_3': OPTIONAL,
  'json-schema-diff/properties/add': OPTIONAL,
  'json-schema-diff/properties/add_property_in_array': OPTIONAL,
  'json-schema-diff/properties/add_property_in_array_of_any_of': OPTIONAL,
  'oasdiff/TestBreaking_GeneralizedPattern':
    'a response may only narrow, and this one drops its pattern',
};

function ours({ before, after }, strict) {
  const root = scratch();
  const files = Object.entries({ before, after }).map(([name, value]) => {
    writeFileSync(join(root, `${name}.json`), JSON.stringify(value));
    return join(root, `${name}.json`);
  });
  return compareFiles(...files, strict).breaking;
}

function peer({ before, after }) {
  try {
    return apiCompare(before, after).diffs.some(
      ({ type }) => type === 'breaking',
    );
  } catch {
    return undefined;
  }
}

export function* compat(data) {
  for (const file of ['json-schema-diff', 'oasdiff']) {
    const pairs = readFileSync(join(data, `compat/${file}.jsonl`), 'utf8')
      .trim()
      .split('\n')
      .map(JSON.parse);
    for (const breaking of [true, false]) {
      const some = pairs.filter((pair) => pair.breaking === breaking);
      const score = (judge) =>
        some.filter((pair) => judge(pair) === breaking).length;
      const missed = some.filter((pair) => ours(pair) !== breaking);
      const scores = `${some.length - missed.length} of ${some.length}; with --strict ${score((pair) => ours(pair, true))}; api-smart-diff ${score(peer)}`;
      const details = missed
        .map(({ id }) => `\n       ${id}: ${INTENDED[id] ?? 'not intended'}`)
        .join('');
      yield {
        ok: missed.every(({ id }) => id in INTENDED),
        text: `${file}, ${breaking ? 'breaking' : 'safe'} pairs: ${scores}${details}`,
      };
    }
  }
}
