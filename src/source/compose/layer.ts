import { entryOf, groupBy } from '../../model/maps.js';
import { compareText } from '../../model/order.js';
import type { Settings } from '../../model/config/settings.js';
import type { Declaration } from '../declaration.js';
import { endingOf } from '../../model/value/parse.js';
import type { Level } from '../../model/version/level.js';
import type { Compare } from '../../model/version/order.js';
import { overlap, type Span } from '../../model/version/spans.js';
import type { Reach } from './reach.js';

type Role = 'attribute' | 'default' | 'group';

/** A declaration, with its part in the composition. */
export interface Layer extends Declaration {
  role: Role;
  /** The name without a text file's ending: for a group, the group's name. */
  stem: string;
  /**
   * Which attributes a default or group serves: `data`, or the ending of text.
   */
  kind: string;
  /** Its position in level order. */
  order: number;
  spans: Span[];
}

/** By level, then by name. */
export function placeOrder(
  compare: Compare,
): (one: Declaration, other: Declaration) => number {
  return (one, other) =>
    (one.level === other.level ? 0 : compare(one.level, other.level)) ||
    compareText(one.name, other.name);
}

/** Gives each declaration its role and its reach, in level order. */
export function layersOf(
  declarations: readonly Declaration[],
  settings: Settings,
  reach: Reach,
  compare: Compare,
): Layer[] {
  const reaches = new Map<Level, Span[][]>();
  const none = (): Span[][] => [];
  const spansOf = (
    { level, content: { local } }: Declaration,
    shared: boolean,
  ): Span[] =>
    (entryOf(reaches, level, none)[Number(shared) + (local ? 2 : 0)] ??= reach(
      level,
      { shared, local },
    ));
  const lists = groupBy(
    declarations.filter(({ content }) => content.members),
    ({ name }) => name,
  );

  function roleOf(declaration: Declaration, stem: string): Role {
    if (stem === settings.defaultName) return 'default';
    if (Object.hasOwn(settings.groups, stem) || declaration.content.members) {
      return 'group';
    }
    // A list in another major must not turn this one's attribute into a group.
    const met = lists
      .get(stem)
      ?.some((list) =>
        overlap(spansOf(list, false), spansOf(declaration, false)),
      );
    return met ? 'group' : 'attribute';
  }

  const byPlace = placeOrder(compare);
  const sorted = declarations.toSorted(
    (one, other) => byPlace(one, other) || compareText(one.file, other.file),
  );
  return sorted.map((declaration, order) => {
    const { name, level, file, output, folderGroup, at, executable, content } =
      declaration;
    const kind = content.format ? 'data' : endingOf(name);
    const stem = content.format
      ? name
      : name.slice(0, name.length - kind.length);
    const role = roleOf(declaration, stem);
    const spans = spansOf(declaration, role !== 'attribute');
    return {
      name,
      level,
      file,
      output,
      folderGroup,
      at,
      executable,
      content,
      role,
      stem,
      kind,
      order,
      spans,
    };
  });
}

export function namesOf(layers: readonly Layer[], role: Role): string[] {
  return [
    ...new Set(
      layers.filter((layer) => layer.role === role).map(({ name }) => name),
    ),
  ].sort(compareText);
}
