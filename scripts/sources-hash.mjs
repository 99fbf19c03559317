// A hash of all that dist/ is built from. The bundle records it, so the tests
// can tell at once that dist/ is stale, without building it again.
import { createHash } from 'node:crypto';
import { readFileSync } from 'node:fs';
import { join } from 'node:path';
import fastGlob from 'fast-glob';

export const HASH_FILE = 'sources.sha256';

const SOURCES = [
  'src/**/*.{ts,cts,css}',
  'scripts/{bundle,bundle-one,package-files}.mjs',
];

export function sourcesHash(root) {
  const hash = createHash('sha256');
  for (const file of fastGlob.sync(SOURCES, { cwd: root }).sort()) {
    hash.update(`${file}\0${readFileSync(join(root, file), 'utf8')}\0`);
  }
  return `${hash.digest('hex')}\n`;
}
