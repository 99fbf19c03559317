import type { Config } from '../model/config/settings.js';
import { ContentError, UsageError } from '../model/errors.js';
import { resolveInside } from '../store/links.js';
import { joinPath } from '../store/paths.js';
import type { Store } from '../store/store.js';
import { isMonorepo } from './monorepo.js';
import {
  loadConfig,
  ownConfigFile,
  patternsIn,
  type ProjectOptions,
  sourceOf,
} from './project.js';

/** What tells one use of semverist from another in the same pull request. */
export interface Identity {
  /** The source's path, the first pattern, or a monorepo's configuration. */
  key: string;
  /** The key by the base's own configuration, which may be another key. */
  baseKey?: string;
  /** The file or folder that the key stands for. */
  keyPath: string;
  /**
   * Where the configuration that gives the key is looked for. Absent when an
   * input or a flag gives the key.
   */
  configuredAt?: string;
  /** Whether the head has a file or folder. */
  exists: (path: string) => boolean;
}

function keyOf(
  config: Config,
  options: ProjectOptions,
): Pick<Identity, 'key' | 'keyPath'> {
  const [pattern] = patternsIn(config, options);
  if (isMonorepo(config, options)) {
    const file = config.file ?? '';
    return { key: file, keyPath: file };
  }
  if (pattern) {
    const key = joinPath(pattern.home, pattern.text);
    return { key, keyPath: pattern.folder };
  }
  const { source } = sourceOf(config, options);
  return { key: source, keyPath: source };
}

function keyInBase(base: Store, options: ProjectOptions): string | undefined {
  try {
    if (!ownConfigFile(base, options)) return undefined;
    return keyOf(loadConfig(base, options), options).key;
  } catch (error) {
    if (error instanceof UsageError) return undefined;
    throw error;
  }
}

function existsIn(store: Store, path: string): boolean {
  if (path === '') return true;
  try {
    return store.kind(resolveInside(store, path)) !== undefined;
  } catch (error) {
    if (error instanceof ContentError) return false;
    throw error;
  }
}

export function identityOf(
  config: Config,
  options: ProjectOptions,
  { head, base }: { head: Store; base?: Store },
): Identity {
  const { directory, configFile, namespace, source, copies } = options;
  const isConfigured = source === undefined && copies === undefined;
  return {
    ...keyOf(config, options),
    baseKey: isConfigured && base ? keyInBase(base, options) : undefined,
    configuredAt: isConfigured
      ? JSON.stringify([directory, configFile, namespace])
      : undefined,
    exists: (path) => existsIn(head, path),
  };
}
