import { copyFileSync, readFileSync } from 'node:fs';
import { basename, join } from 'node:path';
import { readJson, scratch, semverist } from './run.mjs';

const NEXT = '77.8.9';

/**
 * Each manifest must differ by its version alone: on the indexed line, and in a
 * lock file's second field.
 */
export function* manifests(data) {
  for (const { file, version, line, sameStringOnLines } of readJson(
    join(data, 'manifests/index.json'),
  )) {
    const [original, root, name] = [
      join(data, 'manifests', file),
      scratch(),
      basename(file),
    ];
    copyFileSync(original, join(root, name));
    semverist(root, 'bump', NEXT, '--file', name);
    const lines = [
      line,
      ...(name === 'package-lock.json' ? sameStringOnLines : []),
    ];
    // Flutter's build number counts on.
    const build =
      name === 'pubspec.yaml' ? /\+(\d+)$/.exec(version)?.[1] : undefined;
    const next = build
      ? `${NEXT}+${String(Number(build) + 1).padStart(build.length, '0')}`
      : NEXT;
    const expected = readFileSync(original, 'latin1')
      .split('\n')
      .map((text, at) =>
        lines.includes(at + 1)
          ? text.replace(version.replace(/^v/, ''), next)
          : text,
      );
    yield {
      ok: readFileSync(join(root, name), 'latin1') === expected.join('\n'),
      text: `bump changes only the version of ${file}`,
    };
  }
}
