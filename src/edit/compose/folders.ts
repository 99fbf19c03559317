import { UsageError } from '../../model/errors.js';
import { type Level, nameOf } from '../../model/version/level.js';
import { nestedSteps, readVersion } from '../../model/version/spelling.js';
import { quote } from '../../model/words.js';
import type { Cell } from '../../source/compose/composition.js';
import { placeIn } from '../../source/declaration.js';
import { isAbsolutePath, isGitFolder } from '../../store/paths.js';

/**
 * Whether a relative path stays under its folder and out of .git, on every
 * system.
 */
export function isSafePath(path: string): boolean {
  const unsafe = (step: string): boolean =>
    /^[. ]*$|[\\\0]/.test(step) || isGitFolder(step);
  return !isAbsolutePath(path) && !path.split('/').some(unsafe);
}

/** An attribute's path in a version's folder. */
export function outputOf({ name, own: { layer } }: Cell): string {
  if (isSafePath(layer.output)) return layer.output;
  throw new UsageError(
    `${quote(name)} cannot be a file inside a version's folder. Rename it.`,
    placeIn(layer),
  );
}

function fill(template: string, version: Level): string {
  const [major = 0, minor = 0, patch = 0] = version.numbers;
  const parts = {
    version: nameOf(version),
    major,
    minor,
    patch,
    prerelease: version.prerelease.join('.'),
  };
  return template
    .replace(/\/$/, '')
    .replace(/\{([^{}]*)\}/g, (written, part: string) => {
      if (Object.hasOwn(parts, part)) {
        return String(parts[part as keyof typeof parts]);
      }
      const known = Object.keys(parts).map((each) => `\`{${each}}\``);
      throw new UsageError(
        `The layout has the unknown part ${quote(written)}. Use ${known.join(', ')}.`,
      );
    });
}

/**
 * Each version's folder under `flat`, `nested` or a template, unless it is
 * among the `named` ones.
 */
export function foldersOf(
  versions: readonly Level[],
  layout = 'flat',
  named: Record<string, string> = {},
): string[] {
  if (layout === 'flat') {
    return Object.keys(named).length > 0
      ? foldersOf(versions, '{version}', named)
      : versions.map(nameOf);
  }
  if (
    layout === 'nested' &&
    !versions.every((version) => readVersion(nameOf(version)))
  ) {
    throw new UsageError(
      'The layout `nested` needs versions with all three numbers. Use `flat` or a template.',
    );
  }
  if (layout === 'nested') {
    return versions.map((version) => nestedSteps(version).join('/'));
  }
  if (!layout.includes('{')) {
    throw new UsageError(
      `The layout ${quote(layout)} is unknown. Use \`flat\`, \`nested\`, or a template like \`v{version}\`.`,
    );
  }
  const taken = new Map<string, Level>();
  return versions.map((version) => {
    const folder = Object.hasOwn(named, nameOf(version))
      ? (named[nameOf(version)] as string)
      : fill(layout, version);
    if (!isSafePath(folder)) {
      throw new UsageError(
        `The layout gives ${quote(folder)}, which is no folder inside the output. Use a plain relative path.`,
      );
    }
    const other = taken.get(folder);
    if (other) {
      const both = `${quote(nameOf(other))} and ${quote(nameOf(version))}`;
      throw new UsageError(
        `The layout puts both ${both} in ${quote(folder)}. Use \`{version}\`, or compose fewer versions.`,
      );
    }
    taken.set(folder, version);
    return folder;
  });
}

/**
 * The layout that gives most of some folders their names, and the names that it
 * does not give.
 */
export function layoutOf(
  folders: readonly { version: Level; folder: string }[],
): {
  layout: string;
  named: Record<string, string>;
} {
  const prefixes = new Set(
    folders.map(({ folder }) => folder.replace(/\d.*/s, '')),
  );
  const shapes = [
    '{version}',
    '{major}.{minor}',
    '{major}',
    '{major}_{minor}',
    '{major}/{minor}/{patch}',
  ];
  const candidates = [...prefixes].flatMap((prefix) =>
    shapes.map((shape) => prefix.replace(/[{}]/g, '') + shape),
  );
  const missed = (layout: string): typeof folders =>
    folders.filter(({ version, folder }) => fill(layout, version) !== folder);
  const layout = candidates.reduce(
    (best, each) => (missed(each).length < missed(best).length ? each : best),
    '{version}',
  );
  return {
    layout,
    named: Object.fromEntries(
      missed(layout).map(({ version, folder }) => [nameOf(version), folder]),
    ),
  };
}
