import { asSemver, SEMVER, type Spelling } from '../spelling.js';
import { type Ecosystem, filesNamed, isNamed } from './ecosystem.js';

// The app stores refuse an upload whose build number has not risen.
const PUBSPEC: Spelling = {
  rule: SEMVER.rule,
  write(version, written) {
    const next = asSemver(version);
    const [, earlier, build] = /^(.*)\+(\d+)$/.exec(written) ?? [];
    if (next === undefined || next.includes('+') || build === undefined) {
      return next;
    }
    return next === earlier
      ? written
      : `${next}+${String(BigInt(build) + 1n).padStart(build.length, '0')}`;
  },
};

export const dart: Ecosystem = {
  homes: (store, folder) => filesNamed(store, folder, 'pubspec.yaml'),
  spellingAt: ({ path }) =>
    isNamed(path, 'pubspec.yaml') ? PUBSPEC : undefined,
};
