import { DEFAULT_SOURCE } from '../../model/config/settings.js';
import { fileContent } from '../../source/content.js';
import { parentOf } from '../../store/paths.js';
import { spelledValue } from '../../source/spelled.js';
import type { Content } from '../../source/declaration.js';
import { equal } from '../../model/value/equal.js';
import { endingOf, formatOf } from '../../model/value/parse.js';
import { printCompact, printYaml } from '../../model/value/print.js';
import type { Value } from '../../model/value/value.js';
import { type Level, nameOf } from '../../model/version/level.js';
import { readLevel } from '../../model/version/spelling.js';
import { configText, type Setting } from '../config-text.js';
import type { Copy } from './copies.js';
import { type Kinds, kindsOf } from './kinds.js';
import { patchOf } from './patch.js';

/** One attribute of one copy. */
interface Held {
  path: string;
  bytes: Buffer;
  data?: Content;
}

interface Written {
  path: string;
  bytes: Buffer;
  deletes?: boolean;
  literal?: boolean;
}

function printed(value: Value, path: string): Buffer {
  return Buffer.from(formatOf(path) === 'yaml' ? printYaml([value]) : `${printCompact(value)}\n`);
}

function declarationOf(
  before: Held | undefined,
  { path, bytes, data }: Held,
  wholeFiles: boolean,
): Written[] {
  const samePath = before?.path === path;
  if (samePath && before.bytes.equals(bytes)) return [];
  if (!data) return [{ path, bytes, literal: fileContent(bytes, 'text').state !== 'content' }];
  if (wholeFiles) return [{ path, bytes }];
  const [earlier, value] = [before?.data && spelledValue(before.data), spelledValue(data) as Value];
  if (samePath && before.data?.documents === data.documents && equal(earlier, value)) return [];
  // Several documents replace, and are replaced, whole.
  const patch = data.documents ? value : patchOf(before?.data?.documents ? undefined : earlier, value);
  return [{ path, bytes: equal(patch, value) ? bytes : printed(patch, path) }];
}

function heldBy({ files }: Copy, { text, parsed, nameOf: nameOfPath }: Kinds): Map<string, Held> {
  return new Map(
    [...files].map(([path, bytes]) => [
      nameOfPath(path),
      { path, bytes, data: formatOf(path) && !text.has(path) ? parsed.get(bytes) : undefined },
    ]),
  );
}

/** The files that cannot stand at their own path: a folder that would be read as a level, or a deleted file where a folder is now. */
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
        (files.has(lower) || folders.has(lower) || foldersOf(lower).some((folder) => files.has(folder)));
      return inTheWay || readLevel(foldersOf(path).at(-1) ?? '', level) !== undefined;
    }),
  );
}

const escapeGlob = (path: string): string => path.replace(/[*?[\]{}()!+@|^$"]/g, '\\$&');

function settingsOf(
  paths: readonly string[],
  extra: { text: string[]; literal: string[]; aside?: string; wholeFiles: boolean },
): Setting[] {
  const { text, literal, aside, wholeFiles } = extra;
  const settings: (Setting | false)[] = [
    ['inheritance', 'continuous', 'Each version inherits all of the one before it, across majors too.'],
    ['versions', 'declared', 'Only the folders with a full version are versions.'],
    ['forwardPrereleases', true, 'A release inherits from its prereleases.'],
    wholeFiles && ['merge', 'replace', 'A file takes the place of the earlier one whole.'],
    wholeFiles && [
      'rules',
      { redundant: 'off' },
      'A file may differ from the earlier one by its comments alone.',
    ],
    paths.some((path) => path.slice(0, path.length - endingOf(path).length) === 'default') && [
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
    text.length > 0 && ['text', text, 'These are not read as data, such as templates.'],
    literal.length > 0 && ['literal', literal, 'These are really empty, or really say `$delete`.'],
  ];
  return settings.filter((each) => each !== false);
}

/** The files of a tree, with its configuration, in which each version states how it differs from the one before. */
export function planImport(copies: readonly Copy[], wholeFiles: boolean): Map<string, Buffer> {
  const kinds = kindsOf(copies, wholeFiles);
  const paths = [...new Set(copies.flatMap(({ files }) => [...files.keys()]))];
  let aside = '_aside';
  while (paths.some((path) => path.startsWith(aside))) aside += '_';
  const files = new Map<string, Buffer>();
  const literal: string[] = [];
  let [previous, hasAside] = [new Map<string, Held>(), false];
  for (const copy of copies) {
    const [held, level] = [heldBy(copy, kinds), nameOf(copy.version)];
    const gone = [...previous].filter(([name]) => !held.has(name));
    const written = [
      ...[...held].flatMap(([name, each]) => declarationOf(previous.get(name), each, wholeFiles)),
      ...gone.map(([, { path, data }]): Written => ({
        path,
        deletes: true,
        bytes: Buffer.from(data?.format === 'json' ? '"$delete"\n' : '$delete\n'),
      })),
    ];
    const moved = misplaced(written, copy.version);
    hasAside ||= moved.size > 0;
    for (const each of written) {
      const path = [level, ...(moved.has(each) ? [aside] : []), each.path].join('/');
      files.set(`${DEFAULT_SOURCE}/${path}`, each.bytes);
      if (each.literal) literal.push(escapeGlob(path));
    }
    if (written.length === 0) files.set(`${DEFAULT_SOURCE}/${level}/.gitkeep`, Buffer.alloc(0));
    previous = held;
  }
  const text = [...kinds.text]
    .sort()
    .flatMap((path) =>
      ['*', ...(hasAside ? [`*/${aside}`] : [])].map((level) => `${level}/${escapeGlob(path)}`),
    );
  return files.set(
    'semverist.yml',
    Buffer.from(
      configText(settingsOf(paths, { text, literal, aside: hasAside ? aside : undefined, wholeFiles })),
    ),
  );
}
