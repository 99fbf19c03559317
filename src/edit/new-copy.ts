import { ContentError, UsageError } from '../model/errors.js';
import type { Place } from '../model/findings.js';
import { nearest } from '../model/suggest.js';
import { encode, tryDecode } from '../model/value/decode.js';
import { isMovingName } from '../model/version/copy-name.js';
import type { Level } from '../model/version/level.js';
import { ownName, tellsHistory } from '../model/version/own-name.js';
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
import { parentOf, pathFrom } from '../store/paths.js';
import { blaming, readFile } from '../store/read-file.js';
import { MODES, type Store } from '../store/store.js';
import type { Edit } from './write-files.js';

export interface NewCopy {
  edits: Edit[];
  /** The version that is copied. */
  from: string;
  /** Where the new one lies. */
  place: string;
  /** How many lines have the new name in place of the old. */
  renamed: number;
  /** Those of them that no earlier version showed to follow the name. */
  guessed: Place[];
  /**
   * The lines that keep the old name, since they seem to speak of something
   * else.
   */
  kept: Place[];
}

/** The nearest version below the new one, or else the first. */
function nearestPosition(
  { versions, scheme }: Composition,
  version: Level,
): number {
  const below = versions.findLastIndex(
    (each) => scheme.compare(each, version) < 0,
  );
  return Math.max(0, below);
}

function linesOf(layer: Layer | undefined): string[] {
  const bytes = layer?.content.bytes;
  return (bytes && tryDecode(bytes)?.text.split('\n')) ?? [];
}

// The versions of other things, which have a way of being 1.0 or v1 too.
const FOREIGN =
  /<\?xml|^\W*(?:openapi|swagger|asyncapi|\$schema|apiVersion|import|from)\b|\bk8s\.io\b|\b(?:HTTP|TLS|SSL|Apache|license)|\w@[\^~]?\d/i;
