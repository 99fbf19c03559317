// Finds the versions and attributes that the user names. A name that does not
// exist is refused, with a hint at what may have been meant.

import { nearestName } from '../model/suggest.js';
import { requireVersion } from '../model/version/scheme.js';
import { quote } from '../model/words.js';
import { attributeNamed } from '../review/inspect/lookup.js';
import {
  cellAt,
  type Composition,
  isPresent,
  type PresentCell,
} from '../source/compose/composition.js';
import { NotFound } from './not-found.js';

// A name is suggested when it is this many typing errors away.
const TYPING_ERRORS = 2;

/** The positions of the versions in a range, or of all without a range. */
export function positionsOf(
  { versions, names, scheme, copies }: Composition,
  range: string | undefined,
): number[] {
  if (range === undefined) return [...names.keys()];
  const resolved = copies?.series.aliases.get(range) ?? range;
  const positions = scheme.select(versions, resolved);
  if (positions.length > 0) return positions;

  const likely = scheme.read(range) && nearestName(range, names, TYPING_ERRORS);
  const hint = likely ? ` Did you mean ${quote(likely)}?` : '';
  throw new NotFound(
    `No version matches ${quote(range)}. ` +
      `The tree goes from ${names[0]} to ${names.at(-1)}.${hint}`,
  );
}

export function positionOf(composition: Composition, version: string): number {
  requireVersion(composition.scheme, version);
  return positionsOf(composition, version)[0] as number;
}

export function unknownNameError(
  { layers }: Composition,
  name: string,
): NotFound {
  const knownNames = new Set(layers.map((layer) => layer.name));
  const mostErrors = Math.max(TYPING_ERRORS, name.length / 2);
  const likely = nearestName(name, knownNames, mostErrors);
  const hint =
    likely === undefined
      ? '`semverist inspect` lists the names.'
      : `Did you mean ${quote(likely)}?`;
  return new NotFound(`The tree declares no ${quote(name)}. ${hint}`);
}

export function requireCell(
  composition: Composition,
  attribute: string,
  position: number,
): PresentCell {
  const name = attributeNamed(composition, attribute);
  const cell = cellAt(composition, name, position);
  if (isPresent(cell)) return cell;

  if (!composition.layers.some((layer) => layer.name === name)) {
    throw unknownNameError(composition, name);
  }
  const version = composition.names[position];
  const hint = cell
    ? `${quote(cell.own.layer.file)} deletes it.`
    : '`semverist inspect` shows where it is.';
  throw new NotFound(`${version} has no attribute ${quote(name)}. ${hint}`);
}
