import { Option } from 'commander';
import { FAIL_ON } from '../model/findings.js';

export interface TreeFlags {
  source?: string;
  config?: string;
  namespace?: string;
}

export interface BaseFlags {
  base?: string;
  head?: string;
}

export type PlainFormat = 'text' | 'json';
export type ReportFormat = PlainFormat | 'markdown' | 'sarif';

export const treeOptions = (): Option[] => [
  new Option('--source <path>', 'the folder or file that holds the tree (default: versions)'),
  new Option(
    '--config <file>',
    'the configuration file (default: semverist.yml, .yaml, .json or package.json)',
  ),
  new Option('--namespace <name>', 'the namespace, in a configuration written for the semverist package'),
];

export const baseOptions = (): Option[] => [
  new Option('--base <ref>', 'compare with the merge base of this commit, branch or tag'),
  new Option('--head <ref>', 'read this commit instead of the working tree'),
];

export const formatOption = (...more: string[]): Option =>
  new Option('--format <format>', 'how to print the result')
    .choices(['text', 'json', 'markdown', ...more])
    .default('text');

export const failOnOption = (): Option =>
  new Option('--fail-on <severity>', 'the findings that make the exit code 1')
    .choices(FAIL_ON)
    .default('error');

export const plainFormatOption = (): Option => formatOption().choices(['text', 'json']);