// A bare number, or a list or an attribute of such: a limit, a size or a
// choice.
const NUMBERS_ONLY =
  /^\s*(?:["']?[\w.-]+["']?\s*[:=]\s*)?(?:-?[\d.]+|\[[^\]]*,[^\]]*\]),?\s*$|\w="[\d.]+"/;

type Evidence = 'follows' | 'stays' | 'likely' | 'unlikely';

/**
 * Whether a line that has the old name should get the new one. The version
 * before shows which lines follow their version. Of any other line, only its
 * words can tell.
 */
function evidenceFrom(
  source: Layer,
  earlier: Layer | undefined,
): (line: string) => Evidence {
  const before = linesOf(earlier);
  const unchanged = new Set(before);
  const { replace } = ownName(earlier?.level.key ?? '', source.level.key);
  const followed = new Set(before.map((line) => replace(line)));
  return (line) => {
    if (unchanged.has(line)) return 'stays';
    if (followed.has(line)) return 'follows';
    const isQuantity = NUMBERS_ONLY.test(line) && !/version/i.test(line);
    return tellsHistory(line) || FOREIGN.test(line) || isQuantity
      ? 'unlikely'
      : 'likely';
  };
}

/**
 * Whether a line has a relative reference to a file that neither exists nor is
 * about to.
 */
function leadsNowhere(
  store: Store,
  line: string,
  file: string,
  planned: ReadonlySet<string>,
): boolean {
  const address = /\$ref["']?\s*:\s*["']?([^#"'\s:]+)(?:[#"'\s]|$)/.exec(
    line,
  )?.[1];
  const target =
    address === undefined ? undefined : pathFrom(parentOf(file), address);
  if (target === undefined || planned.has(target)) return false;
  try {
    return store.kind(resolveInside(store, target)) === undefined;
  } catch (error) {
    if (error instanceof ContentError) return true;
    throw error;
  }
}

function requireNew(composition: Composition, name: string): Level {
  const { scheme, versions, copies } = composition;
  const prefix =
    copies?.series.pattern.tokens.find((token) => token.kind === 'version')
      ?.prefix ?? '';
  const bare =
    name.startsWith(prefix) && scheme.read(name.slice(prefix.length))
      ? name.slice(prefix.length)
      : name;
  // Where all the others start with a `v`, so does this one.
  const numbered = versions.filter(({ numbers }) => numbers.length > 0);
  const lacksV =
    /^\d/.test(bare) &&
    numbered.length > 0 &&
    numbered.every(({ key }) => key.startsWith('v'));
  const version = requireVersion(scheme, lacksV ? `v${bare}` : bare);
  const same = versions.find((each) => scheme.compare(each, version) === 0);
  if (same) {
    throw new UsageError(
      `There is ${quote(same.key)} already. Name another version.`,
    );
  }
  return version;
}

function sourcePosition(
  composition: Composition,
  version: Level,
  wanted: string | undefined,
): number {
  if (wanted === undefined) return nearestPosition(composition, version);
  const position = composition.names.indexOf(wanted);
  if (position >= 0) return position;
  throw new UsageError(
    `There is no version ${quote(wanted)} to copy. Did you mean ${quote(nearest(wanted, composition.names) ?? '')}?`,
  );
}

/**
 * The link that a copy's file is, or lies behind, with where the new version's
 * should be.
 */
function linkFor(
  store: Store,
  { path, mode, link }: CopyFile,
  file: string,
): Edit | undefined {
  const linkPath = mode === MODES.link && !link ? path : link?.path;
  const rest = linkPath === undefined ? '' : path.slice(linkPath.length);
  // A link keeps its meaning only at the same depth.
  const isInPlace =
    file.endsWith(rest) && file.split('/').length === path.split('/').length;
  if (
    linkPath === undefined ||
    !isInPlace ||
    file.slice(0, file.length - rest.length) === linkPath
  ) {
    return undefined;
  }
  return {
    file: file.slice(0, file.length - rest.length),
    link: store.linkTarget(linkPath),
  };
}

/**
 * Plans a new version as a copy of the nearest one, or of `source`, with the
 * new name wherever that one says its own.
 */
export function planNewCopy(
  store: Store,
  composition: Composition,
  name: string,
  source?: string,
): NewCopy {
  const { layout, names, copies } = composition;
  const version = requireNew(composition, name);
  const position = sourcePosition(composition, version, source);
  const from = names[position] as string;
  // A word such as `next` is in many lines that do not speak of a version.
  const { replace } = ownName(isMovingName(from) ? '' : from, version.key);
  const plan: NewCopy = {
    edits: [],
    from,
    place: layout.placeOf(version),
    renamed: 0,
    guessed: [],
    kept: [],
  };
  const layers = loadedCellsAt(composition, position).map(
    ({ own }) => own.layer,
  );
  const planned = new Set(layers.map((layer) => layout.pathOf(version, layer)));
  const files = new Map(copies?.series.files.map((file) => [file.path, file]));

  for (const layer of layers) {
    const file = layout.pathOf(version, layer);
    if (
      blaming(file, () => resolveInside(store, file)) !== file ||
      store.kind(file) !== undefined
    ) {
      throw new UsageError(
        `${quote(file)} exists already, or lies behind a link. Move it away first.`,
      );
    }
    const link = linkFor(store, files.get(layer.file) as CopyFile, file);
    if (link) {
      plan.edits.push(link);
      continue;
    }
    const bytes =
      blaming(layer.file, () => readFile(store, layer.file)) ??
      layer.content.bytes ??
      Buffer.alloc(0);
    const decoded = tryDecode(bytes);
    const evidenceOf = evidenceFrom(
      layer,
      cellAt(composition, layer.name, position - 1)?.own.layer,
    );
    const rename = (line: string, at: number): string => {
      const renamed = replace(line);
      if (renamed === line) return line;
      const evidence = leadsNowhere(store, renamed, file, planned)
        ? 'unlikely'
        : evidenceOf(line);
      if (evidence === 'likely') plan.guessed.push({ file, line: at + 1 });
      if (evidence === 'unlikely') plan.kept.push({ file, line: at + 1 });
      if (evidence === 'stays' || evidence === 'unlikely') return line;
      plan.renamed++;
      return renamed;
    };
    const text = decoded?.text.split('\n').map(rename).join('\n') ?? '';
    plan.edits.push({
      file,
      bytes: decoded ? encode({ ...decoded, text }) : bytes,
      executable: layer.executable,
    });
  }
  return plan;
}
