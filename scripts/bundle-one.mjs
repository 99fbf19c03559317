// Bundles one entry with ncc: bundle-one.mjs ENTRY FOLDER [--minify]
import { mkdirSync, writeFileSync } from 'node:fs';
import { join } from 'node:path';
import ncc from '@vercel/ncc';
import { minify } from 'terser';
import { licencesOf } from './licences.mjs';

const [entry, folder, flag] = process.argv.slice(2);

/**
 * ncc's own minifier writes lines of half a megabyte. Node prints the line that
 * threw above an uncaught error, and such a line would bury the message.
 */
async function finished(code) {
  if (flag !== '--minify') return code;
  const result = await minify(code, {
    compress: false,
    keep_classnames: true,
    keep_fnames: true,
    format: { max_line_len: 200 },
  });
  return result.code;
}

try {
  const { code, assets, stats } = await ncc(entry, {
    cache: false,
    quiet: true,
    filename: 'index.js',
    // Both `import` and `require` can load CommonJS.
    esm: false,
    // The `main` of jsonc-parser is a UMD module that needs a real `require`,
    // which a page does not have.
    mainFields: ['module', 'main'],
  });
  mkdirSync(folder, { recursive: true });
  writeFileSync(join(folder, 'index.js'), await finished(code));
  for (const [name, { source }] of Object.entries(assets)) {
    const isChunk = name.endsWith('.js');
    const content = isChunk ? await finished(String(source)) : source;
    writeFileSync(join(folder, name), content);
  }
  writeFileSync(join(folder, 'package.json'), '{ "type": "commonjs" }\n');
  writeFileSync(join(folder, 'licenses.txt'), licencesOf(stats.compilation));
} catch (error) {
  // Node would print the line that threw, and ncc's lines are megabytes long.
  console.error(error.message);
  process.exit(1);
}
