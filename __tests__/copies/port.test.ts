import { chmodSync, statSync } from 'node:fs';
import { join } from 'node:path';
import { describe, expect, test } from '@jest/globals';
import { afterEdits, reportOf, rulesOf, watched } from '../support/copies.js';
import { readAll, semverist, write } from '../support/files.js';

const PATTERN = 'd/{version}/';
const PAGE =
  '# Scaling\n\nThe avarage is taken over a minute.\n\nSee the reference.\n';
const FIXED = PAGE.replace('avarage', 'average');

const inEach = (versions, name, content) =>
  Object.fromEntries(
    versions.map((version) => [`d/${version}/${name}`, content]),
  );
const THREE = inEach(['1.0', '1.1', '1.2'], 'a.md', PAGE);

function port(root, ...flags) {
  return {
    ...semverist(root, 'port', '--base', 'HEAD', ...flags),
    files: readAll(root),
  };
}

/** What becomes of a file in 1.1, when its namesake in 1.0 is edited. */
function ported(name, { before, after, target }) {
  const root = watched(PATTERN, {
    [`d/1.0/${name}`]: before,
    [`d/1.1/${name}`]: target,
  });
  const { status, files } = port(write(root, { [`d/1.0/${name}`]: after }));
  return { status, text: files[`d/1.1/${name}`] };
}

