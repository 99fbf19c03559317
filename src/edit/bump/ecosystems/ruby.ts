import { escapeRegex } from '../../../model/words.js';
import { parentOf } from '../../../store/paths.js';
import type { Store } from '../../../store/store.js';
import {
  editorMatching,
  type Occurrence,
  textOf,
  versionsMatching,
} from '../editors/editor.js';
import {
  filesAt,
  filesNamed,
  foldersUpFrom,
  isNamed,
  readText,
} from '../read-files.js';
import type { Spelling } from '../spelling.js';
import type { Target } from '../targets.js';
import {
  type BumpContext,
  dependentTarget,
  type Ecosystem,
} from './ecosystem.js';

const CODE_FILE = /\.(?:rb|gemspec)$/i;
const LOCK_FILE = /(?:Gemfile\.lock|gems\.locked|gemfile\.lock)$/;
const LOCK_GLOBS = ['Gemfile.lock', 'gems.locked', 'gemfiles/*.lock'];

// Matches `VERSION = "1.2.3"`.
const VERSION_CONSTANT = String.raw`^[ \t]*VERSION *= *(["'][^"'\n]*["'])`;
// Matches `spec.version = "1.2.3"` outside a comment.
const SPEC_VERSION = String.raw`^[^#\n]*\w\.version\s*= *(["'][^"'\n]*["'])`;
// Matches the `.name = "widget"` of a gemspec.
const SPEC_NAME = /\.name\s*=\s*["']([\w.-]+)["']/;
// Matches a line `PATH` or `CHECKSUMS`, with the indented lines below it.
const LOCAL_SECTION = /^(?:PATH|CHECKSUMS)\r?\n(?: .*\r?\n?)*/gm;

// RubyGems would turn a hyphen into `.pre.`, and takes a version of numbers
// alone for a release.
const RUBY: Spelling = {
  rule:
    'RubyGems needs a name for a prerelease, such as `rc`, ' +
    'and has no build metadata',
  write(version) {
    const isUnnamedPrerelease = /^[\d.]+-\d/.test(version);
    if (isUnnamedPrerelease || version.includes('+')) return undefined;
    return version.replaceAll('-', '.');
  },
};

/** The names of the gems that have their gemspec in a folder. */
function gemsIn(store: Store, folder: string): string[] {
  return filesNamed(store, folder, '*.gemspec').map((file) => {
    const declared = SPEC_NAME.exec(readText(store, file))?.[1];
    return declared ?? file.replace(/^.*\/|\.gemspec$/g, '');
  });
}

/** Matches the lines `  widget (1.2.3)` and `  widget (= 1.2.3)`. */
function lockLineOf(gem: string): string {
  return String.raw`^ +${escapeRegex(gem)} \((?:= )?([^)]+)\)\r?$`;
}

/**
 * A gem is only ours if Bundler takes it from a path. The section of checksums
 * repeats its version.
 */
function findInLock(
  text: string,
  gems: readonly string[],
  current: string,
): Occurrence[] {
  const sections = [...text.matchAll(LOCAL_SECTION)];
  const isInSection = ({ start }: Occurrence): boolean =>
    sections.some(
      (section) =>
        section.index < start && start < section.index + section[0].length,
    );
  const spellings = [current, current.replace('-', '.pre.')];

  return gems
    .flatMap((gem) => versionsMatching(text, lockLineOf(gem)))
    .filter(isInSection)
    .filter((occurrence) => spellings.includes(textOf(text, occurrence)));
}

function lockTargets({ store, current }: BumpContext, file: string): Target[] {
  if (!CODE_FILE.test(file) && !isNamed(file, 'VERSION')) return [];

  const folders = foldersUpFrom(parentOf(file));
  const gems = folders
    .map((folder) => gemsIn(store, folder))
    .find((names) => names.length > 0);
  if (!gems) return [];

  const locks = folders.flatMap((folder) =>
    LOCK_GLOBS.flatMap((glob) => filesAt(store, folder, glob)),
  );
  return locks.map((lock) =>
    dependentTarget(lock, 'it locks the gem', (text) =>
      findInLock(text, gems, current),
    ),
  );
}

export const ruby: Ecosystem = {
  versionFiles(store, folder) {
    const libFolders = gemsIn(store, folder).flatMap((gem) => [
      gem,
      gem.replaceAll('-', '/'),
      gem.replaceAll('-', '_'),
      '*',
    ]);
    return [
      ...filesNamed(store, folder, '*.gemspec'),
      ...libFolders.flatMap((name) =>
        filesAt(store, folder, `lib/${name}/version.rb`),
      ),
    ];
  },
  editors: [editorMatching(CODE_FILE, VERSION_CONSTANT, SPEC_VERSION)],
  spellingAt: ({ path }) =>
    CODE_FILE.test(path) || LOCK_FILE.test(path) ? RUBY : undefined,
  dependents: (bump) => bump.files.flatMap((file) => lockTargets(bump, file)),
};
