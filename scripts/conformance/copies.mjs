import { readdirSync, readFileSync } from 'node:fs';
import { join } from 'node:path';
import { isDeepStrictEqual } from 'node:util';
import { parse } from 'jsonc-parser';
import { filesUnder, scratch, semverist } from './run.mjs';

// `most` is the tree's share of the copies' bytes, in percent.
const SETS = [
  { name: 'asyncapi', layout: 'flat', most: 78 },
  { name: 'stac', layout: 'v{version}', most: 78 },
  { name: 'jest-docs', layout: 'version-{major}.{minor}', most: 100 },
];

function contentsOf(folder) {
  const read = (file) =>
    file.endsWith('.json')
      ? parse(readFileSync(join(folder, file), 'utf8'))
      : readFileSync(join(folder, file));
  return filesUnder(folder).map((file) => [file, read(file)]);
}

export function* copies(data) {
  for (const { name, layout, most } of SETS) {
    const [source, root] = [join(data, 'copies', name), scratch()];
    const { before, after, exact, versions } = JSON.parse(
      semverist(root, 'import', source, '--out', '.', '--format', 'json')
        .stdout,
    );
    semverist(root, 'compose', '--out', 'back', '--layout', layout);
    const folders = readdirSync(source).filter((folder) => /\d/.test(folder));
    const equal = folders.filter((folder) =>
      isDeepStrictEqual(
        contentsOf(join(source, folder)),
        contentsOf(join(root, 'back', folder)),
      ),
    );
    const share = Math.round((100 * after.bytes) / before.bytes);
    yield {
      ok:
        equal.length === folders.length &&
        versions.length === folders.length &&
        share <= most &&
        exact >= 0.9 * before.files,
      text: `import ${name}: ${equal.length} of ${folders.length} copies come back; ${before.files} files of ${before.bytes} bytes become ${after.files} of ${after.bytes} (${share}%), and ${exact} come back byte for byte`,
    };
  }
}
