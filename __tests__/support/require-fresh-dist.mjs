// Many tests run the bundles in dist/. A stale one would test yesterday's code.
import { existsSync, readFileSync } from 'node:fs';
import { join } from 'node:path';
import { HASH_FILE, sourcesHash } from '../../scripts/sources-hash.mjs';

export default function requireFreshDist(_, { rootDir }) {
  const recorded = join(rootDir, 'dist', HASH_FILE);
  if (
    existsSync(recorded) &&
    readFileSync(recorded, 'utf8') === sourcesHash(rootDir)
  ) {
    return;
  }
  console.error(
    'dist/ is stale. Run "npm run bundle" first, or "npm run test:quick" for the tests that need no bundle.',
  );
  process.exit(1);
}
