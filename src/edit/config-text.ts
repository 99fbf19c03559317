import { DEFAULT_SOURCE } from '../model/config/settings.js';
import { printYaml } from '../model/value/print.js';
import type { Value } from '../model/value/value.js';

export type Setting = [key: string, value: Value, reason: string];

const SUGGESTED: Setting[] = [
  ['source', DEFAULT_SOURCE, 'The folder that holds the tree.'],
  [
    'inheritance',
    'lazy',
    'How far a declaration reaches: lazy (to the end of its major), implied, continuous or none.',
  ],
  ['arrays', 'replace', 'How a later list meets an earlier one: replace, append, union, index or keyed.'],
  [
    'frozen',
    'tags',
    'Fail when a released version changes: a semver range, or `tags` for those that have a git tag.',
  ],
];

/** A configuration with a reason above each setting, and the most useful others commented out. */
export function configText(settings: readonly Setting[]): string {
  const block = ([key, value, reason]: Setting, mark = ''): string =>
    `# ${reason}\n${mark}${printYaml([{ [key]: value }])}`;
  const others = SUGGESTED.filter(([key]) => !settings.some(([set]) => set === key));
  return [...settings.map((each) => block(each)), ...others.map((each) => block(each, '# '))].join('\n');
}
