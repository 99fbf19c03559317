// Bundles one entry with ncc: bundle-one.mjs ENTRY FOLDER [--minify]
import { mkdirSync, writeFileSync } from 'node:fs';
import { join } from 'node:path';
import ncc from '@vercel/ncc';
import { licencesOf } from './licences.mjs';

const [entry, folder, minify] = process.argv.slice(2);
try {
  const { code, assets, stats } = await ncc(entry, {
    cache: false,
    quiet: true,
    filename: 'index.js',
    // Both `import` and `require` can load CommonJS.
    esm: false,
    minify: minify !== undefined,
    // The `main` of jsonc-parser is a UMD module that needs a real `require`,
    // which a page does not have.
    mainFields: ['module', 'main'],
  });
  mkdirSync(folder, { recursive: true });
  writeFileSync(join(folder, 'index.js'), code);
  for (const [name, { source }] of Object.entries(assets)) {
    writeFileSync(join(folder, name), source);
  }
  writeFileSync(join(folder, 'package.json'), '{ "type": "commonjs" }\n');
  writeFileSync(join(folder, 'licenses.txt'), licencesOf(stats.compilation));
} catch (error) {
  // Node would print the line that threw, and ncc's lines are megabytes long.
  console.error(error.message);
  process.exit(1);
}
