import { createRequire } from 'node:module';
import { pathToFileURL } from 'node:url';
import { expect, test } from '@jest/globals';
import Ajv4 from 'ajv-draft-04';
import addFormats from 'ajv-formats';
import { folder, git, repository, semverist, write } from '../support/files.js';
import { project } from '../support/trees.js';

const $schema = 'https://json-schema.org/draft/2020-12/schema';

/** A shallow clone without tags, in which a tagged version has been edited. */
function editedClone() {
  const origin = repository({
    'versions/1/user.json': { rate: 1 },
    'versions/1/1/.gitkeep': '',
    'versions/1/2/.gitkeep': '',
    'semverist.yml': 'frozen: tags',
  });
  git(origin, 'tag', 'v1.1.0');
  const root = folder();
  const url = pathToFileURL(origin).href;
  git(root, 'clone', '--quiet', '--depth=1', '--no-tags', url, '.');
  return write(root, { 'versions/1/user.json': { rate: 2 } });
}

function checkAsSarif(root) {
  const flags = ['--base', 'HEAD', '--format', 'sarif'];
  const { status, stdout } = semverist(root, 'check', ...flags);
  return { status, sarif: JSON.parse(stdout) };
}

test('`frozen: tags` works in a shallow clone', () => {
  const { status, sarif } = checkAsSarif(editedClone());
  expect([status, sarif.runs[0].results]).toMatchObject([
    1,
    [{ ruleId: 'frozen-changed', properties: { versions: ['1.1.0'] } }],
  ]);
});

test('the SARIF is valid', () => {
  const { sarif } = checkAsSarif(editedClone());
  const schema = createRequire(import.meta.url)(
    '@microsoft/jest-sarif/lib/schemas/sarif-2.1.0-rtm.5.json',
  );
  const ajv = addFormats(
    new Ajv4({ strict: false, unicodeRegExp: false, validateSchema: false }),
  );
  expect([ajv.validate(schema, sarif), ajv.errors]).toEqual([true, null]);
});

test('a guard does not stop `compose`', () => {
  expect(semverist(editedClone(), 'compose').status).toBe(0);
});

test('Ajv works in the bundle', () => {
  const root = write(
    project({ '1/a.json': { at: 'x' } }, { schemas: { a: 's.json' } }),
    {
      's.json': { $schema, properties: { at: { format: 'date' } } },
    },
  );
  expect(semverist(root, 'check')).toMatchObject({
    status: 1,
    stdout: expect.stringContaining('must match format'),
  });
});
