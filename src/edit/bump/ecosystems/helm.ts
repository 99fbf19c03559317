import { SEMVER } from '../spelling.js';
import { type Ecosystem, filesNamed, isNamed, lineBefore } from './ecosystem.js';

export const helm: Ecosystem = {
  homes: (store, folder) => filesNamed(store, folder, 'Chart.yaml'),
  // `appVersion` may say anything.
  spellingAt: (document, spot) =>
    isNamed(document.path, 'Chart.yaml') && lineBefore(document, spot).startsWith('version')
      ? SEMVER
      : undefined,
};
