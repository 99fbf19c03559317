// Prints the semverist.yml that `init` and `import` write.

import { DEFAULT_SOURCE } from '../model/config/settings.js';
import { printYaml } from '../model/value/print.js';
import type { Value } from '../model/value/value.js';

export interface Setting {
  key: string;
  value: Value;
  /** The comment above the setting. */
  reason: string;
}

const SUGGESTED_FOR_TREE: Setting[] = [
  {
    key: 'source',
    value: DEFAULT_SOURCE,
    reason: 'The folder that holds the tree.',
  },
  {
    key: 'inheritance',
    value: 'lazy',
    reason:
      'How far a declaration reaches: lazy (to the end of its major), ' +
      'implied, continuous or none.',
  },
  {
    key: 'arrays',
    value: 'replace',
    reason:
      'How a later list meets an earlier one: ' +
      'replace, append, union, index or keyed.',
  },
  {
    key: 'frozen',
    value: 'tags',
    reason:
      'Fail when a released version changes: ' +
      'a semver range, or `tags` for those that have a git tag.',
  },
];

const SUGGESTED_FOR_COPIES: Setting[] = [
  {
    key: 'frozen',
    value: 'tags',
    reason:
      'Fail when a released version changes: ' +
      'a range, or `tags` for those that have a git tag.',
  },
  {
    key: 'ignore',
    value: ['**/*.png'],
    reason: 'Files that are not part of a version.',
  },
];

const LEARNING: Setting = {
  key: 'bump',
  value: { learn: true },
  reason:
    'If you use `bump`: also raise the version wherever the last release did.',
};

// An `order` with more names than this is printed in rows, to keep it short.
const NAMES_PER_ROW = 8;

function hasSetting(settings: readonly Setting[], key: string): boolean {
  return settings.some((setting) => setting.key === key);
}

function yamlOf({ key, value }: Setting): string {
  if (
    key !== 'order' ||
    !Array.isArray(value) ||
    value.length <= NAMES_PER_ROW
  ) {
    return printYaml([{ [key]: value }]);
  }

  const names = value.map((name) => JSON.stringify(name));
  const rows: string[] = [];
  for (let start = 0; start < names.length; start += NAMES_PER_ROW) {
    rows.push(names.slice(start, start + NAMES_PER_ROW).join(', '));
  }
  return `${key}:\n  [${rows.join(',\n   ')}]\n`;
}

function settingText(setting: Setting): string {
  return `# ${setting.reason}\n${yamlOf(setting)}`;
}

function suggestionText(setting: Setting): string {
  const commentedOut = yamlOf(setting).replace(/^(?=.)/gm, '# ');
  return `# ${setting.reason}\n${commentedOut}`;
}

function suggestionsFor(settings: readonly Setting[]): Setting[] {
  // The projects of a monorepo take no setting from the top.
  if (hasSetting(settings, 'projects')) return [];

  const suggested = hasSetting(settings, 'copies')
    ? SUGGESTED_FOR_COPIES
    : SUGGESTED_FOR_TREE;
  return suggested.filter(({ key }) => !hasSetting(settings, key));
}

/**
 * A configuration with a reason above each setting. The most useful of the
 * other settings follow, commented out.
 */
export function configText(settings: readonly Setting[]): string {
  return [
    ...settings.map(settingText),
    ...suggestionsFor(settings).map(suggestionText),
  ].join('\n');
}

/** Adds `bump.learn`, unless each project of a monorepo has its settings. */
export function withLearning(settings: readonly Setting[]): Setting[] {
  if (hasSetting(settings, 'projects')) return [...settings];
  return [...settings, LEARNING];
}
