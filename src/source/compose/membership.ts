// Which attributes belong to which groups. An attribute joins a group through
// the setting `groups`, through a `$members` list, or by lying in the group's
// folder.

import type { Config } from '../../model/config/settings.js';
import type { Place } from '../../model/findings.js';
import { getOrCreate } from '../../model/maps.js';
import { compareText } from '../../model/order.js';
import { matching } from '../../model/patterns.js';
import { placeIn } from '../declaration.js';
import { type Layer, namesOf } from './layer.js';

/** One name or glob in a list of a group's members. */
export interface Member {
  group: string;
  pattern: string;
  /** A function, because finding a line means parsing the file again. */
  place: () => Place | undefined;
  /** The layer whose `$members` has the pattern. Absent for a setting. */
  list?: Layer;
  /** The attributes that the pattern matches. */
  attributes: string[];
}

/** A group that an attribute belongs to, in at least one version. */
export interface Membership {
  group: string;
  /** The setting `groups` makes an attribute a member in every version. */
  isConfigured: boolean;
  /** The layers whose `$members` name the attribute. */
  lists: Set<Layer>;
}

type WrittenMember = Omit<Member, 'attributes'>;

function writtenMembers(
  layers: readonly Layer[],
  config: Config,
): WrittenMember[] {
  const members: WrittenMember[] = [];
  for (const [group, patterns] of Object.entries(config.groups)) {
    for (const [index, pattern] of patterns.entries()) {
      members.push({
        group,
        pattern,
        place: () => config.placeOf(['groups', group, index]),
      });
    }
  }
  for (const layer of layers) {
    if (!layer.content.members) continue;
    for (const [index, pattern] of layer.content.members.entries()) {
      members.push({
        group: layer.stem,
        pattern,
        place: () => placeIn(layer, ['$members', index]),
        list: layer,
      });
    }
  }
  return members;
}

export function membersOf(layers: readonly Layer[], config: Config): Member[] {
  const members = writtenMembers(layers, config);
  if (members.length === 0) return [];

  const names = new Set(namesOf(layers, 'attribute'));
  const matchesByPattern = new Map<string, string[]>();
  return members.map((member) => {
    const glob = {
      text: member.pattern,
      get place() {
        return member.place();
      },
    };
    const attributes = getOrCreate(matchesByPattern, member.pattern, () =>
      matching(glob, names),
    );
    return { ...member, attributes };
  });
}

/** The configured groups come first, in their order, then the rest by name. */
function mergeOrder(
  config: Config,
): (one: Membership, other: Membership) => number {
  const configured = Object.keys(config.groups);
  const rankOf = ({ group }: Membership): number =>
    configured.includes(group) ? configured.indexOf(group) : configured.length;
  return (one, other) =>
    rankOf(one) - rankOf(other) || compareText(one.group, other.group);
}

/** Each attribute's groups, in the order in which they are merged. */
export function membershipsOf(
  members: readonly Member[],
  layers: readonly Layer[],
  config: Config,
): Map<string, Membership[]> {
  const byAttribute = new Map<string, Map<string, Membership>>();
  function join(attribute: string, group: string): Membership {
    const byGroup = getOrCreate(
      byAttribute,
      attribute,
      () => new Map<string, Membership>(),
    );
    return getOrCreate(byGroup, group, () => ({
      group,
      isConfigured: false,
      lists: new Set<Layer>(),
    }));
  }

  for (const { group, list, attributes } of members) {
    for (const attribute of attributes) {
      const membership = join(attribute, group);
      if (list) membership.lists.add(list);
      else membership.isConfigured = true;
    }
  }
  for (const { name, folderGroup } of layers) {
    if (folderGroup !== undefined) join(name, folderGroup);
  }

  const inMergeOrder = mergeOrder(config);
  const sorted = new Map<string, Membership[]>();
  for (const [attribute, byGroup] of byAttribute) {
    sorted.set(attribute, [...byGroup.values()].sort(inMergeOrder));
  }
  return sorted;
}
