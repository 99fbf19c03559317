import type { Level } from '../../model/version/level.js';
import { ownName } from '../../model/version/own-name.js';
import type { Declaration } from '../declaration.js';
import type { Layout, Located } from '../layout.js';
import {
  isWildcard,
  type Match,
  matcherOf,
  pathWith,
  wildcardPieces,
  withVersion,
} from './match.js';
import { takesFolders } from './pattern.js';
import type { Series } from './series.js';

export function copiesLayout(
  series: Series,
  declarations: readonly Declaration[],
): Layout {
  const files = new Map(series.files.map((file) => [file.path, file]));

  /**
   * The match of any file of a version. For a version that has no files yet,
   * another version's match is adapted.
   */
  function matchOf(version: Level): Match | undefined {
    const existing = series.files.find(
      ({ match }) => match.version === version.key,
    );
    if (existing) return existing.match;
    const model = series.files.find(
      ({ match }) => match.pattern === series.pattern,
    );
    return model && withVersion(model.match, version.key);
  }

  function locate(path: string): Located | undefined {
    const found = declarations.find(({ file }) => file === path);
    return found && { version: found.level.key, attribute: found.name };
  }

  function placeOf(version: Level): string {
    const match = matchOf(version);
    if (!match) return series.pattern.text;
    const wildcards = match.pattern.tokens.filter(isWildcard);
    const texts = wildcards.map(({ kind }) => (kind === 'star' ? '*' : ''));
    const path = pathWith(match, texts);
    const lacksSlash = takesFolders(match.pattern) && !path.endsWith('/');
    return lacksSlash ? `${path}/` : path;
  }

  function pathOf(version: Level, like: Declaration): string {
    const namesakes = declarations.filter(({ name }) => name === like.name);
    const existing = namesakes.find(({ level }) => level.key === version.key);
    if (existing) return existing.file;

    const matchAnyVersion = matcherOf(series.pattern, () => true);
    const source = files.get(like.file)?.match ?? matchAnyVersion(like.file);
    const target = matchOf(version);
    if (!source || !target) return like.file;

    // `order.1.0.json` becomes `order.1.1.json` in version 1.1. But a name that
    // several versions have, such as `upgrade-to-1.0.md`, keeps its number.
    const pieces = wildcardPieces(source);
    const isSharedName = namesakes.some(
      ({ level, output }) =>
        level.key !== like.level.key && output === like.output,
    );
    if (isSharedName) return pathWith(target, pieces);
    const { replace } = ownName(like.level.key, version.key);
    const renamed = pieces.map((piece) => replace(piece));
    return pathWith(target, renamed);
  }

  return { locate, placeOf, pathOf };
}
