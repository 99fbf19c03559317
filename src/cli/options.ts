// The options that several commands share. Commander's options can be changed,
// as by `makeOptionMandatory`, so each command gets new ones from a function.

import { Option } from 'commander';
import { readCopiesEntry } from '../model/config/copies-entry.js';
import type { CopiesEntry } from '../model/config/settings.js';
import { FAIL_ON } from '../model/findings.js';

export interface TreeFlags {
  source?: string;
  copies?: CopiesEntry[];
  series?: string;
  config?: string;
  namespace?: string;
}

export interface BaseFlags {
  base?: string;
  head?: string;
}

export type PlainFormat = 'text' | 'json';
export type ReportFormat = PlainFormat | 'markdown' | 'sarif';

export const copiesOption = (): Option =>
  new Option(
    '--copies <pattern>',
    "where full copies lie, such as 'docs/{version}/'; can be repeated",
  ).argParser((pattern, earlier: CopiesEntry[] = []) => [
    ...earlier,
    readCopiesEntry(pattern),
  ]);

export const seriesOption = (): Option =>
  new Option(
    '--series <name>',
    'of copies that have several series, the one to take',
  );

export const treeOptions = (): Option[] => [
  new Option(
    '--source <path>',
    'the folder or file that holds the tree (default: versions)',
  ),
  copiesOption(),
  new Option(
    '--config <file>',
    'the configuration file ' +
      '(default: semverist.yml, .yaml, .json or package.json)',
  ),
  new Option(
    '--namespace <name>',
    'the namespace, in a configuration written for the semverist package',
  ),
];

export const baseOption = (): Option =>
  new Option(
    '--base <ref>',
    'compare with the merge base of this commit, branch or tag',
  );

export const headOption = (): Option =>
  new Option('--head <ref>', 'read this commit instead of the working tree');

export const formatOption = (...moreFormats: string[]): Option =>
  new Option('--format <format>', 'how to print the result')
    .choices(['text', 'json', 'markdown', ...moreFormats])
    .default('text');

export const failOnOption = (): Option =>
  new Option('--fail-on <severity>', 'the findings that make the exit code 1')
    .choices(FAIL_ON)
    .default('error');

export const plainFormatOption = (): Option =>
  formatOption().choices(['text', 'json']);

export const allOption = (): Option =>
  new Option('--all', 'as text, print every finding and change');