describe('port', () => {
  test('a name with more numbers does not make a longer version', () => {
    const root = watched(PATTERN, inEach(['2.0', '2.0.1'], 'a.md', PAGE));
    const edit = { 'd/2.0/a.md': `${PAGE}Install widget@2.0.0.\n` };
    expect(port(write(root, edit)).files['d/2.0.1/a.md']).toBe(
      `${PAGE}Install widget@2.0.1.\n`,
    );
  });

  test.each([
    [[], ['1.1', '1.2']],
    [
      ['--to', 'older'],
      ['1.0', '1.1'],
    ],
    [
      ['--to', 'all'],
      ['1.0', '1.1', '1.2'],
    ],
    [
      ['--to', '<1.1'],
      ['1.0', '1.1'],
    ],
    [['--dry-run'], ['1.1']],
  ])('with %j, the edit is then in %j', (flags, versions) => {
    const { status, files } = port(
      write(watched(PATTERN, THREE), { 'd/1.1/a.md': FIXED }),
      ...flags,
    );
    expect(status).toBe(0);
    expect(files).toMatchObject({
      ...THREE,
      ...inEach(versions, 'a.md', FIXED),
    });
  });

  test('a second run does nothing', () => {
    const root = write(watched(PATTERN, THREE), { 'd/1.0/a.md': FIXED });
    const { files } = port(root);
    expect(port(root)).toMatchObject({
      status: 0,
      files,
      stdout: expect.stringContaining('nothing to port'),
    });
  });

  test.each([
    [
      'by lines',
      'a.md',
      { before: PAGE, after: FIXED, target: `Intro\n\n${PAGE}` },
      `Intro\n\n${FIXED}`,
    ],
    [
      'by words where a line differs',
      'a.md',
      {
        before: PAGE,
        after: FIXED,
        target: PAGE.replace('a minute', 'a whole hour'),
      },
      FIXED.replace('a minute', 'a whole hour'),
    ],
    [
      'with the line ends of the target',
      'a.md',
      {
        before: PAGE,
        after: `${FIXED}More.\n`,
        target: PAGE.replaceAll('\n', '\r\n'),
      },
      `${FIXED}More.\n`.replaceAll('\n', '\r\n'),
    ],
    [
      "under the target's own name",
      'a.md',
      {
        before: 'See /docs/1.0/old for more.\n',
        after: 'See /docs/1.0/new for more.\n',
        target: 'See /docs/1.1/old for more.\n',
      },
      'See /docs/1.1/new for more.\n',
    ],
    [
      'with the number that tells history',
      'a.md',
      { before: PAGE, after: `${PAGE}\nAdded in 1.0.\n`, target: PAGE },
      `${PAGE}\nAdded in 1.0.\n`,
    ],
    [
      'by path in YAML',
      'a.yaml',
      {
        before: 'a: 1\nb:\n  c: 2\n',
        after: 'a: 1\nb:\n  c: 3\n',
        target: '# Head\nb: { d: "x", c: 2 } # note\na: 1\n',
      },
      '# Head\nb: { d: "x", c: 3 } # note\na: 1\n',
    ],
    [
      'by path in JSON',
      'a.json',
      {
        before: '{"a":{"b":1}}',
        after: '{"a":{"b":1,"c":[1.50]}}',
        target: '{\n\t"z": 1.0,\n\t"a": {\n\t\t"b": 1\n\t}\n}\n',
      },
      '{\n\t"z": 1.0,\n\t"a": {\n\t\t"b": 1,\n\t\t"c":[1.50]\n\t}\n}\n',
    ],
    [
      "a renamed key with the target's value",
      'a.yaml',
      {
        before: 'old:\n  n: 1\nz: 0\n',
        after: 'new:\n  n: 1\nz: 0\n',
        target: 'old:\n  n: 2\nz: 0\n',
      },
      'new:\n  n: 2\nz: 0\n',
    ],
  ])('merges %s', (_, name, texts, text) => {
    expect(ported(name, texts)).toEqual({ status: 0, text });
  });

  test.each([
    [
      'the same words were edited otherwise',
      'a.md',
      { before: PAGE, after: FIXED, target: PAGE.replace('avarage', 'median') },
    ],
    [
      'the place is gone',
      'a.md',
      { before: PAGE, after: FIXED, target: '# Other\n\nNothing alike.\n' },
    ],
    [
      'the value is another',
      'a.yaml',
      { before: 'a: 1\n', after: 'a: 2\n', target: 'a: 3\n' },
    ],
    [
      'the same line stands under another key',
      'a.yaml',
      {
        before: 'a:\n  type: text\n',
        after: 'a:\n  type: number\n',
        target: 'b:\n  type: text\n',
      },
    ],
    [
      'a renamed key was never there',
      'a.yaml',
      {
        before: 'old: [1]\nz: 0\n',
        after: 'new: [1]\nz: 0\n',
        target: 'z: 0\n',
      },
    ],
  ])('leaves a version unchanged where %s', (_, name, texts) => {
    expect(ported(name, texts)).toEqual({ status: 1, text: texts.target });
  });

  test("a version's own release is its own affair", () => {
    const texts = {
      before: 'Get keda-1.0.0.yaml\n',
      after: 'Get keda-1.0.2.yaml\n',
      target: 'Get keda-1.1.0.yaml\n',
    };
    expect(ported('a.md', texts)).toEqual({ status: 0, text: texts.target });
  });

  test('a version takes all of the edits or none', () => {
    const root = watched(PATTERN, {
      ...THREE,
      'd/1.0/b.md': 'one\n',
      'd/1.1/b.md': 'other\n',
      'd/1.2/b.md': 'one\n',
    });
    const { status, stdout, files } = port(
      write(root, { 'd/1.0/a.md': FIXED, 'd/1.0/b.md': 'two\n' }),
    );
    expect(status).toBe(1);
    expect(stdout).toContain(
      '1.1: left unchanged, since the edit does not fit d/1.1/b.md',
    );
    expect(files).toMatchObject({
      'd/1.1/a.md': PAGE,
      'd/1.2/a.md': FIXED,
      'd/1.2/b.md': 'two\n',
    });
  });

  test('new and deleted files follow, with their names and modes', () => {
    const root = watched(PATTERN, {
      ...THREE,
      ...inEach(['1.0', '1.1', '1.2'], 'old.md', 'old\n'),
    });
    write(root, { 'd/1.0/old.md': null, 'd/1.0/get-1.0.sh': 'fetch 1.0\n' });
    chmodSync(join(root, 'd/1.0/get-1.0.sh'), 0o755);
    const { files } = port(root);
    expect(
      Object.keys(files)
        .filter((path) => path.startsWith('d/1.2/'))
        .sort(),
    ).toEqual(['d/1.2/a.md', 'd/1.2/get-1.2.sh']);
    expect(files['d/1.2/get-1.2.sh']).toBe('fetch 1.2\n');
    expect(statSync(join(root, 'd/1.2/get-1.2.sh')).mode).toBe(
      statSync(join(root, 'd/1.0/get-1.0.sh')).mode,
    );
  });

  test('a frozen version stays as it is', () => {
    const root = write(watched(PATTERN, THREE, { frozen: '1.0' }), {
      'd/1.2/a.md': FIXED,
    });
    expect(
      reportOf(root, 'port', '--base', 'HEAD', '--to', 'all').versions,
    ).toMatchObject([
      { version: '1.0', outcome: 'frozen' },
      { version: '1.1', outcome: 'ported', files: ['d/1.1/a.md'] },
      { version: '1.2', outcome: 'has' },
    ]);
  });
});

