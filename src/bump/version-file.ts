import { ContentError } from '../base/errors.js';
import { withinTime } from '../base/patterns.js';
import { quote } from '../base/words.js';
import { refuseConflict, refuseLfsPointer } from '../value/damage.js';
import { decode, encode, tryDecode } from '../value/decode.js';
import { lineAt } from '../value/lines.js';
import { fromPointer } from '../value/pointer.js';
import { json, yaml } from './editors/data.js';
import type { Document, Editor, Spot } from './editors/editor.js';
import { findMarked, findPattern } from './editors/free-text.js';
import { plain, properties, python } from './editors/lines.js';
import { toml } from './editors/toml.js';
import { msbuild, pom } from './editors/xml.js';
import type { Target } from './targets.js';

const EDITORS: Editor[] = [json, yaml, toml, pom, msbuild, properties, python];

export interface TextFile {
  text: string;
  /** Turns an edited text back into the file's own encoding. */
  encode: (text: string) => Buffer;
}

export function openText(bytes: Buffer): TextFile {
  const decoded = bytes.includes(0) ? decode(bytes) : tryDecode(bytes);
  // A version is ASCII, so a legacy code page can be carried through byte for byte without knowing which it is.
  const text = decoded?.text ?? bytes.toString('latin1');
  refuseLfsPointer(text);
  refuseConflict(text);
  return {
    text,
    encode: (edited) => (decoded ? encode({ ...decoded, text: edited }) : Buffer.from(edited, 'latin1')),
  };
}

function search(document: Document, { pointer, pattern, find, place }: Target): Spot[] {
  if (find) return find(document);
  if (pattern !== undefined)
    return withinTime({ text: pattern, place }, () => findPattern(document, pattern));
  const editor = EDITORS.find(({ handles }) => handles.test(document.path)) ?? plain;
  if (pointer === undefined) return [...editor.find(document), ...findMarked(document)];
  if (editor.at) return editor.at(document, fromPointer(pointer));
  throw new ContentError(
    'A pointer only leads into JSON, YAML or TOML. Use a `pattern` or a marker comment.',
  );
}

function whyNone({ pointer, pattern, file }: Target): string {
  if (pointer !== undefined) return `There is no version at ${quote(pointer)}. Correct the pointer.`;
  if (pattern !== undefined) return `Nothing matches the pattern ${quote(pattern)}. Correct the pattern.`;
  if (/cargo\.toml$/i.test(file))
    return "The file holds no version. If it inherits one, name the workspace's Cargo.toml.";
  return 'The file holds no version. Add one, or say where it is with `#/pointer`, a `pattern` or a `semverist:version` comment.';
}

export function spotsIn(document: Document, target: Target): Spot[] {
  const spots = search(document, target);
  if (spots.length === 0 && !target.optional) throw new ContentError(whyNone(target));
  return spots;
}

/** The versions that some spots hold, the main one first. */
export function versionsIn(text: string, spots: readonly Spot[]): string[] {
  const written = spots.map(({ start, end }) => text.slice(start, end));
  return spots.flatMap(
    ({ part }, at) =>
      (part === undefined ? written[at] : part === 0 ? written.slice(at, at + 3).join('.') : undefined) ?? [],
  );
}

export function withVersion(text: string, spots: readonly Spot[], version: string): string {
  const pieces: string[] = [];
  let done = 0;
  for (const { start, end, part } of spots.toSorted((one, other) => one.start - other.start)) {
    if (start < done) continue;
    if (part !== undefined && !/^\d+\.\d+\.\d+$/.test(version)) {
      const problem = `The keys \`major\`, \`minor\` and \`patch\` cannot hold ${quote(version)}.`;
      throw new ContentError(`${problem} Use one \`version\` key instead.`, lineAt(text, start));
    }
    pieces.push(text.slice(done, start), part === undefined ? version : (version.split('.')[part] as string));
    done = end;
  }
  return pieces.join('') + text.slice(done);
}
