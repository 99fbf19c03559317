import { createHash } from 'node:crypto';
import { parseData } from '../../../model/value/parse.js';
import { printJson } from '../../../model/value/print.js';
import {
  entriesOf,
  isObject,
  objectOf,
  type Value,
  valueAt,
} from '../../../model/value/value.js';
import { quote } from '../../../model/words.js';
import { parentOf } from '../../../store/paths.js';
import type { Store } from '../../../store/store.js';
import type { Edit } from '../../write-files.js';
import { filesNamed, isNamed, readText, readWith } from '../read-files.js';
import { asSemver, type Spelling } from '../spelling.js';
import type { BumpContext, Ecosystem } from './ecosystem.js';

// The keys of composer.json that go into the hash, in the order that they do.
const HASHED_KEYS = [
  'conflict',
  'extra',
  'minimum-stability',
  'name',
  'prefer-stable',
  'provide',
  'replace',
  'repositories',
  'require',
  'require-dev',
  'version',
];

// Matches `1.3.0`, `1.3.0-dev`, `1.3.0-RC1` and `1.3.0-beta.2+build`.
const COMPOSER_VERSION =
  /^[\d.]+(?:-(?:dev|(?:alpha|a|beta|b|rc|patch|p)(?:\.?\d+)*))?(?:\+.*)?$/i;

const COMPOSER: Spelling = {
  rule: 'Composer names a prerelease `alpha`, `beta`, `RC` or `dev`',
  write(version) {
    const written = asSemver(version) ?? version;
    return COMPOSER_VERSION.test(written) ? written : undefined;
  },
};

function unicodeEscape(character: string): string {
  const hex = character.charCodeAt(0).toString(16);
  return `\\u${hex.padStart(4, '0')}`;
}

/**
 * JSON as PHP prints it. PHP escapes slashes and everything but ASCII, and
 * prints an empty object as a list.
 */
function phpJson(value: Value): string {
  if (Array.isArray(value)) return `[${value.map(phpJson).join(',')}]`;
  if (isObject(value)) {
    const entries = entriesOf(value).map(
      ([key, item]) => `${phpJson(key)}:${phpJson(item)}`,
    );
    return entries.length === 0 ? '[]' : `{${entries.join(',')}}`;
  }
  return printJson(value, '')
    .replaceAll('/', '\\/')
    .replace(/[\u0080-\uffff]/g, unicodeEscape);
}

/**
 * The `content-hash` by which Composer tells that a lock file belongs to its
 * manifest.
 */
function contentHash(store: Store, file: string): string {
  const manifest = readWith(
    store,
    file,
    (text) => parseData(text, 'json').value,
  );

  const entries: [string, Value][] = [];
  const platform = valueAt(manifest, ['config', 'platform']);
  if (platform !== undefined) entries.push(['config', { platform }]);
  for (const key of HASHED_KEYS) {
    const value = valueAt(manifest, [key]);
    if (value !== undefined) entries.push([key, value]);
  }

  return createHash('md5')
    .update(phpJson(objectOf(entries)))
    .digest('hex');
}

function lockEdits(
  { store, warnings }: BumpContext,
  edited: Store,
  manifest: string,
): Edit[] {
  const [lock] = filesNamed(store, parentOf(manifest), 'composer.lock');
  if (lock === undefined) return [];

  const text = readText(edited, lock);
  const oldHash = `"${contentHash(store, manifest)}"`;
  const newHash = `"${contentHash(edited, manifest)}"`;
  if (oldHash === newHash) return [];

  // A lock file that was out of date must not be made to look fresh.
  if (!text.includes(oldHash)) {
    warnings.push(
      `The \`content-hash\` of ${quote(lock)} does not fit its manifest. ` +
        'Run `composer update --lock`.',
    );
    return [];
  }
  return [{ file: lock, bytes: Buffer.from(text.replace(oldHash, newHash)) }];
}

export const composer: Ecosystem = {
  versionFiles: (store, folder) => filesNamed(store, folder, 'composer.json'),
  spellingAt: ({ path }) =>
    isNamed(path, 'composer.json') ? COMPOSER : undefined,
  finalEdits: (bump, edited) =>
    bump.files
      .filter((file) => isNamed(file, 'composer.json'))
      .flatMap((file) => lockEdits(bump, edited, file)),
};
