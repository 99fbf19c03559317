// A folder with no configuration and no `versions/` is seldom meant to get a
// tree. More likely, it is the wrong folder, or it holds full copies.

import type { Finding } from '../model/findings.js';
import { quote } from '../model/words.js';
import { OWN_CONFIG_NAMES } from '../source/config-file.js';
import { discoverPatterns } from '../source/copies/discover.js';
import { joinPath, splitsOf } from '../store/paths.js';
import type { Store } from '../store/store.js';

function adviceOnFolder(store: Store, directory: string): string | undefined {
  const nearest = splitsOf(directory)
    .flatMap(({ above }) =>
      OWN_CONFIG_NAMES.map((name) => joinPath(above, name)),
    )
    .findLast((file) => store.kind(file) === 'file');
  if (nearest === undefined) return undefined;
  return (
    `There is no configuration and no \`versions/\` in ${quote(directory)}, ` +
    `but the repository has ${quote(nearest)}. Run semverist in that ` +
    "file's folder."
  );
}

function adviceOnCopies(store: Store, directory: string): string | undefined {
  const discovered = discoverPatterns(store, directory);
  const likely = discovered.find(({ isIncidental }) => !isIncidental);
  if (!likely) return undefined;
  return (
    'There is no configuration and no `versions/`, but there are full ' +
    `copies. To watch them, set \`copies\` to ${quote(likely.pattern)}, as ` +
    'an input or in `semverist.yml`, or run `semverist init`.'
  );
}

/** Gives the finding about the missing tree a more likely remedy. */
export function withSetUpAdvice(
  findings: Finding[],
  store: Store,
  directory: string,
): Finding[] {
  const message =
    adviceOnFolder(store, directory) ?? adviceOnCopies(store, directory);
  if (message === undefined) return findings;
  return findings.map((finding) =>
    finding.rule === 'bad-version' ? { ...finding, message } : finding,
  );
}
