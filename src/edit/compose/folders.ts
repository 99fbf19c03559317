// The paths at which the versions and their files are written.

import { UsageError } from '../../model/errors.js';
import { type Level, nameOf } from '../../model/version/level.js';
import { nestedSteps, readVersion } from '../../model/version/spelling.js';
import { quote } from '../../model/words.js';
import type { Cell } from '../../source/compose/composition.js';
import { placeIn } from '../../source/declaration.js';
import { isAbsolutePath, isGitFolder } from '../../store/paths.js';

// Matches a step like `..` that is only dots and blanks, or has a backslash or
// a null.
const UNSAFE_STEP = /^[. ]*$|[\\\0]/;
// Matches `{major}`, with the name as its group.
const PLACEHOLDER = /\{([^{}]*)\}/g;
// The templates that are tried on existing folders, each after their prefixes.
const USUAL_TEMPLATES = [
  '{version}',
  '{major}.{minor}',
  '{major}',
  '{major}_{minor}',
  '{major}/{minor}/{patch}',
];

/**
 * Whether a relative path stays under its folder and out of .git, on every
 * system.
 */
export function isSafePath(path: string): boolean {
  const isUnsafe = (step: string): boolean =>
    UNSAFE_STEP.test(step) || isGitFolder(step);
  return !isAbsolutePath(path) && !path.split('/').some(isUnsafe);
}

/** An attribute's path in a version's folder. */
export function outputOf({ name, own: { layer } }: Cell): string {
  if (isSafePath(layer.output)) return layer.output;
  throw new UsageError(
    `${quote(name)} cannot be a file inside a version's folder. Rename it.`,
    placeIn(layer),
  );
}

function fillTemplate(template: string, version: Level): string {
  const [major = 0, minor = 0, patch = 0] = version.numbers;
  const parts: Record<string, string | number> = {
    version: nameOf(version),
    major,
    minor,
    patch,
    prerelease: version.prerelease.join('.'),
  };

  const path = template.replace(/\/$/, '');
  return path.replace(PLACEHOLDER, (placeholder, name: string) => {
    if (Object.hasOwn(parts, name)) return String(parts[name]);
    const known = Object.keys(parts).map((part) => `\`{${part}}\``);
    throw new UsageError(
      `The layout has the unknown part ${quote(placeholder)}. ` +
        `Use ${known.join(', ')}.`,
    );
  });
}

function nestedFolders(versions: readonly Level[]): string[] {
  if (!versions.every((version) => readVersion(nameOf(version)))) {
    throw new UsageError(
      'The layout `nested` needs versions with all three numbers. ' +
        'Use `flat` or a template.',
    );
  }
  return versions.map((version) => nestedSteps(version).join('/'));
}

function templateFolders(
  versions: readonly Level[],
  template: string,
  named: Record<string, string>,
): string[] {
  const nameByFolder = new Map<string, string>();
  for (const version of versions) {
    const name = nameOf(version);
    const folder = Object.hasOwn(named, name)
      ? (named[name] as string)
      : fillTemplate(template, version);
    if (!isSafePath(folder)) {
      throw new UsageError(
        `The layout gives ${quote(folder)}, which is not a folder ` +
          'inside the output. Use a plain relative path.',
      );
    }

    const other = nameByFolder.get(folder);
    if (other !== undefined) {
      const both = `${quote(other)} and ${quote(name)}`;
      throw new UsageError(
        `The layout puts both ${both} in ${quote(folder)}. ` +
          'Use `{version}`, or compose fewer versions.',
      );
    }
    nameByFolder.set(folder, name);
  }
  return [...nameByFolder.keys()];
}

/**
 * Each version's folder. The layout is `flat`, `nested` or a template, and
 * `named` has the folders of the versions that are exceptions.
 */
export function foldersOf(
  versions: readonly Level[],
  layout = 'flat',
  named: Record<string, string> = {},
): string[] {
  if (layout === 'nested') return nestedFolders(versions);
  if (layout === 'flat') {
    if (Object.keys(named).length === 0) return versions.map(nameOf);
    return templateFolders(versions, '{version}', named);
  }
  if (layout.includes('{')) return templateFolders(versions, layout, named);

  throw new UsageError(
    `The layout ${quote(layout)} is unknown. ` +
      'Use `flat`, `nested`, or a template like `v{version}`.',
  );
}

export interface VersionFolder {
  version: Level;
  folder: string;
}

/**
 * The reverse of `foldersOf`: finds the template that fits most of some
 * folders, and names the folders that it does not fit.
 */
export function layoutOf(folders: readonly VersionFolder[]): {
  layout: string;
  named: Record<string, string>;
} {
  const exceptionsTo = (template: string): VersionFolder[] =>
    folders.filter(
      ({ version, folder }) => fillTemplate(template, version) !== folder,
    );
  // What stands before the first digit, such as `v` or `version-`.
  const prefixes = new Set(
    folders.map(({ folder }) => folder.replace(/\d.*/s, '')),
  );

  let layout = '{version}';
  for (const prefix of prefixes) {
    for (const template of USUAL_TEMPLATES) {
      const candidate = prefix.replace(/[{}]/g, '') + template;
      if (exceptionsTo(candidate).length < exceptionsTo(layout).length) {
        layout = candidate;
      }
    }
  }

  const named = Object.fromEntries(
    exceptionsTo(layout).map(({ version, folder }) => [
      nameOf(version),
      folder,
    ]),
  );
  return { layout, named };
}
