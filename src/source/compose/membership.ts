import { entryOf } from '../../model/maps.js';
import { compareText } from '../../model/order.js';
import { matching } from '../../model/patterns.js';
import type { Place } from '../../model/findings.js';
import type { Config } from '../../model/config/settings.js';
import { placeIn } from '../declaration.js';
import { type Layer, namesOf } from './layer.js';

export interface Member {
  group: string;
  pattern: string;
  place: () => Place | undefined;
  /** The `$members` list that names it, or nothing for the configuration. */
  list?: Layer;
  attributes: string[];
}

/** A group that an attribute belongs to in some version. */
export interface Tie {
  group: string;
  /** Whether the configuration makes it a member, and so in every version. */
  always: boolean;
  lists: Set<Layer>;
}

export function membersOf(layers: readonly Layer[], config: Config): Member[] {
  let known: Set<string> | undefined;
  const names = (): Set<string> =>
    (known ??= new Set(namesOf(layers, 'attribute')));
  const matches = new Map<string, string[]>();
  const member = (
    group: string,
    pattern: string,
    place: Member['place'],
    list?: Layer,
  ): Member => {
    const glob = {
      text: pattern,
      get place() {
        return place();
      },
    };
    return {
      group,
      pattern,
      place,
      list,
      attributes: entryOf(matches, pattern, () => matching(glob, names())),
    };
  };
  const configured = Object.entries(config.groups).flatMap(
    ([group, patterns]) =>
      patterns.map((pattern, at) =>
        member(group, pattern, () => config.placeOf(['groups', group, at])),
      ),
  );
  const listed = layers
    .filter(({ content }) => content.members)
    .flatMap((layer) =>
      (layer.content.members ?? []).map((pattern, at) =>
        member(
          layer.stem,
          pattern,
          () => placeIn(layer, ['$members', at]),
          layer,
        ),
      ),
    );
  return [...configured, ...listed];
}

/**
 * Each attribute's groups in merge order: the configured ones in their order,
 * then the others by name.
 */
export function tiesOf(
  members: readonly Member[],
  layers: readonly Layer[],
  config: Config,
): Map<string, Tie[]> {
  const ties = new Map<string, Map<string, Tie>>();
  const tie = (attribute: string, group: string): Tie =>
    entryOf(
      entryOf(ties, attribute, () => new Map<string, Tie>()),
      group,
      () => ({ group, always: false, lists: new Set<Layer>() }),
    );
  for (const { group, list, attributes } of members) {
    for (const attribute of attributes) {
      if (list) tie(attribute, group).lists.add(list);
      else tie(attribute, group).always = true;
    }
  }
  for (const { name, folderGroup } of layers) {
    if (folderGroup !== undefined) tie(name, folderGroup);
  }
  const configured = Object.keys(config.groups);
  const rank = ({ group }: Tie): number =>
    configured.includes(group) ? configured.indexOf(group) : configured.length;
  const byOrder = (one: Tie, other: Tie): number =>
    rank(one) - rank(other) || compareText(one.group, other.group);
  return new Map(
    [...ties].map(([attribute, groups]) => [
      attribute,
      [...groups.values()].sort(byOrder),
    ]),
  );
}
