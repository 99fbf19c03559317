// What the package needs beside its bundle: the entries of the library and the
// command line, type declarations, and the configuration's schema.
import { readFileSync } from 'node:fs';
import { createRequire } from 'node:module';
import { join, posix } from 'node:path';
import { pathToFileURL } from 'node:url';
import * as z from 'zod/mini';

/**
 * The declarations that the entry reaches. A user installs no other package, so
 * they may name none.
 */
function declarations(compiled) {
  const found = new Map([['index.d.ts', '']]);
  for (const file of found.keys()) {
    const text = readFileSync(join(compiled, file), 'utf8');
    found.set(file, text);
    for (const [, target] of text.matchAll(
      /(?:from |import\()['"]([^'"]+)['"]/g,
    )) {
      if (!target.startsWith('.')) {
        throw new Error(`The public types reach ${target} through ${file}.`);
      }
      const next = posix
        .join(posix.dirname(file), target)
        .replace(/\.js$/, '.d.ts');
      if (!found.has(next)) found.set(next, '');
    }
  }
  return [...found].map(([file, text]) => [`lib/types/${file}`, text]);
}

export async function packageFiles(compiled, staged) {
  const names = Object.keys(
    createRequire(import.meta.url)(join(staged, 'core/index.js')).loadLibrary(),
  ).sort();
  const { configSchema } = await import(
    pathToFileURL(join(compiled, 'model/config/schema.js'))
  );
  const schema = {
    title: 'semverist configuration',
    ...z.toJSONSchema(configSchema, { target: 'draft-7' }),
  };
  const commonJs = '{ "type": "commonjs" }\n';
  return [
    [
      'cli/index.js',
      "#!/usr/bin/env node\nrequire('../core/index.js').runCli();\n",
    ],
    ['cli/package.json', commonJs],
    [
      'lib/index.js',
      "module.exports = require('../core/index.js').loadLibrary();\n",
    ],
    ['lib/package.json', commonJs],
    // One instance for both kinds of import, or `versiony` would have two
    // chains.
    [
      'lib/index.mjs',
      `import library from './index.js';\n\nexport const { ${names.join(', ')} } = library;\nexport default library;\n`,
    ],
    ['lib/index.d.mts', "export * from './types/index.js';\n"],
    ['semverist.schema.json', `${JSON.stringify(schema, null, 2)}\n`],
    ...declarations(compiled),
  ];
}
