// Plans `semverist new` for full copies.

import { UsageError } from '../model/errors.js';
import type { Place } from '../model/findings.js';
import { nearestName } from '../model/suggest.js';
import { encode, tryDecode } from '../model/value/decode.js';
import { isMovingName } from '../model/version/copy-name.js';
import type { Level } from '../model/version/level.js';
import { renamingToNew } from '../model/version/own-name.js';
import { requireVersion } from '../model/version/scheme.js';
import { quote } from '../model/words.js';
import {
  cellAt,
  type Composition,
  loadedCellsAt,
} from '../source/compose/composition.js';
import type { Layer } from '../source/compose/layer.js';
import type { CopyFile } from '../source/copies/series.js';
import { resolveInside } from '../store/links.js';
import { blamingFile, readFile } from '../store/read-file.js';
import { MODES, type Store } from '../store/store.js';
import {
  type Evidence,
  evidenceFrom,
  hasBrokenReference,
} from './new-copy-lines.js';
import { newPaths } from './new-copy-paths.js';
import type { Edit } from './write-files.js';

/** A line of the new version, with the text that it has there. */
export interface CopiedLine extends Place {
  text: string;
}

interface NewCopy {
  edits: Edit[];
  /** The version that is copied. */
  from: string;
  /** Where the new version lies. */
  place: string;
  /** How many lines have the new name in place of the old. */
  renamed: number;
  /** The renamed lines that no earlier version showed to follow the name. */
  guessed: CopiedLine[];
  /** The lines that keep the old name, as they seem to mean something else. */
  kept: CopiedLine[];
}

/** Takes `version-1.2` as `1.2` when the pattern is `version-{version}`. */
function withoutPrefix({ scheme, copies }: Composition, name: string): string {
  const tokens = copies?.series.pattern.tokens;
  const prefix =
    tokens?.find((token) => token.kind === 'version')?.prefix ?? '';
  const rest = name.slice(prefix.length);
  return name.startsWith(prefix) && scheme.read(rest) ? rest : name;
}

/** When all the numbered versions start with a `v`, so does the new version. */
function withUsualV({ versions }: Composition, name: string): string {
  const numbered = versions.filter(({ numbers }) => numbers.length > 0);
  const allHaveV =
    numbered.length > 0 && numbered.every(({ key }) => key.startsWith('v'));
  return allHaveV && /^\d/.test(name) ? `v${name}` : name;
}

function requireNewVersion(composition: Composition, name: string): Level {
  const { scheme, versions } = composition;
  const spelled = withUsualV(composition, withoutPrefix(composition, name));
  const version = requireVersion(scheme, spelled);

  const same = versions.find((other) => scheme.compare(other, version) === 0);
  if (same) {
    throw new UsageError(
      `${quote(same.key)} already exists. Name another version.`,
    );
  }
  return version;
}

/** The nearest version below the new version, or else the first. */
function nearestPosition(
  { versions, scheme }: Composition,
  version: Level,
): number {
  const below = versions.findLastIndex(
    (other) => scheme.compare(other, version) < 0,
  );
  return Math.max(0, below);
}

function requirePosition({ names }: Composition, name: string): number {
  const position = names.indexOf(name);
  if (position >= 0) return position;

  const suggestion = quote(nearestName(name, names) ?? '');
  throw new UsageError(
    `There is no version ${quote(name)} to copy. Did you mean ${suggestion}?`,
  );
}

function requireFreePath(store: Store, file: string): void {
  const real = blamingFile(file, () => resolveInside(store, file));
  if (real === file && store.kind(file) === undefined) return;
  throw new UsageError(
    `${quote(file)} already exists, or lies behind a link. Move it away first.`,
  );
}

/**
 * When the file to copy is a link, or lies in a folder that is a link, the new
 * version gets the same link. `newPath` is the path of the file's copy.
 */
function linkEdit(
  store: Store,
  { path, mode, link }: CopyFile,
  newPath: string,
): Edit | undefined {
  if (!link && mode !== MODES.link) return undefined;
  const oldLink = link ? link.path : path;
  const behindLink = path.slice(oldLink.length);

  // A relative link keeps its meaning only at the same depth.
  const hasSameDepth = newPath.split('/').length === path.split('/').length;
  if (!hasSameDepth || !newPath.endsWith(behindLink)) return undefined;

  const newLink = newPath.slice(0, newPath.length - behindLink.length);
  if (newLink === oldLink) return undefined;
  return { file: newLink, link: store.linkTarget(oldLink) };
}

function bytesOf(store: Store, { file, content }: Layer): Buffer {
  const stored = blamingFile(file, () => readFile(store, file));
  return stored ?? content.bytes ?? Buffer.alloc(0);
}

interface Renaming {
  /** The line with the new name wherever it has the old name. */
  rename: (line: string) => string;
  judge: (line: string, renamed: string) => Evidence;
}

/** Renames the lines that should follow the name, and notes them in `plan`. */
function withNewName(
  bytes: Buffer,
  file: string,
  { rename, judge }: Renaming,
  plan: NewCopy,
): Buffer {
  const decoded = tryDecode(bytes);
  if (!decoded) return bytes;

  const lines = decoded.text.split('\n');
  for (const [index, line] of lines.entries()) {
    const renamed = rename(line);
    if (renamed === line) continue;

    const evidence = judge(line, renamed);
    const place = { file, line: index + 1 };
    if (evidence === 'likely') plan.guessed.push({ ...place, text: renamed });
    if (evidence === 'unlikely') plan.kept.push({ ...place, text: line });
    if (evidence === 'follows' || evidence === 'likely') {
      lines[index] = renamed;
      plan.renamed++;
    }
  }
  return encode({ ...decoded, text: lines.join('\n') });
}

/**
 * Plans a new version as a copy of `source`, or else of the nearest version.
 * Wherever the copied version says its own name, the copy has the new name.
 */
export function planNewCopy(
  store: Store,
  composition: Composition,
  name: string,
  source?: string,
): NewCopy {
  const { layout, names, copies } = composition;
  const version = requireNewVersion(composition, name);
  const position =
    source === undefined
      ? nearestPosition(composition, version)
      : requirePosition(composition, source);
  const from = names[position] as string;
  // A name such as `next` is not replaced, because it is also an ordinary word.
  const rename = renamingToNew(isMovingName(from) ? '' : from, version.key);

  const layers = loadedCellsAt(composition, position).map(
    ({ own }) => own.layer,
  );
  const paths = newPaths(layout, layers, version, rename);
  const newFiles = new Set(paths.values());
  const oldFiles = new Map(
    copies?.series.files.map((file) => [file.path, file]),
  );
  const plan: NewCopy = {
    edits: [],
    from,
    place: layout.placeOf(version),
    renamed: 0,
    guessed: [],
    kept: [],
  };

  for (const [layer, file] of paths) {
    requireFreePath(store, file);
    const link = linkEdit(store, oldFiles.get(layer.file) as CopyFile, file);
    if (link) {
      plan.edits.push(link);
      continue;
    }

    const bytes = bytesOf(store, layer);
    const earlier = cellAt(composition, layer.name, position - 1)?.own.layer;
    const evidenceOf = evidenceFrom(earlier, version.key);
    const judge = (line: string, renamed: string): Evidence =>
      hasBrokenReference(store, renamed, file, newFiles)
        ? 'unlikely'
        : evidenceOf(line, renamed);
    plan.edits.push({
      file,
      bytes: withNewName(bytes, file, { rename, judge }, plan),
      executable: layer.executable,
    });
  }
  return plan;
}
