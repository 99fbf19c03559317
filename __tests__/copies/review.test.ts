import { chmodSync } from 'node:fs';
import { join } from 'node:path';
import { describe, expect, test } from '@jest/globals';
import {
  afterCommit,
  afterEdits,
  reportOf,
  rulesOf,
  schema,
  watched,
} from '../support/copies.js';
import { commit, git, repository, semverist, write } from '../support/files.js';

const API = 'api/{version}/';
const dangling = schema({ a: { $ref: '#/definitions/gone' } });

describe('a copy is what it says', () => {
  test('no rule of inheritance speaks, and markers are data', () => {
    const files = {
      'api/1.0/default.json': { a: '$delete' },
      'api/1.0/b.txt': '$delete',
      'api/1.1/c.json': '',
      'api/1.1/d.json': { $local: 1 },
    };
    const root = watched(API, files);
    expect(reportOf(root, 'check').findings).toEqual([]);
    expect(JSON.parse(semverist(root, 'compose').stdout)).toEqual({
      '1.0': { 'b.txt': '$delete', default: { a: '$delete' } },
      '1.1': { c: null, d: { $local: 1 } },
    });
  });

  test.each([afterEdits, afterCommit])(
    'an edit changes its own version alone (%p)',
    (review) => {
      const report = review(
        watched(API, {
          'api/2.9/a.json': { x: 1 },
          'api/2.20/a.json': { x: 1 },
        }),
        {
          'api/2.20/a.json': { x: 2 },
        },
      );
      expect(report.versions).toEqual({
        all: ['2.9', '2.20'],
        added: [],
        removed: [],
        changed: ['2.20'],
      });
      expect(report.changes).toEqual([
        {
          attribute: 'a',
          path: '/x',
          kind: 'changed',
          before: 1,
          after: 2,
          impact: 'patch',
          versions: ['2.20'],
          file: 'api/2.20/a.json',
          line: 2,
          inheritedBy: [],
        },
      ]);
    },
  );

  test('data without a known ending is known by its content', () => {
    const report = afterEdits(watched(API, { 'api/1.0/.rc': { x: 1 } }), {
      'api/1.0/.rc': { x: 2 },
    });
    expect(report.changes).toMatchObject([{ attribute: '.rc', path: '/x' }]);
  });

  test('the executable bit counts', () => {
    const root = watched(
      API,
      { 'api/1.0/run.sh': 'true\n' },
      { frozen: '1.0' },
    );
    chmodSync(join(root, 'api/1.0/run.sh'), 0o755);
    const report = afterEdits(root, {});
    expect(report.changes).toMatchObject([
      { attribute: 'run.sh', executable: true },
    ]);
    expect(rulesOf(report)).toEqual(['frozen-changed']);
  });

  test('a file that git ignores is no part of a version', () => {
    const root = watched(API, { 'api/1.0/a.md': 'a', '.gitignore': '*.log' });
    expect(afterEdits(root, { 'api/1.0/build.log': 'x' }).changes).toEqual([]);
  });

  test('a change of comments alone is named, but is no change', () => {
    const report = afterEdits(watched(API, { 'api/1.0/a.yaml': 'x: 1\n' }), {
      'api/1.0/a.yaml': '# why\nx: 1\n',
    });
    expect([report.changes, report.notes]).toEqual([
      [],
      ['Only comments or formatting changed in `api/1.0/a.yaml`.'],
    ]);
  });

  test('only the touched files are read', () => {
    const root = watched(API, {
      'api/1.0/a.json': { x: 0 },
      'api/1.1/b.json': { x: 1 },
    });
    const blob = git(root, 'rev-parse', 'HEAD:api/1.0/a.json');
    commit(root, { 'api/1.1/b.json': { x: 2 } });
    write(root, {
      [`.git/objects/${blob.slice(0, 2)}/${blob.slice(2)}`]: null,
    });
    expect(
      reportOf(root, 'check', '--base', 'HEAD^', '--head', 'HEAD').versions
        .changed,
    ).toEqual(['1.1']);
    expect(semverist(root, 'check', '--head', 'HEAD').stderr).toContain(
      'git has no content for `api/1.0/a.json`',
    );
  });
});

