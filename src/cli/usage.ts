// Every command with its arguments, options and examples, in the order of the
// help text.

import { Argument, Option } from 'commander';
import { DIRECTIONS } from '../model/config/settings.js';
import { BUMP_KINDS } from '../release/bump-kinds.js';
import type { CommandName } from './commands/index.js';
import {
  allOption,
  baseOption,
  copiesOption,
  failOnOption,
  formatOption,
  headOption,
  plainFormatOption,
  seriesOption,
  treeOptions,
} from './options.js';

export interface CommandSpec {
  name: CommandName;
  summary: string;
  arguments?: Argument[];
  options: Option[];
  examples: string[];
}

export const COMMANDS: CommandSpec[] = [
  {
    name: 'compose',
    summary:
      'print every version with all its attributes, or write them as files',
    options: [
      new Option('--at <version|range>', 'only these versions'),
      new Option('--out <dir>', 'replace this folder with the composition'),
      new Option(
        '--layout <layout>',
        'with --out: flat, nested, or a template like v{version} ' +
          '(default: flat)',
      ),
      seriesOption(),
      ...treeOptions(),
    ],
    examples: [
      'compose --at 1.2.0',
      "compose --at '>=2' --out build/api --layout 'v{version}'",
    ],
  },
  {
    name: 'check',
    summary:
      'report broken inheritance and, with --base, the versions that changed',
    options: [
      baseOption(),
      headOption(),
      failOnOption(),
      allOption(),
      formatOption('sarif'),
      ...treeOptions(),
    ],
    examples: ['check', 'check --base origin/main --fail-on warning'],
  },
  {
    name: 'diff',
    summary: 'show what changed between two commits, or between two versions',
    options: [
      baseOption(),
      headOption(),
      new Option('--from <version>', 'the earlier version').conflicts('base'),
      new Option('--to <version>', 'the later version').conflicts('base'),
      allOption(),
      formatOption(),
      seriesOption(),
      ...treeOptions(),
    ],
    examples: [
      'diff --base HEAD',
      'diff --from 1.0.0 --to 1.2.0 --format json',
    ],
  },
  {
    name: 'port',
    summary: "make this change's edits of full copies in other versions too",
    options: [
      new Option(
        '--base <ref>',
        'the change is all since the merge base with this commit, ' +
          'branch or tag',
      ).makeOptionMandatory(),
      new Option('--to <versions>', 'newer, older, all, or a range').default(
        'newer',
      ),
      new Option('--dry-run', 'show the plan and write nothing'),
      plainFormatOption(),
      ...treeOptions(),
    ],
    examples: [
      'port --base origin/main',
      "port --base HEAD --to '>=2.18' --dry-run",
    ],
  },
  {
    name: 'bump',
    summary: 'raise the version in package.json and any other file',
    arguments: [
      new Argument('<kind>', `${BUMP_KINDS.join(', ')}, or a version`),
    ],
    options: [
      new Option(
        '--from <file>',
        'the file to read the version from ' +
          '(default: package.json or another manifest)',
      ),
      new Option(
        '--file <file[#pointer]>',
        'write this file or glob, and not the one of --from; can be repeated',
      ).argParser((file, earlier: string[] = []) => [...earlier, file]),
      new Option(
        '--base <ref>',
        "count from this commit's version " +
          '(default for auto and commits: the last release)',
      ),
      new Option('--preid <id>', 'the name of a prerelease, such as beta'),
      new Option(
        '--tag-prefix <prefix>',
        "what stands before the version in a release's tag (default: v)",
      ),
      new Option(
        '--learn',
        'also bump the places that followed the last release',
      ),
      new Option('--dry-run', 'show the plan and write nothing'),
      plainFormatOption(),
      ...treeOptions(),
    ],
    examples: [
      'bump auto --base origin/main --dry-run',
      "bump 2.0.0 --file 'charts/*/Chart.yaml#/appVersion'",
    ],
  },
  {
    name: 'inspect',
    summary:
      'show where an attribute, default or group occurs, ' +
      'or draw the whole tree as a table',
    arguments: [new Argument('[attribute]', 'an attribute, default or group')],
    options: [
      new Option('--range <version|range>', 'only these versions'),
      plainFormatOption(),
      seriesOption(),
      ...treeOptions(),
    ],
    examples: ['inspect', 'inspect labels --range 1.x'],
  },
  {
    name: 'explain',
    summary: 'show the file and line that set each line of a composed value',
    arguments: [
      new Argument('<attribute>', "the attribute's name"),
      new Argument('<version>', 'a version of the tree'),
    ],
    options: [plainFormatOption(), seriesOption(), ...treeOptions()],
    examples: ['explain labels 1.2.0'],
  },
  {
    name: 'lookup',
    summary:
      'print the nearest version at or before any version, ' +
      'or an attribute of it',
    arguments: [
      new Argument('<version>', 'any version'),
      new Argument('[attribute]', 'print this value'),
    ],
    options: [plainFormatOption(), seriesOption(), ...treeOptions()],
    examples: ['lookup 1.7.3', 'lookup 1.7.3 labels'],
  },
  {
    name: 'comment',
    summary:
      "check, and keep the pull request's comment up to date; " +
      'reads GITHUB_TOKEN and GITHUB_API_URL',
    options: [
      new Option(
        '--repo <owner/name>',
        'the repository on GitHub',
      ).makeOptionMandatory(),
      new Option('--pr <number>', 'the pull request').makeOptionMandatory(),
      baseOption().makeOptionMandatory(),
      headOption(),
      new Option('--comment <when>', 'whether a quiet pull request gets one')
        .choices(['changes', 'always'])
        .default('changes'),
      new Option(
        '--comment-key <key>',
        "keeps two uses' comments apart (default: the source's path)",
      ),
      failOnOption(),
      allOption(),
      formatOption(),
      ...treeOptions(),
    ],
    examples: ['comment --repo org/api --pr 12 --base origin/main'],
  },
  {
    name: 'compat',
    summary:
      'judge the change between two schemas or API descriptions; ' +
      'exits with 1 when it breaks',
    arguments: [
      new Argument('<before>', 'the earlier file'),
      new Argument('<after>', 'the later file'),
    ],
    options: [
      new Option(
        '--strict',
        'for JSON Schema: count a new optional property as breaking',
      ),
      new Option(
        '--direction <direction>',
        'who must not be broken (default: backward)',
      ).choices(DIRECTIONS),
      new Option(
        '--config <file>',
        'the configuration file whose `verdicts` and `direction` count',
      ),
      formatOption(),
    ],
    examples: [
      'compat old/openapi.yaml openapi.yaml',
      'compat old/event.json event.json --direction forward',
    ],
  },
  {
    name: 'init',
    summary:
      'find a tree or full copies, and write a configuration and a workflow',
    options: [
      new Option(
        '--source <path>',
        'where the versions are, when they are not found',
      ),
      copiesOption(),
    ],
    examples: ['init', "init --copies 'docs/{version}/'"],
  },
  {
    name: 'import',
    summary:
      'turn one full copy per version into a tree that composes back to them',
    arguments: [
      new Argument(
        '[copies]',
        'the folder that holds the copies; with --tags, the repository',
      ),
    ],
    options: [
      new Option(
        '--out <dir>',
        'where to write semverist.yml and versions/: a new folder, or .',
      ).makeOptionMandatory(),
      copiesOption(),
      seriesOption(),
      new Option(
        '--whole-files',
        'share only identical files, ' +
          'so that every file comes back byte for byte',
      ),
      new Option('--tags <glob>', 'take the copies from these git tags'),
      new Option(
        '--path <folder>',
        'with --tags: the folder to take from each tag',
      ),
      plainFormatOption(),
    ],
    examples: [
      'import schemas --out .',
      "import --copies 'api/v{version}.yaml' --out tree",
      "import --tags 'v*' --path api --out history",
    ],
  },
  {
    name: 'tidy',
    summary:
      'remove what is redundant and lift what siblings repeat, ' +
      'with every version the same',
    options: [
      new Option('--write', 'apply the plan'),
      plainFormatOption(),
      ...treeOptions(),
    ],
    examples: ['tidy', 'tidy --write'],
  },
  {
    name: 'new',
    summary:
      'make a version: a level of a tree, or a copy of the nearest version',
    arguments: [new Argument('<version>', 'the new version')],
    options: [
      new Option(
        '--from <version>',
        'for copies: the version to copy, such as next',
      ),
      seriesOption(),
      ...treeOptions(),
    ],
    examples: ['new 1.5.0', 'new 2.22 --series orders'],
  },
  {
    name: 'report',
    summary: 'write one HTML page on which the tree can be explored',
    options: [
      new Option('--out <file>', 'the file to write').makeOptionMandatory(),
      baseOption(),
      headOption(),
      seriesOption(),
      ...treeOptions(),
    ],
    examples: ['report --out versions.html --base origin/main'],
  },
];
