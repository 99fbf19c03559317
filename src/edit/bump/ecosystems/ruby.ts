import { escapeRegex } from '../../../model/words.js';
import { parentOf } from '../../../store/paths.js';
import type { Store } from '../../../store/store.js';
import {
  editorMatching,
  type Spot,
  spotsMatching,
  textOf,
} from '../editors/editor.js';
import type { Spelling } from '../spelling.js';
import type { Target } from '../targets.js';
import {
  dependent,
  type Ecosystem,
  filesAt,
  filesNamed,
  foldersUpFrom,
  isNamed,
  type Move,
  readText,
} from './ecosystem.js';

const CODE = /\.(?:rb|gemspec)$/i;
const LOCKS = ['Gemfile.lock', 'gems.locked', 'gemfiles/*.lock'];

// RubyGems would turn a hyphen into `.pre.`, and takes a version of numbers
// alone for a release.
const RUBY: Spelling = {
  rule: 'RubyGems needs a name for a prerelease, such as `rc`, and has no build metadata',
  write: (version) =>
    /^[\d.]+-\d|\+/.test(version) ? undefined : version.replaceAll('-', '.'),
};

function gemsIn(store: Store, folder: string): string[] {
  return filesNamed(store, folder, '*.gemspec').map(
    (file) =>
      /\.name\s*=\s*["']([\w.-]+)["']/.exec(readText(store, file))?.[1] ??
      file.replace(/^.*\/|\.gemspec$/g, ''),
  );
}

/**
 * Only a gem that Bundler takes from a path is ours. Its checksum's line
 * repeats the version.
 */
function findInLock(
  text: string,
  gems: readonly string[],
  current: string,
): Spot[] {
  const sections = [
    ...text.matchAll(/^(?:PATH|CHECKSUMS)\r?\n(?: .*\r?\n?)*/gm),
  ];
  const isInSection = ({ start }: Spot): boolean =>
    sections.some(
      ({ 0: section, index }) =>
        index < start && start < index + section.length,
    );
  const written = [current, current.replace('-', '.pre.')];
  return gems
    .flatMap((gem) =>
      spotsMatching(
        text,
        String.raw`^ +${escapeRegex(gem)} \((?:= )?([^)]+)\)\r?$`,
      ),
    )
    .filter(
      (spot) => isInSection(spot) && written.includes(textOf(text, spot)),
    );
}

function lockTargets({ store, current }: Move, file: string): Target[] {
  if (!CODE.test(file) && !isNamed(file, 'VERSION')) return [];
  const folders = foldersUpFrom(parentOf(file));
  const gems =
    folders
      .map((folder) => gemsIn(store, folder))
      .find((names) => names.length > 0) ?? [];
  const locks =
    gems.length > 0
      ? folders.flatMap((folder) =>
          LOCKS.flatMap((lock) => filesAt(store, folder, lock)),
        )
      : [];
  return locks.map((lock) =>
    dependent(lock, 'it locks the gem', (text) =>
      findInLock(text, gems, current),
    ),
  );
}

export const ruby: Ecosystem = {
  homes(store, folder) {
    const paths = gemsIn(store, folder).flatMap((gem) => [
      gem,
      gem.replaceAll('-', '/'),
      gem.replaceAll('-', '_'),
      '*',
    ]);
    return [
      ...filesNamed(store, folder, '*.gemspec'),
      ...paths.flatMap((path) =>
        filesAt(store, folder, `lib/${path}/version.rb`),
      ),
    ];
  },
  editors: [
    editorMatching(
      CODE,
      String.raw`^[ \t]*VERSION *= *(["'][^"'\n]*["'])`,
      String.raw`^[^#\n]*\w\.version\s*= *(["'][^"'\n]*["'])`,
    ),
  ],
  spellingAt: ({ path }) =>
    CODE.test(path) ||
    /(?:Gemfile\.lock|gems\.locked|gemfile\.lock)$/.test(path)
      ? RUBY
      : undefined,
  dependents: (move) => move.files.flatMap((file) => lockTargets(move, file)),
};
