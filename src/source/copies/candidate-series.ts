// Joins groups under one pattern with a `{name}`. For example, the groups
// `apis/orders/{version}/` and `apis/users/{version}/` become two series of
// `apis/{name}/{version}/`.

import { getOrCreate, groupBy } from '../../model/maps.js';
import { type Group, totalFiles } from './candidate-groups.js';
import {
  CENTRAL_FOLDER,
  isIncidental,
  SCHEMA_FOLDER,
  SECONDARY_FOLDER,
} from './folder-names.js';

// A series with this share of the files is the repository's subject by itself.
const DOMINANT_SHARE = 0.8;
const MIN_SERIES = 2;
// At the top of a repository, two folders are more likely two of its parts.
const MIN_SERIES_AT_TOP = 3;
const MIN_SERIES_IN_REGISTRY = 3;

function versionStepIndex({ steps }: Group): number {
  return steps.findIndex((step) => step.includes('{version}'));
}

/** The step that has the version, from after the stem of a file's name. */
function versionStepWithoutStem(group: Group): string {
  const step = group.steps[versionStepIndex(group)] ?? '';
  return step.slice(group.stem?.length ?? 0);
}

/** The patterns that result from putting `{name}` for one name in a group's. */
function patternsWithOneName(group: Group): string[] {
  const { steps, stem } = group;
  const versionStep = versionStepIndex(group);
  // Only a folder near the version names a series. A folder further up is
  // another part of the repository.
  const nearSteps = [versionStep - 1, versionStep - 2];
  const patterns = nearSteps
    .filter((index) => index >= 0)
    .map((index) => steps.with(index, '{name}'));
  if (stem) {
    const fileName = `{name}${versionStepWithoutStem(group)}`;
    patterns.push(steps.with(versionStep, fileName));
  }
  return patterns.map((pattern) => pattern.join('/'));
}

/** Groups of one shape differ only in the names of folders and of files. */
function shapeOf(group: Group): string {
  return [
    group.steps[0],
    versionStepIndex(group),
    versionStepWithoutStem(group),
    group.steps.length,
  ].join(' ');
}

/**
 * In a registry, several steps together name a series, as in
 * `schemas/{name1}/{name}/{version}/`. The groups must have one shape.
 */
function registryPattern(groups: readonly Group[]): string | undefined {
  const [first] = groups;
  if (!first || groups.length < MIN_SERIES_IN_REGISTRY) return undefined;
  const varying = [...first.steps.keys()].filter((index) =>
    groups.some(({ steps }) => steps[index] !== first.steps[index]),
  );
  if (varying.length < 2) return undefined;

  const steps = [...first.steps];
  for (const [count, index] of varying.entries()) {
    const isLast = count === varying.length - 1;
    steps[index] = isLast ? '{name}' : `{name${count + 1}}`;
    if (index === versionStepIndex(first)) {
      steps[index] += versionStepWithoutStem(first);
    }
  }
  return steps.join('/');
}

/** Every pattern with a `{name}` that might do, with the groups it matches. */
function possiblePatterns(groups: readonly Group[]): Map<string, Group[]> {
  const patterns = new Map<string, Group[]>();
  for (const group of groups) {
    for (const pattern of patternsWithOneName(group)) {
      getOrCreate(patterns, pattern, () => []).push(group);
    }
  }

  const nested = groups.filter(
    ({ steps }) => steps.length > 2 && !isIncidental(steps),
  );
  for (const sameShape of groupBy(nested, shapeOf).values()) {
    const pattern = registryPattern(sameShape);
    if (pattern !== undefined) patterns.set(pattern, sameShape);
  }
  return patterns;
}

/** A top folder such as `docs` or `examples` is not a name of a series. */
function startsWithCommonFolder({ steps: [top = ''] }: Group): boolean {
  const commonNames = [SECONDARY_FOLDER, SCHEMA_FOLDER, CENTRAL_FOLDER];
  return commonNames.some((names) => names.test(top));
}

/** Whether the groups of a pattern are comparable series of one kind. */
function areSeries(groups: readonly Group[], pattern: string): boolean {
  const isAtTop = pattern.startsWith('{name}/');
  if (isAtTop && groups.some(startsWithCommonFolder)) return false;

  const versioned = groups.filter(({ versions }) => versions.size > 1);
  const minimum = isAtTop ? MIN_SERIES_AT_TOP : MIN_SERIES;
  if (versioned.length < minimum) return false;

  const dominantCount = totalFiles(groups) * DOMINANT_SHARE;
  return groups.every(({ fileCount }) => fileCount < dominantCount);
}

/**
 * The patterns with a `{name}`, each with its groups. A group goes to the
 * pattern that matches the most groups, and some groups go to no pattern.
 */
export function joinIntoSeries(groups: readonly Group[]): Map<string, Group[]> {
  const widestFirst = [...possiblePatterns(groups)].sort(
    ([, one], [, other]) => other.length - one.length,
  );
  const joined = new Map<string, Group[]>();
  const taken = new Set<Group>();
  for (const [pattern, matched] of widestFirst) {
    const free = matched.filter((group) => !taken.has(group));
    if (!areSeries(free, pattern)) continue;
    for (const group of free) taken.add(group);
    joined.set(pattern, free);
  }
  return joined;
}
