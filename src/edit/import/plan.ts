import {
  DEFAULT_SETTINGS,
  DEFAULT_SOURCE,
} from '../../model/config/settings.js';
import { equal } from '../../model/value/equal.js';
import { endingOf, formatOf } from '../../model/value/parse.js';
import { type Level, nameOf } from '../../model/version/level.js';
import { readLevel } from '../../model/version/spelling.js';
import { newStack, type Stack } from '../../source/compose/stack.js';
import { fileContent } from '../../source/content.js';
import { type Content, spelledIn } from '../../source/declaration.js';
import { parentOf } from '../../store/paths.js';
import { MODES } from '../../store/store.js';
import { layoutOf } from '../compose/folders.js';
import { configText, type Setting } from '../config-text.js';
import { commentsOfFile } from '../draft.js';
import type { Copy } from './copies.js';
import { declareData } from './declare.js';
import { type Kinds, kindsOf } from './kinds.js';

/** One attribute of one copy. */
interface Held {
  path: string;
  bytes: Buffer;
  data?: Content;
  executable: boolean;
}

interface Written {
  path: string;
  bytes: Buffer;
  deletes?: boolean;
  literal?: boolean;
  executable?: boolean;
}

/**
 * A tree's files with its configuration, and the modes of those that are
 * executable.
 */
export interface ImportPlan {
  files: Map<string, Buffer>;
  modes: Map<string, string>;
  /** The paths with a data ending that are carried as text. */
  text: string[];
}

const commentsOf = ({ path, bytes }: Held): string[] =>
  commentsOfFile(path, bytes);

/**
 * `stacks` has each data attribute's declarations so far, and gains this one.
 */
function declarationOf(
  name: string,
  before: Held | undefined,
  held: Held,
  stacks: Map<string, Stack> | undefined,
): Written[] {
  const { path, bytes, data, executable } = held;
  const isInPlace = before?.path === path && before.executable === executable;
  if (isInPlace && before.bytes.equals(bytes)) return [];
  if (!data) {
    return [
      {
        path,
        bytes,
        executable,
        literal: fileContent(bytes, 'text').state !== 'content',
      },
    ];
  }
  if (!stacks) return [{ path, bytes, executable }];
  // A declaration that only formats a value anew would be redundant.
  const saysSame =
    before?.data &&
    before.data.documents === data.documents &&
    equal(spelledIn(before.data), spelledIn(data));
  if (isInPlace && saysSame && equal(commentsOf(before), commentsOf(held))) {
    return [];
  }
  const declared = declareData(
    (before?.data && stacks.get(name)) ?? newStack(DEFAULT_SETTINGS),
    path,
    bytes,
    data,
  );
  stacks.set(name, declared.stack);
  return [{ path, bytes: declared.bytes, executable }];
}

function heldBy(
  { files, executables }: Copy,
  { text, parsed, nameOf: nameOfPath }: Kinds,
): Map<string, Held> {
  return new Map(
    [...files].map(([path, bytes]) => [
      nameOfPath(path),
      {
        path,
        bytes,
        executable: executables.has(path),
        data: formatOf(path) && !text.has(path) ? parsed.get(bytes) : undefined,
      },
    ]),
  );
}

/**
 * The files that cannot stand at their own path: a folder that would be read as
 * a level, or a deleted file where a folder is now.
 */
function misplaced(written: readonly Written[], level: Level): Set<Written> {
  const foldersOf = (path: string): string[] =>
    path.includes('/') ? [parentOf(path), ...foldersOf(parentOf(path))] : [];
  const kept = written.filter(({ deletes }) => !deletes);
  const [files, folders] = [
    new Set(kept.map(({ path }) => path.toLowerCase())),
    new Set(kept.flatMap(({ path }) => foldersOf(path.toLowerCase()))),
  ];
  return new Set(
    written.filter(({ path, deletes }) => {
      const lower = path.toLowerCase();
      const inTheWay =
        deletes &&
        (files.has(lower) ||
          folders.has(lower) ||
          foldersOf(lower).some((folder) => files.has(folder)));
      return (
        inTheWay || readLevel(foldersOf(path).at(-1) ?? '', level) !== undefined
      );
    }),
  );
}

