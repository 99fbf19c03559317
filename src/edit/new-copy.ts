import { UsageError } from '../model/errors.js';
import type { Place } from '../model/findings.js';
import { encode, tryDecode } from '../model/value/decode.js';
import type { Level } from '../model/version/level.js';
import { ownName } from '../model/version/own-name.js';
import { requireVersion } from '../model/version/scheme.js';
import { quote } from '../model/words.js';
import { cellAt, type Composition, loadedCellsAt } from '../source/compose/composition.js';
import type { Layer } from '../source/compose/layer.js';
import { resolveInside } from '../store/links.js';
import { blaming, readFile } from '../store/read-file.js';
import type { Store } from '../store/store.js';
import type { Edit } from './write-files.js';

export interface NewCopy {
  edits: Edit[];
  /** The version that is copied. */
  from: string;
  /** Where the new one lies. */
  place: string;
  /** How many lines have the new name in place of the old. */
  renamed: number;
  /** The lines that keep the old name. */
  kept: Place[];
}

const TELLS_HISTORY =
  /\b(?:since|added|new in|introduced|deprecated|removed|as of|starting|until|before|prior|from version|or (?:later|newer|above|higher))\b|\d\+/i;

/** The nearest version below the new one, or else the first. */
function nearestPosition({ versions, scheme }: Composition, version: Level): number {
  const below = versions.findLastIndex((each) => scheme.compare(each, version) < 0);
  return Math.max(0, below);
}

function linesOf(layer: Layer | undefined): string[] {
  const bytes = layer?.content.bytes;
  return (bytes && tryDecode(bytes)?.text.split('\n')) ?? [];
}

/**
 * Whether a line that has the old name should get the new one. The version before shows which lines follow their
 * version. A line that is new since then does, unless it reads like "added in 2.21".
 */
function followerTest(source: Layer, earlier: Layer | undefined): (line: string) => boolean {
  const before = linesOf(earlier);
  const unchanged = new Set(before);
  const { replace } = ownName(earlier?.level.key ?? '', source.level.key);
  const followed = new Set(before.map((line) => replace(line)));
  return (line) => !unchanged.has(line) && (followed.has(line) || !TELLS_HISTORY.test(line));
}

function requireNew(composition: Composition, name: string): Level {
  const { scheme, versions, copies } = composition;
  const prefix = copies?.series.pattern.tokens.find((token) => token.kind === 'version')?.prefix ?? '';
  const bare =
    name.startsWith(prefix) && scheme.read(name.slice(prefix.length)) ? name.slice(prefix.length) : name;
  // Where all the others start with a `v`, so does this one.
  const numbered = versions.filter(({ numbers }) => numbers.length > 0);
  const lacksV = /^\d/.test(bare) && numbered.length > 0 && numbered.every(({ key }) => key.startsWith('v'));
  const version = requireVersion(scheme, lacksV ? `v${bare}` : bare);
  const same = versions.find((each) => scheme.compare(each, version) === 0);
  if (same) throw new UsageError(`There is ${quote(same.key)} already. Name another version.`);
  return version;
}

/** Plans a new version as a copy of the nearest one, with the new name wherever that one says its own. */
export function planNewCopy(store: Store, composition: Composition, name: string): NewCopy {
  const { layout, names } = composition;
  const version = requireNew(composition, name);
  const position = nearestPosition(composition, version);
  const from = names[position] as string;
  const { replace } = ownName(from, version.key);
  const plan: NewCopy = { edits: [], from, place: layout.placeOf(version), renamed: 0, kept: [] };

  for (const {
    own: { layer },
  } of loadedCellsAt(composition, position)) {
    const file = layout.pathOf(version, layer);
    if (blaming(file, () => resolveInside(store, file)) !== file || store.kind(file) !== undefined) {
      throw new UsageError(`${quote(file)} exists already, or lies behind a link. Move it away first.`);
    }
    const bytes =
      blaming(layer.file, () => readFile(store, layer.file)) ?? layer.content.bytes ?? Buffer.alloc(0);
    const decoded = tryDecode(bytes);
    const follows = followerTest(layer, cellAt(composition, layer.name, position - 1)?.own.layer);
    const rename = (line: string, at: number): string => {
      const renamed = replace(line);
      if (renamed === line) return line;
      if (!follows(line)) {
        plan.kept.push({ file, line: at + 1 });
        return line;
      }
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
