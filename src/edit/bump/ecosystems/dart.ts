import { filesNamed, isNamed } from '../read-files.js';
import { asSemver, SEMVER, type Spelling } from '../spelling.js';
import type { Ecosystem } from './ecosystem.js';

// Matches `1.2.3+45`, with the groups `1.2.3` and `45`.
const WITH_BUILD_NUMBER = /^(.*)\+(\d+)$/;

// Flutter's build number counts on with each new version, because the app
// stores refuse an upload whose build number has not risen.
const PUBSPEC: Spelling = {
  rule: SEMVER.rule,
  write(version, written) {
    const next = asSemver(version);
    if (next === undefined || next.includes('+')) return next;

    const [, earlier, build] = WITH_BUILD_NUMBER.exec(written) ?? [];
    if (build === undefined) return next;
    if (next === earlier) return written;

    const nextBuild = String(BigInt(build) + 1n).padStart(build.length, '0');
    return `${next}+${nextBuild}`;
  },
};

export const dart: Ecosystem = {
  versionFiles: (store, folder) => filesNamed(store, folder, 'pubspec.yaml'),
  spellingAt: ({ path }) =>
    isNamed(path, 'pubspec.yaml') ? PUBSPEC : undefined,
};
