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
  [
    'arrays',
    'replace',
    'How a later list meets an earlier one: replace, append, union, index or keyed.',
  ],
  [
    'frozen',
    'tags',
    'Fail when a released version changes: a semver range, or `tags` for those that have a git tag.',
  ],
];

const SUGGESTED_FOR_COPIES: Setting[] = [
  [
    'frozen',
    'tags',
    'Fail when a released version changes: a range, or `tags` for those that have a git tag.',
  ],
  ['ignore', ['**/*.png'], 'Files that are no part of a version.'],
];

// A longer list of names reads better side by side.
const MOST_LISTED = 8;

function settingText(key: string, value: Value): string {
  if (key !== 'order' || !Array.isArray(value) || value.length <= MOST_LISTED) {
    return printYaml([{ [key]: value }]);
  }
  const rows: string[] = [];
  for (let at = 0; at < value.length; at += MOST_LISTED) {
    rows.push(
      value
        .slice(at, at + MOST_LISTED)
        .map((item) => JSON.stringify(item))
        .join(', '),
    );
  }
  return `${key}:\n  [${rows.join(',\n   ')}]\n`;
}

/**
 * A configuration with a reason above each setting, and the most useful others
 * commented out.
 */
export function configText(settings: readonly Setting[]): string {
  const block = ([key, value, reason]: Setting, mark = ''): string =>
    `# ${reason}\n${settingText(key, value).replace(/^(?=.)/gm, mark)}`;
  const suggested = settings.some(([key]) => key === 'copies')
    ? SUGGESTED_FOR_COPIES
    : SUGGESTED;
  // A project takes no setting from the top.
  if (settings.some(([key]) => key === 'projects')) {
    return settings.map((each) => block(each)).join('\n');
  }
  const others = suggested.filter(
    ([key]) => !settings.some(([set]) => set === key),
  );
  return [
    ...settings.map((each) => block(each)),
    ...others.map((each) => block(each, '# ')),
  ].join('\n');
}

/** A monorepo's projects have their own settings. */
export function withLearning(settings: readonly Setting[]): Setting[] {
  const learning: Setting = [
    'bump',
    { learn: true },
    'If you use `bump`: also raise the version wherever the last release did.',
  ];
  return settings.some(([key]) => key === 'projects')
    ? [...settings]
    : [...settings, learning];
}
