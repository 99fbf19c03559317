import { writeFileSync } from 'node:fs';
import { join } from 'node:path';
import { isDeepStrictEqual } from 'node:util';
import { filesUnder, readJson, scratch, semverist } from './run.mjs';

/**
 * Compares two full copies, and checks the attributes that it names against the
 * files themselves.
 */
export function* versionDiff(data) {
  const [source, root] = [join(data, 'copies/asyncapi'), scratch()];
  writeFileSync(join(root, 'semverist.yml'), 'inheritance: none\n');
  const versions = ['--from', '2.5.0', '--to', '2.6.0'];
  const { changes } = JSON.parse(
    semverist(root, 'diff', '--source', source, ...versions, '--format', 'json')
      .stdout,
  );
  const [before, after] = ['2.5.0', '2.6.0'].map(
    (version) =>
      new Map(
        filesUnder(join(source, version)).map((file) => [
          file,
          readJson(join(source, version, file)),
        ]),
      ),
  );
  const differing = [...new Set([...before.keys(), ...after.keys()])].filter(
    (file) => !isDeepStrictEqual(before.get(file), after.get(file)),
  );
  const named = [
    ...new Set(changes.map(({ attribute }) => `${attribute}.json`)),
  ];
  yield {
    ok: isDeepStrictEqual(named.sort(), differing.sort()),
    text: `asyncapi 2.5.0 to 2.6.0: ${changes.length} changes in ${named.length} attributes; ${differing.length} files differ`,
  };
}