describe('data that does not parse', () => {
  test('is an error when the change breaks it', () => {
    const report = afterEdits(watched(API, { 'api/1.0/a.json': { x: 1 } }), {
      'api/1.0/a.json': '{\n"x": ,\n}',
    });
    expect(report).toMatchObject({
      status: 1,
      findings: [{ rule: 'unreadable', line: 2 }],
      versions: { changed: ['1.0'] },
    });
  });

  test('is text when the base could not parse it either, and in a version copied from that', () => {
    const root = watched(API, { 'api/1.0/a.json': '{ oops\n' });
    const report = afterEdits(root, {
      'api/1.0/a.json': '{ oops\nmore\n',
      'api/1.1/a.json': '{ oops\nother\n',
    });
    expect(report).toMatchObject({ status: 0, findings: [] });
    expect(report.changes[0].diff).toContain('+more');
  });

  test('is text when it is a template', () => {
    const root = watched(API, {
      'api/1.0/a.yaml': '{{- if .on }}\nx: {{ .x }}\n{{- end }}\n',
      'api/1.0/b.yaml': 'x: !Ref y\n',
    });
    expect(reportOf(root, 'check').findings).toEqual([]);
  });

  test('does not pass for a template by what its text had before', () => {
    const text = 'note: |\n  {{ name }}\n';
    expect(
      rulesOf(
        afterEdits(watched(API, { 'api/1.0/a.yaml': text }), {
          'api/1.0/a.yaml': `${text}x: [\n`,
        }),
      ),
    ).toEqual(['unreadable']);
  });

  test('is not blamed, once it is mended, for the faults that it hid', () => {
    const mended = 'type: object\nproperties:\n  a: { $ref: "#/gone" }\n';
    const report = afterEdits(
      watched(API, { 'api/1.0/a.yaml': `${mended}type: object\n` }),
      {
        'api/1.0/a.yaml': mended,
      },
    );
    expect(report).toMatchObject({
      status: 0,
      findings: [{ rule: 'dangling-ref', standing: true }],
    });
  });
});

describe('standing findings', () => {
  test('fail nothing with a base, and fail without one', () => {
    const root = watched(API, { 'api/1.0/a.json': dangling });
    const report = afterEdits(root, {
      'api/1.0/a.json': { title: 'moved down', ...dangling },
    });
    expect(report).toMatchObject({
      status: 0,
      findings: [{ rule: 'dangling-ref', standing: true, severity: 'notice' }],
    });
    expect(reportOf(root, 'check').status).toBe(1);
  });

  test('do not cover a second use of the same reference', () => {
    const twice = schema({ b: dangling.properties.a, ...dangling.properties });
    const { status, findings } = afterEdits(
      watched(API, { 'api/1.0/a.json': dangling }),
      {
        'api/1.0/a.json': twice,
      },
    );
    expect([
      status,
      findings.map(({ line, standing }) => [line, standing]),
    ]).toEqual([
      1,
      [
        [6, undefined],
        [9, true],
      ],
    ]);
  });

  test('stay standing in a version that is copied from theirs', () => {
    const report = afterEdits(watched(API, { 'api/1.0/a.json': dangling }), {
      'api/1.1/a.json': { title: 'new', ...dangling },
    });
    expect(report).toMatchObject({
      status: 0,
      findings: [{ versions: ['1.1'], standing: true }],
    });
  });
});

describe('references', () => {
  const target = schema({}, { definitions: { id: { type: 'string' } } });

  test('an untouched file that refers to a touched one is checked', () => {
    const root = watched(API, {
      'api/1.0/a.json': schema({ id: { $ref: 'b.json#/definitions/id' } }),
      'api/1.0/b.json': target,
    });
    expect(
      afterEdits(root, { 'api/1.0/b.json': schema({}) }).findings,
    ).toMatchObject([{ rule: 'dangling-ref', file: 'api/1.0/b.json' }]);
  });

  test.each([afterEdits, afterCommit])(
    'a file beside the versions is found, and missed when it loses the target (%p)',
    (review) => {
      const root = watched(API, {
        'api/1.0/a.json': schema({
          id: { $ref: '../../shared/b.json#/definitions/id' },
        }),
        'shared/b.json': target,
      });
      expect(reportOf(root, 'check').findings).toEqual([]);
      expect(review(root, { 'shared/b.json': schema({}) })).toMatchObject({
        status: 1,
        findings: [{ file: 'api/1.0/a.json' }],
      });
    },
  );

  test('another series that refers to a deleted file is checked', () => {
    const root = watched('{name}-{version}.json', {
      'a-1.0.json': schema({ id: { $ref: 'b-1.0.json' } }),
      'b-1.0.json': target,
      'b-1.1.json': target,
    });
    expect(afterEdits(root, { 'b-1.0.json': null }).findings).toMatchObject([
      { project: 'a', rule: 'dangling-ref' },
    ]);
  });

  test('a published schema may name its sibling without the ending', () => {
    const files = {
      'api/1.0/a.json': schema(
        { b: { $ref: 'b' } },
        { $id: 'https://example.com/a.json' },
      ),
      'api/1.0/b.json': target,
    };
    expect(reportOf(watched(API, files), 'check').findings).toEqual([]);
  });
});

