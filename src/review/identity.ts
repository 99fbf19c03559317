import type { Config } from '../model/config/settings.js';
import { ContentError, UsageError } from '../model/errors.js';
import { resolveInside } from '../store/links.js';
import { joinPath } from '../store/paths.js';
import type { Store } from '../store/store.js';
import { isMonorepo } from './parts.js';
import {
  loadConfig,
  ownConfigFile,
  patternsIn,
  type ProjectOptions,
  sourceOf,
} from './project.js';

/** What tells one use of semverist from another in the same pull request. */
export interface Identity {
  /** The source's path, or the first pattern. */
  key: string;
  /** The key that the base has, where its configuration gives another. */
  baseKey?: string;
  /** The file or folder that the key stands for. */
  keyPath: string;
  /**
   * Where the configuration that gives the key is looked for. Absent when an
   * input or a flag gives it.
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
  if (pattern && !isMonorepo(config, options)) {
    return {
      key: joinPath(pattern.home, pattern.text),
      keyPath: pattern.folder,
    };
  }
  const key = isMonorepo(config, options)
    ? (config.file ?? '')
    : sourceOf(config, options).source;
  return { key, keyPath: key };
}

function keyInBase(
  base: Store | undefined,
  options: ProjectOptions,
): string | undefined {
  try {
    return (
      base &&
      ownConfigFile(base, options) &&
      keyOf(loadConfig(base, options), options).key
    );
  } catch (error) {
    if (error instanceof UsageError) return undefined;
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
  function exists(path: string): boolean {
    try {
      return path === '' || head.kind(resolveInside(head, path)) !== undefined;
    } catch (error) {
      if (error instanceof ContentError) return false;
      throw error;
    }
  }
  return {
    ...keyOf(config, options),
    baseKey: isConfigured ? keyInBase(base, options) : undefined,
    configuredAt: isConfigured
      ? JSON.stringify([directory, configFile, namespace])
      : undefined,
    exists,
  };
}
