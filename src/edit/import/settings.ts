// The settings under which an imported tree gives back its copies.

import { endingOf } from '../../model/value/parse.js';
import { layoutOf, type VersionFolder } from '../compose/folders.js';
import type { Setting } from '../config-text.js';
import { type Copy, pathsIn } from './copies.js';

/** What a planned tree has that its configuration must provide for. */
export interface TreeNeeds {
  wholeFiles: boolean;
  /** The paths in a copy that have a data ending and are carried as text. */
  text: string[];
  /** The paths in the tree that must not be read as stubs or deletions. */
  literal: string[];
  /** The name of the folder for displaced files, if any level has one. */
  aside?: string;
}

const INHERITING: Setting[] = [
  {
    key: 'inheritance',
    value: 'continuous',
    reason:
      'Each version inherits all of the one before it, across majors too.',
  },
  {
    key: 'versions',
    value: 'declared',
    reason: 'Only the folders with a full version are versions.',
  },
  {
    key: 'forwardPrereleases',
    value: true,
    reason: 'A release inherits from its prereleases.',
  },
];

const WHOLE_FILES: Setting[] = [
  {
    key: 'merge',
    value: 'replace',
    reason: 'A file takes the place of the earlier one whole.',
  },
  {
    key: 'rules',
    value: { redundant: 'off' },
    reason: 'A file may differ from the earlier one by its comments alone.',
  },
];

const GLOB_SYNTAX = /[*?[\]{}()!+@|^$"]/g;
const DOTFILE = /(?:^|\/)\./;

function escapeGlob(path: string): string {
  return path.replace(GLOB_SYNTAX, '\\$&');
}

function withoutEnding(path: string): string {
  return path.slice(0, path.length - endingOf(path).length);
}

/** Switches off the special meaning of the names that the copies use. */
function nameSettings(paths: readonly string[]): Setting[] {
  const settings: Setting[] = [];
  if (paths.some((path) => withoutEnding(path) === 'default')) {
    settings.push({
      key: 'defaultName',
      value: false,
      reason: 'A file named `default` is an ordinary one here.',
    });
  }
  if (paths.some((path) => DOTFILE.test(path))) {
    settings.push({
      key: 'dotfiles',
      value: true,
      reason: 'Names that start with a dot are read too.',
    });
  }
  return settings;
}

function fileSettings({ text, literal, aside }: TreeNeeds): Setting[] {
  const settings: Setting[] = [];
  const levelGlobs = ['*'];
  if (aside !== undefined) {
    levelGlobs.push(`*/${aside}`);
    settings.push({
      key: 'groups',
      value: { [aside]: [] },
      reason:
        `A level's \`${aside}\` folder holds the files that cannot stand ` +
        'at their own path. It is not part of their names.',
    });
  }
  if (text.length > 0) {
    settings.push({
      key: 'text',
      value: text.flatMap((path) =>
        levelGlobs.map((level) => `${level}/${escapeGlob(path)}`),
      ),
      reason: 'These are not read as data, such as templates.',
    });
  }
  if (literal.length > 0) {
    settings.push({
      key: 'literal',
      value: literal.map(escapeGlob),
      reason: 'These are really empty, or really say `$delete`.',
    });
  }
  return settings;
}

/** Has the versions written to the folders that their copies had. */
function layoutSettings(copies: readonly Copy[]): Setting[] {
  const folders: VersionFolder[] = [];
  for (const { version, folder } of copies) {
    if (folder !== undefined) folders.push({ version, folder });
  }
  const { layout, named } = layoutOf(folders);

  const settings: Setting[] = [];
  if (layout !== '{version}') {
    settings.push({
      key: 'layout',
      value: layout,
      reason:
        'The versions are written to folders ' +
        'that are named as the copies were.',
    });
  }
  if (Object.keys(named).length > 0) {
    settings.push({
      key: 'folders',
      value: named,
      reason: 'These copies had names of their own.',
    });
  }
  return settings;
}

export function importSettings(
  copies: readonly Copy[],
  needs: TreeNeeds,
): Setting[] {
  const merging = needs.wholeFiles ? WHOLE_FILES : [];
  return [
    ...INHERITING,
    ...merging,
    ...nameSettings(pathsIn(copies)),
    ...fileSettings(needs),
    ...layoutSettings(copies),
  ];
}
