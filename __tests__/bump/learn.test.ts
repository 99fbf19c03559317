import { expect, test } from '@jest/globals';
import {
  commit,
  readAll,
  repository,
  semverist,
  write,
} from '../support/files.js';
import { host, push } from '../support/github/events.js';
import { runAction } from '../support/runner.js';

/**
 * A project at a version. `chance` is that of other things, which once took the
 * same step.
 */
const project = (version, chance = version) => ({
  'package.json': `{\n  "name": "widget",\n  "version": "${version}",\n  "dependencies": {\n    "other": "^${chance}"\n  }\n}\n`,
  'README.md': `Run widget@${version}.\n\nThe docs of ${version.split('.', 2).join('.')} say more. Since 1.1.0 it is fast.\n`,
  'src/Version.php': `const VERSION = '${version}';\n`,
  'example/package.json': `{\n  "dependencies": {\n    "widget": "${version}",\n    "other": "${chance}"\n  }\n}\n`,
  Dockerfile: `FROM redis:${chance}\n`,
  'docs/tools.md': `Run other@${chance}.\n`,
  'CHANGELOG.md': `## ${chance}\n`,
});

function released() {
  const root = repository(project('1.1.0'));
  commit(root, project('1.2.0'));
  return root;
}

test('the places that followed the last release follow again, and nothing else', () => {
  const root = released();
  expect(
    semverist(root, 'bump', 'minor', '--learn', '--dry-run').stdout,
  ).toMatch(/would write README.md: it followed the version in commit \w{7}\n/);
  semverist(root, 'bump', 'minor', '--learn');
  expect(readAll(root)).toMatchObject(project('1.3.0', '1.2.0'));
});

test('without the setting, they are named in a warning that offers it', () => {
  const root = released();
  expect(semverist(root, 'bump', 'minor').stderr).toMatch(
    /warning: .*`README.md`, `example\/package.json` and `src\/Version.php`.*`--learn`/,
  );
  expect(readAll(root)['README.md']).toBe(project('1.2.0')['README.md']);
});

test('a place is found after its line was moved and reworded, and one that is gone is named', () => {
  const root = write(released(), {
    'README.md': '# Widget\n\nFirst install widget@1.2.0 and other@1.2.0.\n',
    'src/Version.php': 'const VERSION = read();\n',
  });
  expect(semverist(root, 'bump', 'patch', '--learn').stderr).toContain(
    'a place in `src/Version.php`',
  );
  expect(readAll(root)['README.md']).toContain('widget@1.2.1 and other@1.2.0');
});

test('what names only stable versions follows when a snapshot is released', () => {
  const root = repository({
    'gradle.properties': 'version=1.1.0-SNAPSHOT',
    'README.md': 'Use w:1.0.0',
  });
  commit(root, {
    'gradle.properties': 'version=1.1.0',
    'README.md': 'Use w:1.1.0',
  });
  commit(root, { 'gradle.properties': 'version=1.1.1-SNAPSHOT' });
  semverist(root, 'bump', '1.2.0', '--learn');
  expect(readAll(root)['README.md']).toBe('Use w:1.2.0');
});

test('a place of the last stable release that was rewritten since is named', () => {
  const files = (version, tag) => ({
    'gradle.properties': `version=${version}`,
    'scm.txt': `tag ${tag}`,
    'app.txt': `needs w:${version}`,
  });
  const root = repository(files('1.1.0-SNAPSHOT', 'extras-1.0.0'));
  commit(root, files('1.1.0', 'parent-1.1.0'));
  commit(root, files('1.1.1-SNAPSHOT', 'extras-1.0.0'));

  const { stderr } = semverist(root, 'bump', '1.2.0', '--learn');
  expect(stderr).toContain('a place in `scm.txt`');
  expect(stderr).not.toContain('app.txt');
});

test("`init` turns it on, and it works in the action's shallow clone", async () => {
  const author = released();
  semverist(author, 'init');
  for (let count = 0; count < 25; count++) commit(author);
  const hosted = await host({}, author);
  const run = await runAction(hosted, push(hosted, 'main', { 'code.js': '' }), {
    with: { bump: 'minor' },
  });
  expect(readAll(run.workspace)).toMatchObject(project('1.3.0', '1.2.0'));
});