const escapeGlob = (path: string): string =>
  path.replace(/[*?[\]{}()!+@|^$"]/g, '\\$&');

/**
 * The settings under which the versions are written to the folders that their
 * copies had.
 */
function layoutSettings(copies: readonly Copy[]): Setting[] {
  const { layout, named } = layoutOf(
    copies.flatMap(({ version, folder }) =>
      folder === undefined ? [] : [{ version, folder }],
    ),
  );
  const settings: Setting[] = [];
  if (layout !== '{version}') {
    settings.push([
      'layout',
      layout,
      'The versions are written to folders that are named as the copies were.',
    ]);
  }
  if (Object.keys(named).length > 0) {
    settings.push(['folders', named, 'These copies had names of their own.']);
  }
  return settings;
}

function settingsOf(
  paths: readonly string[],
  extra: {
    text: string[];
    literal: string[];
    aside?: string;
    wholeFiles: boolean;
  },
): Setting[] {
  const { text, literal, aside, wholeFiles } = extra;
  const settings: (Setting | false)[] = [
    [
      'inheritance',
      'continuous',
      'Each version inherits all of the one before it, across majors too.',
    ],
    [
      'versions',
      'declared',
      'Only the folders with a full version are versions.',
    ],
    ['forwardPrereleases', true, 'A release inherits from its prereleases.'],
    wholeFiles && [
      'merge',
      'replace',
      'A file takes the place of the earlier one whole.',
    ],
    wholeFiles && [
      'rules',
      { redundant: 'off' },
      'A file may differ from the earlier one by its comments alone.',
    ],
    paths.some(
      (path) =>
        path.slice(0, path.length - endingOf(path).length) === 'default',
    ) && [
      'defaultName',
      false,
      'A file named `default` is an ordinary one here.',
    ],
    paths.some((path) => /(?:^|\/)\./.test(path)) && [
      'dotfiles',
      true,
      'Names that start with a dot are read too.',
    ],
    aside !== undefined && [
      'groups',
      { [aside]: [] },
      `A level's \`${aside}\` folder holds the files that cannot stand at their own path. It is no part of their names.`,
    ],
    text.length > 0 && [
      'text',
      text,
      'These are not read as data, such as templates.',
    ],
    literal.length > 0 && [
      'literal',
      literal,
      'These are really empty, or really say `$delete`.',
    ],
  ];
  return settings.filter((each) => each !== false);
}

/**
 * The files of a tree, with its configuration, in which each version states how
 * it differs from the one before.
 */
export function planImport(
  copies: readonly Copy[],
  wholeFiles: boolean,
): ImportPlan {
  const kinds = kindsOf(copies, wholeFiles);
  const paths = [...new Set(copies.flatMap(({ files }) => [...files.keys()]))];
  let aside = '_aside';
  while (paths.some((path) => path.startsWith(aside))) aside += '_';
  const files = new Map<string, Buffer>();
  const modes = new Map<string, string>();
  const stacks = wholeFiles ? undefined : new Map<string, Stack>();
  const literal: string[] = [];
  let [previous, hasAside] = [new Map<string, Held>(), false];
  for (const copy of copies) {
    const [held, level] = [heldBy(copy, kinds), nameOf(copy.version)];
    const gone = [...previous].filter(([name]) => !held.has(name));
    const written = [
      ...[...held].flatMap(([name, each]) =>
        declarationOf(name, previous.get(name), each, stacks),
      ),
      ...gone.map(([, { path, data }]): Written => ({
        path,
        deletes: true,
        bytes: Buffer.from(
          data?.format === 'json' ? '"$delete"\n' : '$delete\n',
        ),
      })),
    ];
    const moved = misplaced(written, copy.version);
    hasAside ||= moved.size > 0;
    for (const each of written) {
      const path = [level, ...(moved.has(each) ? [aside] : []), each.path].join(
        '/',
      );
      files.set(`${DEFAULT_SOURCE}/${path}`, each.bytes);
      if (each.executable) {
        modes.set(`${DEFAULT_SOURCE}/${path}`, MODES.executable);
      }
      if (each.literal) literal.push(escapeGlob(path));
    }
    if (written.length === 0) {
      files.set(`${DEFAULT_SOURCE}/${level}/.gitkeep`, Buffer.alloc(0));
    }
    previous = held;
  }
  const text = [...kinds.text]
    .sort()
    .flatMap((path) =>
      ['*', ...(hasAside ? [`*/${aside}`] : [])].map(
        (level) => `${level}/${escapeGlob(path)}`,
      ),
    );
  const settings = settingsOf(paths, {
    text,
    literal,
    aside: hasAside ? aside : undefined,
    wholeFiles,
  });
  files.set(
    'semverist.yml',
    Buffer.from(configText([...settings, ...layoutSettings(copies)])),
  );
  return { files, modes, text: [...kinds.text].sort() };
}