describe('guards', () => {
  const files = {
    'api/1.0/a.json': schema({ id: { type: 'string' } }),
    'api/1.0/page.md': 'x',
    'api/1.0/data.json': { k: 1 },
  };

  test('`semver-violation` speaks of a schema, and not of a page or plain data', () => {
    const report = afterEdits(watched(API, files), {
      'api/1.1/a.json': schema({ id: { type: 'integer' } }),
      'api/1.1/data.json': {},
    });
    expect(report.findings).toMatchObject([
      { rule: 'semver-violation', file: 'api/1.1/a.json' },
    ]);
  });

  test('`semver-violation` speaks of an edit that makes a version break the one before', () => {
    const root = watched(API, {
      ...files,
      'api/1.1/a.json': files['api/1.0/a.json'],
    });
    expect(
      rulesOf(
        afterEdits(root, {
          'api/1.1/a.json': schema({ id: { type: 'integer' } }),
        }),
      ),
    ).toEqual(['breaking-change', 'semver-violation']);
  });

  test('an undecided edit of two versions is no break between them', () => {
    // The prover gives up before the end of so long a chain.
    const LENGTH = 300;
    const link = (n) => ({ items: { $ref: `#/definitions/${n}` } });
    const links = Array.from({ length: LENGTH }, (_, n) => [n, link(n + 1)]);
    const endingIn = (last) =>
      schema(
        { list: link(0) },
        { definitions: Object.fromEntries([...links, [LENGTH, last]]) },
      );
    const root = watched(API, {
      'api/1.0/a.json': endingIn({ maximum: 5 }),
      'api/1.1/a.json': endingIn({ maximum: 9 }),
    });
    const report = afterEdits(root, {
      'api/1.0/a.json': endingIn({ maximum: 5, maxLength: 5 }),
      'api/1.1/a.json': endingIn({ maximum: 9, maxLength: 9 }),
    });
    expect(report.changes).toMatchObject([
      { rule: 'schema-maybe-narrowed' },
      { rule: 'schema-maybe-narrowed' },
    ]);
    expect(rulesOf(report)).toEqual(['breaking-change']);
  });

  test('a date promises nothing', () => {
    const root = watched(API, {
      'api/2025-01-01/a.json': files['api/1.0/a.json'],
    });
    expect(
      afterEdits(root, {
        'api/2025-06-18/a.json': schema({ id: { type: 'integer' } }),
      }),
    ).toMatchObject({
      findings: [],
      impact: 'minor',
    });
  });

  test('`frozen: tags` takes a tag in any spelling', () => {
    const root = watched(
      API,
      { ...files, 'api/1.1/page.md': 'y' },
      { frozen: 'tags' },
    );
    git(root, 'tag', 'v1.0.0');
    expect(
      afterEdits(root, { 'api/1.0/data.json': null, 'api/1.1/page.md': 'z' })
        .findings,
    ).toMatchObject([{ rule: 'frozen-changed', versions: ['1.0'] }]);
  });

  test('a pattern that leaves the list is reviewed once more', () => {
    const root = watched(
      [API, 'docs/{version}/'],
      { ...files, 'docs/1.0/a.md': 'a' },
      { frozen: '1.0' },
    );
    const report = afterEdits(root, {
      'semverist.json': { copies: 'docs/{version}/', frozen: '1.0' },
      'api/1.0/page.md': 'y',
    });
    expect([rulesOf(report), report.loosened]).toEqual([
      ['frozen-changed'],
      ['`api/{version}/` is no longer among `copies`'],
    ]);
  });

  test('`schemas` judges the edited copy, and every copy when the schema changes', () => {
    const limit = (minimum) => schema({ k: { minimum } });
    const root = watched(
      API,
      { ...files, 'rules/data.json': limit(1) },
      { schemas: { 'data.json': 'rules/data.json' } },
    );
    expect(
      rulesOf(afterEdits(root, { 'api/1.0/data.json': { k: 0 } })),
    ).toEqual(['schema-invalid']);
    expect(
      rulesOf(
        afterEdits(root, {
          'api/1.0/data.json': { k: 1 },
          'rules/data.json': limit(2),
        }),
      ),
    ).toEqual(['schema-invalid']);
  });
});

