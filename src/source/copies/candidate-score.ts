// Scores how likely a pattern is to be what a repository is about.

import {
  type Group,
  hasBareNumbers,
  sharedFileCount,
} from './candidate-groups.js';
import {
  CENTRAL_FOLDER,
  SCHEMA_FOLDER,
  SECONDARY_FOLDER,
} from './folder-names.js';

// The factors by which these traits multiply a score.
const WEIGHTS = {
  schemas: 1.6,
  central: 1.4,
  secondary: 0.4,
  eachFolder: 0.85,
  bareNumbers: 0.6,
  oneVersion: 0.2,
  // Where the same thing is kept as JSON too, people edit and review the YAML.
  yaml: 1.02,
};

export function scoreOf(groups: readonly Group[], pattern: string): number {
  const folders = pattern.split('/').slice(0, -1);
  const fixedFolders = folders.filter((step) => !step.includes('{'));
  const liesIn = (names: RegExp): boolean =>
    fixedFolders.some((folder) => names.test(folder));
  const shared = groups.reduce((sum, group) => sum + sharedFileCount(group), 0);

  // Without shared files this is 1, so that the weights still have an effect.
  let score = Math.log2(2 + shared);
  score *= WEIGHTS.eachFolder ** fixedFolders.length;
  if (liesIn(SCHEMA_FOLDER)) score *= WEIGHTS.schemas;
  else if (liesIn(CENTRAL_FOLDER)) score *= WEIGHTS.central;
  if (liesIn(SECONDARY_FOLDER)) score *= WEIGHTS.secondary;
  if (groups.every(hasBareNumbers)) score *= WEIGHTS.bareNumbers;
  if (groups.every(({ versions }) => versions.size === 1)) {
    score *= WEIGHTS.oneVersion;
  }
  if (/\.ya?ml$/.test(pattern)) score *= WEIGHTS.yaml;
  return score;
}
