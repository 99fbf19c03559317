import { getOrCreate, groupBy } from '../../model/maps.js';
import { compareText } from '../../model/order.js';
import type { Settings } from '../../model/config/settings.js';
import type { Declaration } from '../declaration.js';
import { endingOf } from '../../model/value/parse.js';
import type { Level } from '../../model/version/level.js';
import type { Compare } from '../../model/version/order.js';
import { overlap, type Span } from '../../model/version/spans.js';
import type { Reach } from './reach.js';

type Role = 'attribute' | 'default' | 'group';

/** A declaration, with its role and the versions that it reaches. */
export interface Layer extends Declaration {
  role: Role;
  /** The name without a text file's ending. For a group, the group's name. */
  stem: string;
  /**
   * `data`, or a text file's ending such as `.md`. A default or a group applies
   * only to attributes of its own kind.
   */
  kind: string;
  /** Its position among all layers, which are sorted by level. */
  order: number;
  /** The versions that it reaches. */
  spans: Span[];
}

/** Orders declarations by level, then by name. */
export function byLevelAndName(
  compare: Compare,
): (one: Declaration, other: Declaration) => number {
  return (one, other) => {
    const byLevel =
      one.level === other.level ? 0 : compare(one.level, other.level);
    return byLevel || compareText(one.name, other.name);
  };
}

/** The declarations of one level mostly have the same reach, and share it. */
function cachedReach(
  reach: Reach,
): (declaration: Declaration, shared: boolean) => Span[] {
  const ofAttributes = new Map<Level, Span[]>();
  const ofShared = new Map<Level, Span[]>();
  return ({ level, content }, shared) => {
    if (content.local) return reach(level, { shared, local: true });
    return getOrCreate(shared ? ofShared : ofAttributes, level, () =>
      reach(level, { shared, local: false }),
    );
  };
}

function splitName({
  name,
  content,
}: Declaration): Pick<Layer, 'stem' | 'kind'> {
  if (content.format) return { stem: name, kind: 'data' };
  const ending = endingOf(name);
  return { stem: name.slice(0, name.length - ending.length), kind: ending };
}

/** Gives each declaration its role and its reach, in level order. */
export function layersOf(
  declarations: readonly Declaration[],
  settings: Settings,
  reach: Reach,
  compare: Compare,
): Layer[] {
  const spansOf = cachedReach(reach);
  const configuredGroups = new Set(Object.keys(settings.groups));
  const memberLists = groupBy(
    declarations.filter(({ content }) => content.members),
    ({ name }) => name,
  );

  function roleOf(declaration: Declaration, stem: string): Role {
    if (stem === settings.defaultName) return 'default';
    if (configuredGroups.has(stem)) return 'group';
    if (declaration.content.members) return 'group';

    // Another file of this name that has `$members` makes this file a group
    // too, but only if the two meet in some version. So a group in one major
    // leaves an attribute of the same name in another major alone.
    const meetsList = memberLists
      .get(stem)
      ?.some((list) =>
        overlap(spansOf(list, false), spansOf(declaration, false)),
      );
    return meetsList ? 'group' : 'attribute';
  }

  const byPlace = byLevelAndName(compare);
  const sorted = declarations.toSorted(
    (one, other) => byPlace(one, other) || compareText(one.file, other.file),
  );
  return sorted.map((declaration, order) => {
    const { stem, kind } = splitName(declaration);
    const role = roleOf(declaration, stem);
    // Naming each field gives all layers one shape, which keeps V8 fast.
    return {
      name: declaration.name,
      level: declaration.level,
      file: declaration.file,
      output: declaration.output,
      folderGroup: declaration.folderGroup,
      at: declaration.at,
      executable: declaration.executable,
      content: declaration.content,
      role,
      stem,
      kind,
      order,
      spans: spansOf(declaration, role !== 'attribute'),
    };
  });
}

/** The sorted names of the attributes, the defaults or the groups. */
export function namesOf(layers: readonly Layer[], role: Role): string[] {
  const withRole = layers.filter((layer) => layer.role === role);
  const names = new Set(withRole.map(({ name }) => name));
  return [...names].sort(compareText);
}
