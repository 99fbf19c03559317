import { expect, test } from '@jest/globals';
import { structuredPatch } from 'diff';
import fc from 'fast-check';
import semver from 'semver';
import { ContentError, UsageError } from '../../src/model/errors.js';
import { findVersions } from '../../src/edit/bump/find-version.js';
import { withVersion } from '../../src/edit/bump/version-text.js';
import { parseBatch, parseTree } from '../../src/store/git/objects.js';
import { linesOfPatch } from '../../src/github/patch.js';
import { ROOT } from '../../src/model/version/level.js';
import { readLevel, readVersion } from '../../src/model/version/spelling.js';

const options = {
  seed: Number(process.env.SEED ?? 1),
  numRuns: Number(process.env.RUNS ?? 1000),
};
const check = (...args) =>
  fc.assert((fc.property as (...all) => never)(...args), options);
const joined = (...pieces) =>
  fc
    .array(fc.constantFrom(...pieces), { maxLength: 12 })
    .map((all) => all.join(''));

/**
 * A text with a few stretches cut out or replaced by what parsers trip over.
 */
function damaged(text) {
  const noise = fc.constantFrom(
    '',
    ...'"\'\\\n\r\t\0 #<>[]{}=:,&*!|-$é',
    '"""',
    '<!--',
    '1.2.3',
  );
  return fc
    .array(fc.tuple(fc.nat(text.length), fc.nat(3), noise), { maxLength: 4 })
    .map((edits) =>
      edits.reduce(
        (so, [at, cut, put]) => so.slice(0, at) + put + so.slice(at + cut),
        text,
      ),
    );
}

function refusing(kind, work) {
  try {
    return work();
  } catch (error) {
    expect(error).toBeInstanceOf(kind);
    return undefined;
  }
}

const names = fc
  .tuple(
    fc.constantFrom('', '1', '1.2', '1.2.3', 'v1.0.0-'),
    joined(...'012.-+xva_ é', 'beta', '.0'),
  )
  .map((parts) => parts.join(''));

test('a name is a version exactly when semver says so', () => {
  check(names, (name) => {
    expect(readVersion(name) !== undefined).toBe(
      name === name.trim() && semver.valid(name) !== null,
    );
  });
});

test('any path of names gives levels that lie inside their parents', () => {
  check(
    fc.array(fc.oneof(names, fc.constantFrom('0', '1', '2', '3-beta')), {
      maxLength: 5,
    }),
    (path) => {
      let parent = ROOT;
      for (const name of path) {
        const level = readLevel(name, parent);
        if (level === undefined || level === 'bad') return;
        expect(level.numbers.slice(0, parent.numbers.length)).toEqual(
          parent.numbers,
        );
        expect(
          level.numbers.every(Number.isSafeInteger) && level.key !== parent.key,
        ).toBe(true);
        parent = level;
      }
    },
  );
});

test.each(
  Object.entries({
    'package.json':
      '{\n  "name": "a",\n  "version": "1.2.3",\n  "list": [{"version": "4.5.6"}]\n}\n',
    'Chart.yaml':
      'name: a\nversion: "1.2.3" # kept\nlist:\n  - version: 4.5.6\n',
    'Cargo.toml':
      '[package]\nname = "a"\nversion = "1.2.3"\n\n[dependencies]\nb = { version = "4.5.6" }\n',
    'pom.xml':
      '<project><parent><version>4.5.6</version></parent><version>1.2.3</version></project>',
    'a.csproj':
      '<Project><PropertyGroup><Version>1.2.3</Version></PropertyGroup></Project>',
    'gradle.properties': '# a\nversion = 1.2.3\nother=4.5.6\n',
    '__init__.py': '"""A."""\n__version__ = "1.2.3"\n',
    'main.go': 'const V = "1.2.3" // semverist:version\n',
    VERSION: 'v1.2.3\n',
  }),
)(
  'the editor of %s refuses a damaged file, or edits a version that it finds again',
  (path, whole) => {
    const find = (text) => findVersions({ path, text }, { file: path });
    expect(withVersion(whole, find(whole), () => '7.8.9')).toBe(
      whole.replace('1.2.3', '7.8.9'),
    );
    check(damaged(whole), (text) => {
      const spots = refusing(ContentError, () => find(text));
      if (!spots) return;
      for (const { start, end } of spots) {
        expect(text.slice(start, end)).toMatch(/^\d[\w.+!-]*$/);
      }
      const edited = withVersion(text, spots, () => '7.8.9');
      expect(
        find(edited).map(({ start, end }) => edited.slice(start, end)),
      ).toContain('7.8.9');
    });
  },
);

const ids = fc.stringMatching(/^(?:[\da-f]{40}|[\da-f]{64})$/);

test("git's listing gives back every name", () => {
  const path = fc
    .string({ unit: 'grapheme', minLength: 1 })
    .map((text) => `${text.replaceAll('\0', '')}\t\n"`);
  check(
    fc.array(
      fc.record({ mode: fc.constantFrom('100644', '120000'), id: ids, path }),
    ),
    (entries) => {
      const output = entries
        .map((each) => `${each.mode} blob ${each.id}\t${each.path}\0`)
        .join('');
      expect(parseTree(Buffer.from(output))).toEqual(entries);
    },
  );
});

test("git's batch gives back every byte, and one that is cut short never gives a part of a file", () => {
  const blobs = fc.uniqueArray(fc.tuple(ids, fc.uint8Array()), {
    selector: ([id]) => id,
    minLength: 1,
    maxLength: 4,
  });
  check(blobs, fc.nat(), (entries, cut) => {
    const output = Buffer.concat(
      entries.flatMap(([id, bytes]) => [
        Buffer.from(`${id} blob ${bytes.length}\n`),
        bytes,
        Buffer.from('\n'),
      ]),
    );
    const wanted = entries.map(([id, bytes]) => [id, Buffer.from(bytes)]);
    expect([...parseBatch(output)]).toEqual(wanted);
    const some = [
      ...(refusing(UsageError, () =>
        parseBatch(output.subarray(0, cut % output.length)),
      ) ?? []),
    ];
    expect(some).toEqual(wanted.slice(0, some.length));
  });
});

test('damaged output of git is read or refused', () => {
  const id = 'a'.repeat(40);
  check(
    damaged(`100644 blob ${id}\ta\0`),
    damaged(`${id} blob 2\nab\n${id} missing\n`),
    (tree, batch) => {
      expect(
        refusing(UsageError, () => parseTree(Buffer.from(tree)))?.length ?? 0,
      ).toBeLessThan(2);
      expect(
        refusing(UsageError, () => parseBatch(Buffer.from(batch)))?.size ?? 0,
      ).toBeLessThan(2);
    },
  );
});

test("every line of a patch has its file's number", () => {
  const file = fc.array(
    fc.constantFrom('a', 'b', '-- c', '++ d', '@@ -1 +1 @@', '\\ e'),
    { maxLength: 20 },
  );
  check(file, file, (LEFT, RIGHT) => {
    const { hunks } = structuredPatch(
      '',
      '',
      LEFT.join('\n'),
      RIGHT.join('\n'),
      '',
      '',
      { context: 1 },
    );
    const patch = hunks
      .flatMap((hunk) => [
        `@@ -${hunk.oldStart} +${hunk.newStart} @@`,
        ...hunk.lines,
      ])
      .join('\n');
    for (const { side, line, text } of linesOfPatch(patch)) {
      expect({ LEFT, RIGHT }[side][line - 1]).toBe(text);
    }
  });
});