describe('missed-version', () => {
  test('names the later versions that an edit fits, until they have it', () => {
    const root = watched(PATTERN, THREE);
    expect(afterEdits(root, { 'd/1.0/a.md': FIXED })).toMatchObject({
      status: 0,
      findings: [
        {
          rule: 'missed-version',
          severity: 'warning',
          file: 'd/1.0/a.md',
          line: 3,
          versions: ['1.1', '1.2'],
        },
      ],
    });
    port(root);
    expect(rulesOf(afterEdits(root, {}))).toEqual([]);
  });

  test('can be accepted by its id', () => {
    const root = watched(PATTERN, THREE);
    const [{ id }] = afterEdits(root, { 'd/1.1/a.md': FIXED }).findings;
    const accepting = {
      'semverist.json': {
        copies: PATTERN,
        accept: [{ id, reason: 'only here' }],
      },
    };
    expect(afterEdits(root, accepting).findings).toMatchObject([
      { severity: 'notice' },
    ]);
  });

  test('an edit of the newest version is only offered to the earlier ones', () => {
    expect(
      afterEdits(watched(PATTERN, THREE), { 'd/1.2/a.md': FIXED }),
    ).toMatchObject({
      findings: [],
      fitsEarlier: '1.1',
    });
  });

  test.each([
    ['is frozen', {}, { frozen: '1.2' }],
    ['has the edit', { 'd/1.2/a.md': FIXED }, {}],
    [
      'says something else there',
      { 'd/1.2/a.md': PAGE.replace('avarage', 'median') },
      {},
    ],
  ])('a version that %s is not missed', (_, files, settings) => {
    const root = watched(PATTERN, { ...THREE, ...files }, settings);
    expect(rulesOf(afterEdits(root, { 'd/1.1/a.md': FIXED }))).toEqual([]);
  });

  test('a new version that was copied before the fix is missed', () => {
    const report = afterEdits(watched(PATTERN, THREE), {
      'd/1.2/a.md': FIXED,
      'd/1.3/a.md': PAGE,
    });
    expect(report.findings).toMatchObject([
      { rule: 'missed-version', versions: ['1.3'] },
    ]);
  });

  test("a new version's own row in a table of versions is not", () => {
    const root = watched(PATTERN, {
      'd/1.0/a.md': 'Tested with:\n| v1.0 | TBD |\n',
    });
    const edits = {
      'd/1.0/a.md': 'Tested with:\n| v1.0 | 35 |\n',
      'd/1.1/a.md': 'Tested with:\n| v1.1 | TBD |\n| v1.0 | 35 |\n',
    };
    expect(rulesOf(afterEdits(root, edits))).toEqual([]);
  });
});

