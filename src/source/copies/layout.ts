import type { Level } from '../../model/version/level.js';
import { ownName } from '../../model/version/own-name.js';
import type { Declaration } from '../declaration.js';
import type { Layout, Located } from '../layout.js';
import {
  globbed,
  isWildcard,
  type Match,
  matcherOf,
  matchFor,
  pathWith,
} from './match.js';
import { takesFolders } from './pattern.js';
import type { Series } from './series.js';

export function copiesLayout(
  series: Series,
  declarations: readonly Declaration[],
): Layout {
  const files = new Map(series.files.map((file) => [file.path, file]));

  /** Some match of the version, or the one that it would have. */
  function matchOf(version: Level): Match | undefined {
    const existing = series.files.find(
      ({ match }) => match.version === version.key,
    );
    const model = series.files.find(
      ({ match }) => match.pattern === series.pattern,
    );
    return existing?.match ?? (model && matchFor(model.match, version.key));
  }

  function locate(path: string): Located | undefined {
    const found = declarations.find(({ file }) => file === path);
    return found && { version: found.level.key, attribute: found.name };
  }

  function placeOf(version: Level): string {
    const match = matchOf(version);
    if (!match) return series.pattern.text;
    const wildcards = match.pattern.tokens.filter(isWildcard);
    const path = pathWith(
      match,
      wildcards.map(({ kind }) => (kind === 'star' ? '*' : '')),
    );
    return takesFolders(match.pattern) && !path.endsWith('/')
      ? `${path}/`
      : path;
  }

  function pathOf(version: Level, like: Declaration): string {
    const existing = declarations.find(
      ({ level, name }) => level.key === version.key && name === like.name,
    );
    const source =
      files.get(like.file)?.match ??
      matcherOf(series.pattern, () => true)(like.file);
    const target = matchOf(version);
    if (existing || !source || !target) return existing?.file ?? like.file;
    // A name that other versions have too is not this version's own, whatever
    // number is in it.
    const namesakes = declarations.filter(({ name }) => name === like.name);
    const isFixed = namesakes.some(
      ({ level, output }) =>
        level.key !== like.level.key && output === like.output,
    );
    const { replace } = ownName(like.level.key, version.key);
    return pathWith(
      target,
      globbed(source).map((text) => (isFixed ? text : replace(text))),
    );
  }

  return { locate, placeOf, pathOf };
}
