// A branch may be older than a frozen version, and still change it by inheritance once it is merged.

import type { Finding } from '../model/findings.js';
import { keysOfBoth } from '../model/maps.js';
import { equal } from '../model/value/equal.js';
import { formatOf } from '../model/value/parse.js';
import { ownName } from '../model/version/own-name.js';
import type { Composition } from '../source/compose/composition.js';
import { overlay } from '../store/memory-store.js';
import type { Store } from '../store/store.js';
import { diffCompositions } from './diff/diff.js';
import { surroundings } from './guarding.js';
import { mergeFile } from './port/merge-file.js';
import { loadProject, type ProjectOptions, tryLoadConfig } from './project.js';
import { runGuards } from './rules/guards/run.js';
import type { BothSides } from './types.js';

const bytesIn = ({ tree }: Composition): Map<string, Buffer | undefined> =>
  new Map(tree.declarations.map(({ file, content }) => [file, content.source ?? content.bytes]));

/** The later base with the change's edits of declarations. An edit that collides cannot be merged, so it is left out. */
function mergedInto(later: Store, base: Composition, head: Composition): Store {
  const [was, is] = [bytesIn(base), bytesIn(head)];
  const files = new Map<string, Buffer | undefined>();
  for (const file of keysOfBoth(was, is).filter((each) => !equal(was.get(each), is.get(each)))) {
    const [found] = later.kind(file) === 'file' ? later.read([file]) : [];
    const edit = { before: was.get(file), after: is.get(file), format: formatOf(file) };
    const merged = mergeFile(edit, found instanceof Error ? undefined : found, { own: ownName('', '') });
    if (merged.outcome === 'fits') files.set(file, merged.result);
  }
  return overlay(later, files);
}

/** The findings of `frozen-changed` in the versions that only the tip of the base's branch has. */
export function laterFrozenFindings(options: ProjectOptions, { base, head }: BothSides): Finding[] {
  const { laterBase } = options;
  const config = laterBase && tryLoadConfig(laterBase, options);
  if (!base || !laterBase || config?.frozen === undefined || config.copies !== undefined) return [];
  const later = loadProject(laterBase, options, config).composition;
  const isNew = (version: string): boolean => !base.names.includes(version);
  if (!later.names.some(isNew)) return [];
  const accept = [...(config.accept ?? []), ...(head.config.accept ?? [])];
  const store = mergedInto(laterBase, base, head);
  const { composition } = loadProject(store, options, { ...config, accept });
  const guarded = {
    composition,
    base: later,
    difference: diffCompositions(later, composition),
    ...surroundings(store, options, config),
  };
  return runGuards(guarded, new Set(['frozen-changed'])).filter(({ versions }) => versions.every(isNew));
}
