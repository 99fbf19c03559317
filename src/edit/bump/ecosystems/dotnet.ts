import type { XmlElement } from '@rgrove/parse-xml';
import { joinPath } from '../../../store/paths.js';
import {
  agreeing,
  type Document,
  type Spot,
  textOf,
} from '../editors/editor.js';
import { below, spotsOfElements, xmlRoot } from '../editors/xml.js';
import { NUMBERS_ONLY } from '../spelling.js';
import { type Ecosystem, filesNamed, lineBefore } from './ecosystem.js';

const PROJECTS = ['*.csproj', '*.fsproj', '*.vbproj'];
const ASSEMBLY_VERSION =
  /(?:Assembly(?:File)?Version|FileVersion)(?:Attribute)?(?:>|\(")$/;

/**
 * A suffix that a condition or a property decides is the build's, and not ours
 * to write.
 */
function suffixIn(text: string, groups: XmlElement[]): Spot[] {
  const plain = groups.filter(({ attributes }) => !('Condition' in attributes));
  return below(plain, 'VersionSuffix')
    .slice(0, 1)
    .flatMap(({ start, end }) => {
      const [, opening, suffix] =
        /^(<VersionSuffix>\s*)([\w.-]*)\s*<\//.exec(text.slice(start, end)) ??
        [];
      if (opening === undefined || suffix === undefined) return [];
      return [
        {
          start: start + opening.length,
          end: start + opening.length + suffix.length,
          part: 'suffix',
        },
      ];
    });
}

function findVersion({ text }: Document): Spot[] {
  const groups = below(xmlRoot(text), 'PropertyGroup');
  const [whole = [], prefixes = [], packaged = []] = [
    'Version',
    'VersionPrefix',
    'PackageVersion',
  ].map((name) => spotsOfElements(text, below(groups, name)));
  const spots = agreeing(text, [...whole, ...prefixes, ...packaged]);
  // An older project may have its whole prerelease in the prefix.
  const numbers = spots.filter(
    (spot) => prefixes.includes(spot) && /^[\d.]+$/.test(textOf(text, spot)),
  );
  if (numbers.length === 0) return spots;
  return [
    ...spots.map((spot): Spot =>
      numbers.includes(spot) ? { ...spot, part: 'numbers' } : spot,
    ),
    ...suffixIn(text, groups),
  ];
}

export const dotnet: Ecosystem = {
  homes: (store, folder) => [
    ...filesNamed(store, folder, ...PROJECTS, 'Directory.Build.props'),
    ...filesNamed(
      store,
      joinPath(folder, 'src'),
      'Directory.Build.props',
      ...PROJECTS,
    ),
  ],
  editors: [{ handles: /\.(?:(?:cs|fs|vb)proj|props)$/i, find: findVersion }],
  spellingAt: (document, spot) =>
    ASSEMBLY_VERSION.test(lineBefore(document, spot))
      ? NUMBERS_ONLY
      : undefined,
};
