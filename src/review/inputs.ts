// Tells whether a change can affect a project, so that a monorepo's other
// projects need not be read.

import type { Config } from '../model/config/settings.js';
import { liesIn } from '../model/paths.js';
import { CONFIG_NAMES } from '../source/config-file.js';
import { joinPath, parentOf, pathFrom } from '../store/paths.js';
import type { Store } from '../store/store.js';
import {
  patternsIn,
  type ProjectOptions,
  schemaFiles,
  schemaFolders,
  sourceOf,
} from './project.js';

/** A `$ref` to a file, in JSON or YAML. The group is the file's path. */
const FILE_REFERENCE = /\$ref["']?\s*:\s*["']?([^"'#\s:]+)(?=["'#\s])/g;

/** A path that starts with `..`, with `/` or with a drive. */
const LEAVES_ROOT = /^(?:\.\.(?:\/|$)|\/|\w:)/;

function referencesIn(store: Store, file: string): string[] {
  if (file.startsWith('..') || store.kind(file) !== 'file') return [];
  const [bytes] = store.read([file]);
  if (!(bytes instanceof Buffer)) return [];

  const references = [...bytes.toString().matchAll(FILE_REFERENCE)];
  return references.map(([, path = '']) => pathFrom(parentOf(file), path));
}

/**
 * A project's schemas with all the files that they refer to. Those may lie in a
 * folder that several projects share.
 */
function referredSchemas(
  store: Store,
  config: Config,
  options: ProjectOptions,
): Set<string> {
  const files = new Set(schemaFiles(config, options));
  // The loop also reaches the files that it adds.
  for (const file of files) {
    for (const referred of referencesIn(store, file)) files.add(referred);
  }
  return files;
}

/** The files and folders that a project's result depends on. */
export function inputsOf(
  store: Store,
  config: Config,
  options: ProjectOptions,
): string[] {
  const inputs: string[] = [];
  const patterns = patternsIn(config, options);
  for (const { folder, working } of patterns) {
    inputs.push(folder, ...working.map((copy) => copy.folder));
  }
  if (patterns.length === 0) inputs.push(sourceOf(config, options).source);
  if (config.file !== undefined) inputs.push(config.file);

  return [
    ...inputs,
    ...CONFIG_NAMES.map((name) => joinPath(options.directory, name)),
    ...schemaFolders(config, options),
    ...referredSchemas(store, config, options),
  ];
}

/** Git cannot say whether a path outside the repository has changed. */
export function isInRepository(path: string): boolean {
  return !LEAVES_ROOT.test(path);
}

/** Whether it is certain that none of the touched paths alters an input. */
export function areUntouched(
  inputs: readonly string[],
  touched: readonly string[],
): boolean {
  const isTouched = (input: string): boolean =>
    touched.some((path) => liesIn(path, input) || liesIn(input, path));
  return inputs.every((input) => isInRepository(input) && !isTouched(input));
}
