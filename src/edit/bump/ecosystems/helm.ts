import { parseData } from '../../../model/value/parse.js';
import { type Value, valueAt } from '../../../model/value/value.js';
import { quote } from '../../../model/words.js';
import { parentOf } from '../../../store/paths.js';
import { SEMVER } from '../spelling.js';
import {
  type Ecosystem,
  filesNamed,
  foldersUpFrom,
  isNamed,
  lineBefore,
  type Move,
  readWith,
  stringsAt,
} from './ecosystem.js';

const CHART = 'Chart.yaml';

/**
 * A parent's lock file has a digest that only Helm works out, so the parent is
 * named and not rewritten.
 */
function warnOfParents(
  { store, current, warnings }: Move,
  chart: string,
): void {
  const valueOf = (file: string): Value | undefined =>
    readWith(store, file, (text) => parseData(text, 'yaml').value);
  const [name] = stringsAt(valueOf(chart), 'name');
  const above = foldersUpFrom(parentOf(chart)).slice(1);
  for (const parent of above.flatMap((folder) =>
    filesNamed(store, folder, CHART),
  )) {
    const dependencies = [
      valueAt(valueOf(parent), ['dependencies']) ?? [],
    ].flat();
    const isPinned = dependencies.some(
      (dependency) =>
        valueAt(dependency, ['name']) === name &&
        valueAt(dependency, ['version']) === current,
    );
    if (isPinned) {
      warnings.push(
        `${quote(parent)} still depends on ${quote(`${name} ${current}`)}. Raise it there, and run \`helm dependency update\`.`,
      );
    }
  }
}

export const helm: Ecosystem = {
  homes: (store, folder) => filesNamed(store, folder, CHART),
  // `appVersion` may say anything.
  spellingAt: (document, spot) =>
    isNamed(document.path, CHART) &&
    lineBefore(document, spot).startsWith('version')
      ? SEMVER
      : undefined,
  dependents(move) {
    for (const file of move.files) {
      if (isNamed(file, CHART)) warnOfParents(move, file);
    }
    return [];
  },
};