describe('missed-version, in a large YAML file', () => {
  const schema = (name, help = 'The avarage – roughly.') =>
    `  ${name}:\n    type: string\n    description: ${help}\n`;
  const others = Array.from({ length: 3000 }, (_, at) => schema(`other${at}`));
  const large = (first, last = '') =>
    `# A remark.\nschemas:\n${first}${others.join('')}${last}end: true\n`;
  const [FIRST, LAST] = [schema('first'), schema('last')];
  const [NEW_FIRST, NEW_LAST] = ['first', 'last'].map((name) =>
    schema(name, 'The average – roughly.'),
  );
  const missed = (before, after, later) =>
    afterEdits(
      watched(PATTERN, { 'd/1.0/a.yaml': before, 'd/1.1/a.yaml': later }),
      { 'd/1.0/a.yaml': after },
    ).findings.flatMap(({ versions }) => versions);

  test.each([
    ['has more in other sections', large(FIRST + schema('more'), LAST), true],
    ['has the sections in another order', large(LAST, FIRST), true],
    ['has CRLF', large(FIRST, LAST).replaceAll('\n', '\r\n'), true],
    ['has only one of the edits', large(NEW_FIRST, LAST), true],
    ['has both edits', large(NEW_FIRST + schema('more'), NEW_LAST), false],
    ['says something else', large(FIRST, schema('last', 'Gone.')), false],
    ['lacks one of the sections', large(FIRST), false],
  ])(
    'an edit of two sections, where the later version %s',
    (_, later, fits) => {
      expect(
        missed(large(FIRST, LAST), large(NEW_FIRST, NEW_LAST), later),
      ).toEqual(fits ? ['1.1'] : []);
    },
  );

  test('a file of many bytes but few characters is still merged by its values', () => {
    const text = `notes: ${'平均'.repeat(15_000)}\nuser:\n  type: string\n`;
    expect(
      missed(text, `${text}  nullable: true\n`, `${text}  deprecated: true\n`),
    ).toEqual(['1.1']);
  });

  test('a new section is missed', () => {
    expect(missed(large(''), large(FIRST), large('', LAST))).toEqual(['1.1']);
  });

  test("a section that has the version's own name is found", () => {
    expect(
      missed(
        large(schema('v1.0')),
        large(schema('v1.0', 'Mended.')),
        large(schema('v1.1'), LAST),
      ),
    ).toEqual(['1.1']);
  });
});

describe('missed-version, of a whole file', () => {
  const pages = (version, names) =>
    Object.fromEntries(
      [...names].map((name) => [`d/${version}/${name}.md`, name]),
    );
  const missed = (later, edits) =>
    afterEdits(
      watched(PATTERN, { ...pages('1.0', 'abcde'), ...pages('1.1', later) }),
      edits,
    ).findings.flatMap(({ versions }) => versions);

  test.each([
    ['new', { 'd/1.0/new.md': PAGE }],
    ['deleted', { 'd/1.0/a.md': null }],
  ])('a %s file is missed in a version that has the same files', (_, edits) => {
    expect(missed('abcde', edits)).toEqual(['1.1']);
  });

  test('a new file is not missed in a version that has few of the others', () => {
    expect(missed('axyz', { 'd/1.0/new.md': PAGE })).toEqual([]);
  });

  test('an edit is not missed in a version that lacks the file', () => {
    expect(missed('bcde', { 'd/1.0/a.md': 'edited' })).toEqual([]);
  });
});

describe('missed-version, among several edits', () => {
  test('each edit is followed up to the next version that has one of its own', () => {
    const root = watched(PATTERN, { ...THREE, 'd/1.3/a.md': PAGE });
    const { findings } = afterEdits(
      root,
      inEach(['1.0', '1.2'], 'a.md', FIXED),
    );
    expect(findings.map(({ file, versions }) => [file, versions])).toEqual([
      ['d/1.0/a.md', ['1.1']],
      ['d/1.2/a.md', ['1.3']],
    ]);
  });

  test('a reformatted file is not missed', () => {
    const root = watched(PATTERN, {
      ...THREE,
      ...inEach(['1.0', '1.1', '1.2'], 'b.json', '{"a":1}\n'),
    });
    const edits = { 'd/1.0/b.json': '{ "a": 1 }\n', 'd/1.2/a.md': FIXED };
    expect(rulesOf(afterEdits(root, edits))).toEqual([]);
  });

  test('an edit with an error is not offered to earlier versions', () => {
    const root = watched(PATTERN, THREE, { frozen: '1.2' });
    const report = afterEdits(root, { 'd/1.2/a.md': FIXED });
    expect(rulesOf(report)).toEqual(['frozen-changed']);
    expect(report.fitsEarlier).toBeUndefined();
  });

  test('a frozen version is not offered an edit', () => {
    const root = watched(PATTERN, THREE, { frozen: '1.1' });
    expect(afterEdits(root, { 'd/1.2/a.md': FIXED }).fitsEarlier).toBe('1.0');
  });
});
