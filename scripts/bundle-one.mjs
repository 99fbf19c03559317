// Bundles one entry with ncc: bundle-one.mjs ENTRY FOLDER [--minify]
import { mkdirSync, writeFileSync } from 'node:fs';
import { join } from 'node:path';
import ncc from '@vercel/ncc';
import { licencesOf } from './licences.mjs';
import { externals } from './on-demand.mjs';

/**
 * V8 compiles a `(function` as it meets it. An arrow it skims, and reads again
 * when the module runs.
 */
const parsedOnce = (code) =>
  code.replace(/^(\/\*\*\*\/ \()(\([\w, ]*\)) => \{$/gm, '$1function$2 {');

const [entry, folder, minify] = process.argv.slice(2);
try {
  // CommonJS starts faster than a module, and `require` can load it.
  const { code, assets, stats } = await ncc(entry, {
    cache: false,
    quiet: true,
    esm: false,
    minify: !!minify,
    externals,
    // The `main` of jsonc-parser is a UMD module that needs a real `require`,
    // which a page has not.
    mainFields: ['module', 'main'],
  });
  mkdirSync(folder, { recursive: true });
  writeFileSync(join(folder, 'index.js'), parsedOnce(code), {
    mode: code.startsWith('#!') ? 0o755 : 0o644,
  });
  for (const [name, { source }] of Object.entries(assets))
    writeFileSync(
      join(folder, name),
      name.endsWith('.js') ? parsedOnce(String(source)) : source,
    );
  writeFileSync(join(folder, 'package.json'), '{ "type": "commonjs" }\n');
  writeFileSync(join(folder, 'licenses.txt'), licencesOf(stats.compilation));
} catch (error) {
  // Node would print the line that threw, and ncc's lines are megabytes long.
  console.error(error.message);
  process.exit(1);
}
