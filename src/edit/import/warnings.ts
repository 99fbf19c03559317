// What a user should know about an import that worked.

import { UsageError } from '../../model/errors.js';
import { type Value, valueAt } from '../../model/value/value.js';
import { listOf, plural, quote } from '../../model/words.js';
import { noDifference } from '../../review/diff/diff.js';
import { runGuards } from '../../review/rules/guards/run.js';
import type { Composition } from '../../source/compose/composition.js';
import { type ConfigFile, findConfig } from '../../source/config-file.js';
import type { Store } from '../../store/store.js';
import { foldersOf } from '../compose/folders.js';
import type { Copy } from './copies.js';
import type { ImportPlan } from './plan.js';
import type { Proof } from './prove.js';

// A warning names at most this many files.
const MOST_LISTED = 5;
// The settings that mean the same for a tree as for copies.
const LASTING_SETTINGS = [
  'frozen',
  'accept',
  'schemas',
  'rules',
  'verdicts',
  'direction',
  'bump',
];

function listed(paths: readonly string[]): string {
  return listOf(paths.map(quote), MOST_LISTED);
}

function lostComments({ losingComments }: Proof): string | undefined {
  if (losingComments.length === 0) return undefined;
  return (
    `Some versions of ${listed(losingComments)} lose their comments. ` +
    'If that matters, use `--whole-files`.'
  );
}

function carriedAsText({ text }: ImportPlan): string | undefined {
  if (text.length === 0) return undefined;
  return `Listed under \`text\`, and so neither merged nor judged: ${listed(text)}.`;
}

/** A copy may refer to any file of the repository, and a tree may not. */
function danglingReferences(composition: Composition): string | undefined {
  const context = {
    composition,
    difference: noDifference(composition),
    tagged: () => new Set<string>(),
    readData: () => undefined,
  };
  const findings = runGuards(context, new Set(['dangling-ref']));
  if (findings.length === 0) return undefined;

  const places = new Set(findings.map(({ file, line }) => `${file}:${line}`));
  return (
    `\`check\` will report \`dangling-ref\` for ${plural(findings.length, 'reference')}, ` +
    `at ${listed([...places])}. In a tree, a \`$ref\` cannot lead out of its version. ` +
    'Move shared files to the top of `versions/`, and correct each `$ref` to them.'
  );
}

/** A pattern may put the version into a file's name, and composing cannot. */
function renamedFiles(
  copies: readonly Copy[],
  { versions, config }: Composition,
): string | undefined {
  const folders = foldersOf(versions, config.layout, config.folders);
  for (const [position, { origins = [] }] of copies.entries()) {
    for (const [path, origin] of origins) {
      const written = `${folders[position]}/${path}`;
      if (`/${origin}`.endsWith(`/${written}`)) continue;
      return (
        '`compose --out` writes a folder for each version, ' +
        `so ${quote(origin)} comes back as ${quote(written)}. ` +
        'If you need the old names, have your build rename the files.'
      );
    }
  }
  return undefined;
}

export function warningsOf(
  copies: readonly Copy[],
  plan: ImportPlan,
  proof: Proof,
): string[] {
  return [
    lostComments(proof),
    carriedAsText(plan),
    danglingReferences(proof.composition),
    renamedFiles(copies, proof.composition),
  ].filter((warning) => warning !== undefined);
}

/** A broken configuration does not stop the import of a folder. */
function readableConfig(store: Store): ConfigFile | undefined {
  try {
    return findConfig(store, '');
  } catch (error) {
    if (error instanceof UsageError) return undefined;
    throw error;
  }
}

/** Names the settings of a folder's copies that their tree should get too. */
export function settingsLeftBehind(store: Store): string[] {
  const found = readableConfig(store);
  if (!found) return [];
  const settings: Value =
    valueAt(found.written, ['semverist']) ?? found.written;
  const isSet = (key: string): boolean =>
    valueAt(settings, [key]) !== undefined;

  const keys = LASTING_SETTINGS.filter(isSet);
  if (!isSet('copies') || keys.length === 0) return [];
  return [
    `The new configuration does not take over ${listOf(keys.map(quote))} ` +
      `from ${quote(found.file)}. Copy what you need before you replace that file.`,
  ];
}
