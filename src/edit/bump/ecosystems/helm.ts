import { parseData } from '../../../model/value/parse.js';
import { type Value, valueAt } from '../../../model/value/value.js';
import { quote } from '../../../model/words.js';
import { parentOf } from '../../../store/paths.js';
import type { Store } from '../../../store/store.js';
import {
  filesNamed,
  foldersUpFrom,
  isNamed,
  listAt,
  readWith,
  stringsAt,
} from '../read-files.js';
import { SEMVER } from '../spelling.js';
import { type BumpContext, type Ecosystem, lineBefore } from './ecosystem.js';

const CHART = 'Chart.yaml';

function readChart(store: Store, file: string): Value | undefined {
  return readWith(store, file, (text) => parseData(text, 'yaml').value);
}

/**
 * A parent chart's lock file has a digest that only Helm works out, so the
 * parent gets a warning and is not rewritten.
 */
function warnOfParents(
  { store, current, warnings }: BumpContext,
  chart: string,
): void {
  const [name] = stringsAt(readChart(store, chart), 'name');
  const [, ...foldersAbove] = foldersUpFrom(parentOf(chart));
  const parents = foldersAbove.flatMap((folder) =>
    filesNamed(store, folder, CHART),
  );

  for (const parent of parents) {
    const isPinned = listAt(readChart(store, parent), 'dependencies').some(
      (dependency) =>
        valueAt(dependency, ['name']) === name &&
        valueAt(dependency, ['version']) === current,
    );
    if (isPinned) {
      warnings.push(
        `${quote(parent)} still depends on ${quote(`${name} ${current}`)}. ` +
          'Raise it there, and run `helm dependency update`.',
      );
    }
  }
}

export const helm: Ecosystem = {
  versionFiles: (store, folder) => filesNamed(store, folder, CHART),
  spellingAt(document, occurrence) {
    // Only `version` must be semver. `appVersion` may say anything.
    const isChartVersion =
      isNamed(document.path, CHART) &&
      lineBefore(document, occurrence).startsWith('version');
    return isChartVersion ? SEMVER : undefined;
  },
  dependents(bump) {
    for (const file of bump.files) {
      if (isNamed(file, CHART)) warnOfParents(bump, file);
    }
    return [];
  },
};
