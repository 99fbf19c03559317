import { type Argument, Option } from 'commander';
import type * as Commands from './commands/index.js';
import { baseOptions, failOnOption, formatOption, treeOptions } from './options.js';

export interface CommandSpec {
  name: keyof typeof Commands;
  summary: string;
  arguments?: Argument[];
  options: Option[];
  examples: string[];
}

export const COMMANDS: CommandSpec[] = [
  {
    name: 'compose',
    summary: 'print every version with all its attributes, or write them as files',
    options: [
      new Option('--at <version|range>', 'only these versions'),
      new Option('--out <dir>', 'replace this folder with the composition'),
      new Option(
        '--layout <layout>',
        'with --out: flat, nested, or a template like v{version} (default: flat)',
      ),
      ...treeOptions(),
    ],
    examples: ['compose --at 1.2.0', "compose --at '>=2' --out build/api --layout 'v{version}'"],
  },
  {
    name: 'check',
    summary: 'report broken inheritance and, with --base, the versions that changed',
    options: [...baseOptions(), failOnOption(), formatOption(), ...treeOptions()],
    examples: ['check', 'check --base origin/main --fail-on warning'],
  },
  {
    name: 'diff',
    summary: 'show what changed between two commits, or between two versions',
    options: [
      ...baseOptions(),
      new Option('--from <version>', 'the earlier version').conflicts('base'),
      new Option('--to <version>', 'the later version').conflicts('base'),
      formatOption(),
      ...treeOptions(),
    ],
    examples: ['diff --base HEAD', 'diff --from 1.0.0 --to 1.2.0 --format json'],
  },
];