describe('series', () => {
  const files = {
    's/order/1.0.json': { a: 1 },
    's/user/2025-01-01.json': { b: 1 },
  };

  test('are reported as projects, and the untouched ones are passed over', () => {
    const report = afterEdits(watched('s/{name}/{version}.json', files), {
      's/order/1.1.json': { a: 2 },
    });
    expect(report.projects).toMatchObject([
      { project: 'order', versions: { added: ['1.1'] } },
      { project: 'user', skipped: true },
    ]);
  });

  test("in a monorepo stand under their project's name", () => {
    const root = repository({
      'semverist.yml': 'projects: [p]',
      'p/semverist.yml': 'copies: s/{name}/{version}.json',
      'p/s/order/1.0.json': { a: 1 },
    });
    expect(
      afterEdits(root, { 'p/s/order/1.0.json': { a: 2 } }).changes,
    ).toMatchObject([{ project: 'p/order' }]);
  });
});

describe('a configuration that one side lacks', () => {
  const files = { 'api/1.0/a.json': dangling, 'api/1.1/a.json': { x: 1 } };

  test('the change that brings it says what is watched, and reports no change', () => {
    expect(
      afterEdits(repository(files), { 'semverist.yml': `copies: ${API}` }),
    ).toMatchObject({
      status: 0,
      changes: [],
      findings: [],
      notes: ['`api/{version}/` is now watched: 2 versions, `1.0` to `1.1`.'],
    });
  });

  test("`--head` reads a past commit with the working tree's", () => {
    const root = repository(files);
    commit(root, { 'api/1.1/a.json': { x: 2 } });
    write(root, { 'semverist.yml': `copies: ${API}` });
    expect(
      reportOf(root, 'check', '--base', 'HEAD^', '--head', 'HEAD'),
    ).toMatchObject({
      versions: { changed: ['1.1'] },
      notes: [],
    });
  });

  test('copies that move with their pattern have not changed', () => {
    const root = watched(API, files);
    git(root, 'mv', 'api', 'spec');
    expect(
      afterEdits(root, { 'semverist.json': { copies: 'spec/{version}/' } }),
    ).toMatchObject({
      impact: 'none',
      loosened: [],
    });
  });

  test('copies that become a tree have not changed', () => {
    const root = watched(
      API,
      { 'api/1.0/a.json': { x: 1, y: 1 }, 'api/1.1/a.json': { x: 2, y: 1 } },
      { frozen: '1.0' },
    );
    const tree = {
      api: null,
      'semverist.json': { frozen: '1.0' },
      'versions/1.0.0/a.json': { x: 1, y: 1 },
      'versions/1.1.0/a.json': { x: 2 },
    };
    expect(afterEdits(root, tree)).toMatchObject({ status: 0, impact: 'none' });
  });
});

test("a schema under a vendor's own `$schema`, in a file without an ending, keeps SchemaVer's promise", () => {
  const event = (more) =>
    schema(
      { a: { type: 'string' } },
      { $schema: 'http://vendor.example/self-desc/jsonschema/1-0-0#', ...more },
    );
  const root = watched('s/{version}', { 's/1-0-0': event({}) });
  expect(
    rulesOf(afterEdits(root, { 's/1-0-1': event({ required: ['a'] }) })),
  ).toEqual(['semver-violation']);
  expect(rulesOf(afterEdits(root, { 's/1-0-1': '{ "a": ' }))).toEqual([
    'unreadable',
  ]);
});

test('findings stay standing when their version or their file is renamed', () => {
  const root = watched(API, {
    'api/1.0/bad.json': '{',
    'api/1.0/a.json': dangling,
  });
  git(root, 'mv', 'api/1.0', 'api/1.1');
  git(root, 'mv', 'api/1.1/a.json', 'api/1.1/b.json');
  expect(afterEdits(root, {})).toMatchObject({
    status: 0,
    findings: [{ file: 'api/1.1/b.json', standing: true }],
  });
});

test('a deleted file beside the versions is missed under a remote `$id` too', () => {
  const order = schema(
    { a: { $ref: '../../common/d.json' } },
    { $id: 'https://example.com/1.0/order.json' },
  );
  const root = watched(API, {
    'api/1.0/order.json': order,
    'common/d.json': schema({}),
  });
  expect(rulesOf(afterEdits(root, { common: null }))).toEqual(['dangling-ref']);
});

test('the last copies that a change deletes are reported as gone', () => {
  const report = afterEdits(watched(API, { 'api/1.0/a.md': 'a' }), {
    api: null,
  });
  expect(report).toMatchObject({
    status: 1,
    versions: { removed: ['1.0'] },
    findings: [{ rule: 'bad-version' }],
  });
});

test('`--head` reads a tree from before it was moved', () => {
  const root = repository({ 'versions/1.0.0/a.json': {} });
  commit(root, {
    versions: null,
    'api/1.0.0/a.json': {},
    'semverist.yml': 'source: api',
  });
  expect(reportOf(root, 'check', '--head', 'HEAD^')).toMatchObject({
    status: 0,
    versions: { all: ['1.0.0'] },
  });
});
