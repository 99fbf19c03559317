// Node reads a whole file before it runs any of it, so what most runs never use
// gets a file of its own.
import { createRequire } from 'node:module';

const require = createRequire(import.meta.url);

/**
 * Each with the request that the bundles make, and the exports that they use.
 */
export const ON_DEMAND = [
  {
    request: 'undici',
    name: 'undici',
    entry: () => require.resolve('undici'),
    exports: ['fetch', 'ProxyAgent'],
    folders: ['.'],
  },
  {
    request: './ajv.cjs',
    name: 'ajv',
    entry: (compiled) => `${compiled}/review/rules/guards/ajv.cjs`,
    exports: ['createAjv'],
    folders: ['.', 'cli', 'lib'],
  },
];

export const externals = Object.fromEntries(
  ON_DEMAND.map(({ request, name }) => [request, `./${name}.js`]),
);

/**
 * A module that stands in for the bundle at `path`, and loads it when one of
 * its exports is first read.
 */
export function standIn(exports, path) {
  const getters = exports.map(
    (name) =>
      `  get ${name}() {\n    return require('${path}').${name};\n  },\n`,
  );
  return `module.exports = {\n${getters.join('')}};\n`;
}
