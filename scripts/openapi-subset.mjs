// Copies what the loopback GitHub needs out of GitHub's OpenAPI description
// (the npm package @octokit/openapi). Usage: node scripts/openapi-subset.mjs
// PATH/TO/node_modules/@octokit/openapi
import { copyFileSync, readFileSync, writeFileSync } from 'node:fs';
import { join } from 'node:path';
import { fileURLToPath } from 'node:url';
import { format, resolveConfig } from 'prettier';

const OPERATIONS = [
  'users/get-authenticated',
  'repos/compare-commits-with-basehead',
  'pulls/get',
  'pulls/list-files',
  'pulls/list-review-comments',
  'pulls/create-review-comment',
  'pulls/delete-review-comment',
  'issues/list-comments',
  'issues/create-comment',
  'issues/update-comment',
  'issues/delete-comment',
  'git/create-blob',
  'git/create-tree',
  'git/create-commit',
  'git/get-ref',
  'git/get-tag',
  'git/create-ref',
  'git/update-ref',
  'repos/get-release-by-tag',
  'repos/create-release',
  'pulls/list',
  'pulls/create',
  'pulls/update',
];

const [source] = process.argv.slice(2);
if (!source) {
  console.error(
    'Install @octokit/openapi anywhere (it is large), and give its folder as the argument.',
  );
  process.exit(2);
}
const read = (name) => JSON.parse(readFileSync(join(source, name), 'utf8'));
const description = read('generated/api.github.com.json');

/**
 * Inlines references and drops prose. Under `properties`, the keys are names
 * and all of them stay.
 */
function bare(node, keysAreNames = false) {
  if (Array.isArray(node)) return node.map((item) => bare(item));
  if (typeof node !== 'object' || node === null) return node;
  if (node.$ref) {
    return bare(
      node.$ref
        .split('/')
        .slice(1)
        .reduce((at, key) => at[key], description),
    );
  }
  const kept = Object.entries(node).filter(
    ([key]) =>
      keysAreNames || !/^(description|title|examples?|x-.*)$/.test(key),
  );
  return Object.fromEntries(
    kept.map(([key, value]) => [
      key,
      bare(value, !keysAreNames && key === 'properties'),
    ]),
  );
}

const operations = {};
for (const [path, methods] of Object.entries(description.paths)) {
  for (const [method, operation] of Object.entries(methods)) {
    if (!OPERATIONS.includes(operation.operationId)) continue;
    operations[`${method.toUpperCase()} ${path}`] = {
      parameters: bare(operation.parameters ?? []),
      body: bare(operation.requestBody?.content['application/json'].schema),
      statuses: Object.keys(operation.responses).map(Number),
    };
  }
}
if (Object.keys(operations).length !== OPERATIONS.length) {
  throw new Error('An operation was not found.');
}

const folder = fileURLToPath(
  new URL('../__tests__/support/github', import.meta.url),
);
const file = join(folder, 'openapi.json');
const credit = `Extracted by scripts/openapi-subset.mjs from GitHub's REST API description, as published in @octokit/openapi ${read('package.json').version}. See openapi.LICENSE.`;
const options = { ...(await resolveConfig(file)), filepath: file };
writeFileSync(
  file,
  await format(JSON.stringify({ credit, operations }), options),
);
copyFileSync(join(source, 'LICENSE'), join(folder, 'openapi.LICENSE'));
