// Real release commits, made again from their parents; and bumped workspaces,
// checked by their ecosystems' own tools.
import { spawnSync } from 'node:child_process';
import { mkdirSync, writeFileSync } from 'node:fs';
import { dirname, join } from 'node:path';
import { checkOut, git, NO_CLONES } from '../clones.mjs';
import { scratch, semverist } from './run.mjs';

const RELEASES = [
  ['google/gson', '3ff35d626', '2.14.0'],
  ['pallets/flask', '22d92470', '3.1.3'],
  ['vuejs/core', 'd2c458be2', '3.5.41'],
  ['clap-rs/clap', '4a622b434', '4.6.6'],
  ['heartcombo/devise', '2f809205', '5.0.3'],
  ['FluentValidation/FluentValidation', '71b3c60c', '12.1.1'],
];

/** The lines that a diff adds, each as `file: line`. */
function addedLines(root, ...range) {
  return git(root, 'diff', '--unified=0', ...range)
    .split(/^\+\+\+ b\//m)
    .slice(1)
    .flatMap((part) => {
      const [file, ...lines] = part.split('\n');
      return lines
        .filter((line) => line.startsWith('+'))
        .map((line) => ({ file: file.trim(), line }));
    });
}

export function* releases() {
  if (NO_CLONES) return;
  for (const [name, commit, version] of RELEASES) {
    const root = checkOut(name, `${commit}^`);
    const { stderr } = semverist(root, 'bump', version, '--learn');
    const real = addedLines(root, `${commit}^`, commit).filter(({ line }) =>
      line.includes(version),
    );
    const ours = addedLines(root);
    const isAmong = (all) => (one) =>
      all.some(({ file, line }) => file === one.file && line === one.line);
    const left = real.filter((each) => !isAmong(ours)(each));
    // A lock file's entry is left only with its manifest.
    const unnamed = left.filter(
      ({ file }) => !stderr.includes(`\`${file}\``) && !file.endsWith('.lock'),
    );
    const extra = ours.filter((each) => !isAmong(real)(each));
    yield {
      ok: unnamed.length + extra.length === 0,
      text: `${name}: ${real.length - left.length} of ${real.length} lines with the version are written, ${left.length} left (${unnamed.length} unnamed), ${extra.length} others written`,
    };
  }
}

const crate = (name, rest = '') =>
  `[package]\nname = "${name}"\nversion.workspace = true\nedition = "2021"\n${rest}`;
const pom = (name, rest) =>
  `<project><modelVersion>4.0.0</modelVersion><groupId>g</groupId><artifactId>${name}</artifactId>${rest}<packaging>pom</packaging></project>`;
const manifest = (name, more = {}) =>
  JSON.stringify({ name, version: '1.2.3', ...more });
const workspace = (range) => ({
  'package.json': manifest('top', { private: true, workspaces: ['p/*'] }),
  'p/a/package.json': manifest('@semverist-trial/a'),
  'p/b/package.json': manifest('@semverist-trial/b', {
    dependencies: { '@semverist-trial/a': range },
  }),
});

// `lock` writes the lock file before the bump, and `check` fails when the
// project is no longer whole after it.
const PROJECTS = [
  {
    tool: 'npm',
    files: workspace('^1.2.3'),
    lock: 'npm install --offline',
    check: 'npm ci --offline && npm ls',
  },
  {
    tool: 'pnpm',
    files: {
      ...workspace('workspace:^1.2.3'),
      'pnpm-workspace.yaml': 'packages: [p/*]\n',
    },
    lock: 'pnpm install --offline',
    check: 'pnpm install --offline --frozen-lockfile',
  },
  {
    tool: 'cargo',
    files: {
      'Cargo.toml':
        '[workspace]\nresolver = "2"\nmembers = ["a", "b"]\npackage.version = "1.2.3"\n',
      'a/Cargo.toml': crate('a'),
      'b/Cargo.toml': crate(
        'b',
        '[dependencies]\na = { path = "../a", version = "1.2" }\n',
      ),
      'a/src/lib.rs': '',
      'b/src/lib.rs': '',
    },
    lock: 'cargo generate-lockfile --offline',
    check: 'cargo check --locked --offline',
  },
  {
    tool: 'mvn',
    files: {
      'pom.xml': pom(
        'top',
        '<version>1.2.3</version><modules><module>a</module></modules>',
      ),
      'a/pom.xml': pom(
        'a',
        '<parent><groupId>g</groupId><artifactId>top</artifactId><version>1.2.3</version></parent>',
      ),
    },
    lock: 'mvn --offline validate',
    check: 'mvn --offline validate',
  },
  {
    tool: 'bundle',
    files: {
      Gemfile: 'gemspec\n',
      'w.gemspec':
        'require_relative "lib/w/version"\nGem::Specification.new { |s| s.name = "w"; s.version = W::VERSION; s.summary = "w"; s.authors = ["w"] }\n',
      'lib/w/version.rb': 'module W\n  VERSION = "1.2.3"\nend\n',
    },
    lock: 'bundle lock --local',
    check:
      'cp Gemfile.lock ours && bundle lock --local && cmp Gemfile.lock ours',
  },
  {
    tool: 'composer',
    files: {
      'composer.json': manifest('trial/w', {
        repositories: [{ packagist: false }],
        extra: { é: 'a/b', none: {} },
        config: { platform: { php: '8.2.0' } },
      }),
    },
    lock: 'composer update --no-interaction --no-audit',
    check:
      'composer validate --no-check-publish --no-check-version --check-lock --no-interaction',
  },
];

export function* ecosystems() {
  for (const { tool, files, lock, check } of PROJECTS) {
    const root = scratch();
    const passes = (command) =>
      spawnSync('sh', ['-c', command], { cwd: root }).status === 0;
    if (!passes(`command -v ${tool}`)) {
      console.error(`${tool} is not installed, so it is left out.`);
      continue;
    }
    for (const [path, text] of Object.entries(files)) {
      mkdirSync(dirname(join(root, path)), { recursive: true });
      writeFileSync(join(root, path), text);
    }
    const isLocked = passes(lock);
    const { stderr } = semverist(root, 'bump', 'major');
    yield {
      ok: isLocked && stderr === '' && passes(check),
      text: `after a major bump, \`${check}\` passes`,
    };
  }
}
