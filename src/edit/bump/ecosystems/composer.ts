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
import { asSemver, type Spelling } from '../spelling.js';
import {
  type Ecosystem,
  filesNamed,
  isNamed,
  type Move,
  readText,
  readWith,
} from './ecosystem.js';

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

const COMPOSER: Spelling = {
  rule: 'Composer names a prerelease `alpha`, `beta`, `RC` or `dev`',
  write(version) {
    const written = asSemver(version) ?? version;
    return /^[\d.]+(?:-(?:dev|(?:alpha|a|beta|b|rc|patch|p)(?:\.?\d+)*))?(?:\+.*)?$/i.test(
      written,
    )
      ? written
      : undefined;
  },
};

/**
 * JSON as PHP prints it: with slashes and all but ASCII escaped, and an empty
 * object as a list.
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
    .replace(
      /[\u0080-\uffff]/g,
      (letter) => `\\u${letter.charCodeAt(0).toString(16).padStart(4, '0')}`,
    );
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
  const platform = valueAt(manifest, ['config', 'platform']);
  const entries: [string, Value][] =
    platform === undefined ? [] : [['config', { platform }]];
  for (const key of HASHED_KEYS) {
    const value = valueAt(manifest, [key]);
    if (value !== undefined) entries.push([key, value]);
  }
  return createHash('md5')
    .update(phpJson(objectOf(entries)))
    .digest('hex');
}

function lockEdits(
  { store, warnings }: Move,
  edited: Store,
  manifest: string,
): Edit[] {
  return filesNamed(store, parentOf(manifest), 'composer.lock').flatMap(
    (file) => {
      const text = readText(edited, file);
      const [was, is] = [
        contentHash(store, manifest),
        contentHash(edited, manifest),
      ];
      if (was === is) return [];
      // A lock file that was out of date must not be made to look fresh.
      if (text.includes(`"${was}"`)) {
        return [
          { file, bytes: Buffer.from(text.replace(`"${was}"`, `"${is}"`)) },
        ];
      }
      warnings.push(
        `The \`content-hash\` of ${quote(file)} does not fit its manifest. Run \`composer update --lock\`.`,
      );
      return [];
    },
  );
}

export const composer: Ecosystem = {
  homes: (store, folder) => filesNamed(store, folder, 'composer.json'),
  spellingAt: ({ path }) =>
    isNamed(path, 'composer.json') ? COMPOSER : undefined,
  afterwards: (move, edited) =>
    move.files
      .filter((file) => isNamed(file, 'composer.json'))
      .flatMap((file) => lockEdits(move, edited, file)),
};
