import { UsageError } from '../base/errors.js';
import { quote } from '../base/words.js';
import { isAbsolutePath, isGitFolder } from '../source/paths.js';
import { type Level, nameOf } from '../version/level.js';

/** The folders of a version in the nested spelling: `2`, `0`, `0-rc`, `1`. */
export function nestedSteps({ numbers, prerelease, build }: Level): string[] {
  const steps = numbers.map(String);
  const numbered = prerelease.length === 2 && /^\d+$/.test(prerelease[1] ?? '');
  if (prerelease.length > 0) steps[2] += `-${numbered ? prerelease[0] : prerelease.join('.')}`;
  if (numbered) steps.push(prerelease[1] ?? '');
  if (build) steps[steps.length - 1] += `+${build}`;
  return steps;
}

/** Whether a relative path stays under its folder and out of .git, on every system. */
export function isSafePath(path: string): boolean {
  const unsafe = (step: string): boolean => /^[. ]*$|[\\\0]/.test(step) || isGitFolder(step);
  return !isAbsolutePath(path) && !path.split('/').some(unsafe);
}

function fill(template: string, version: Level): string {
  const [major, minor, patch] = version.numbers;
  const parts = { version: nameOf(version), major, minor, patch, prerelease: version.prerelease.join('.') };
  return template.replace(/\/$/, '').replace(/\{([^{}]*)\}/g, (written, part: string) => {
    if (Object.hasOwn(parts, part)) return String(parts[part as keyof typeof parts]);
    const known = Object.keys(parts).map((each) => `\`{${each}}\``);
    throw new UsageError(`The layout has the unknown part ${quote(written)}. Use ${known.join(', ')}.`);
  });
}

/** Each version's folder under `flat`, `nested` or a template. */
export function foldersOf(versions: readonly Level[], layout = 'flat'): string[] {
  if (layout === 'flat') return versions.map(nameOf);
  if (layout === 'nested') return versions.map((version) => nestedSteps(version).join('/'));
  if (!layout.includes('{')) {
    throw new UsageError(
      `The layout ${quote(layout)} is unknown. Use \`flat\`, \`nested\`, or a template like \`v{version}\`.`,
    );
  }
  const taken = new Map<string, Level>();
  return versions.map((version) => {
    const folder = fill(layout, version);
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
