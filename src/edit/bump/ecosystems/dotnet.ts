import type { XmlElement } from '@rgrove/parse-xml';
import { joinPath } from '../../../store/paths.js';
import {
  agreeingWithFirst,
  type Document,
  type Occurrence,
  textOf,
} from '../editors/editor.js';
import { below, versionsInElements, xmlRoot } from '../editors/xml.js';
import { filesNamed } from '../read-files.js';
import { NUMBERS_ONLY } from '../spelling.js';
import { type Ecosystem, lineBefore } from './ecosystem.js';

const PROJECTS = ['*.csproj', '*.fsproj', '*.vbproj'];
const SHARED_PROPERTIES = 'Directory.Build.props';
const MSBUILD_FILE = /\.(?:(?:cs|fs|vb)proj|props)$/i;
// Matches a text that ends in `<FileVersion>` or `AssemblyVersion("`.
const ENDS_IN_ASSEMBLY_VERSION =
  /(?:Assembly(?:File)?Version|FileVersion)(?:Attribute)?(?:>|\(")$/;
// Matches `<VersionSuffix>rc.1</`, but not `<VersionSuffix>$(Build)</`.
const LITERAL_SUFFIX = /^(<VersionSuffix>\s*)([\w.-]*)\s*<\//;

/**
 * A suffix that depends on a condition or a property is set by the build, so we
 * leave it alone.
 */
function findSuffix(text: string, groups: XmlElement[]): Occurrence[] {
  const unconditional = groups.filter(
    ({ attributes }) => !('Condition' in attributes),
  );
  const [element] = below(unconditional, 'VersionSuffix');
  if (!element) return [];

  const match = LITERAL_SUFFIX.exec(text.slice(element.start, element.end));
  if (!match) return [];

  const [, openingTag = '', suffix = ''] = match;
  const start = element.start + openingTag.length;
  return [{ start, end: start + suffix.length, part: 'suffix' }];
}

function findVersion({ text }: Document): Occurrence[] {
  const groups = below(xmlRoot(text), 'PropertyGroup');
  const findProperty = (name: string): Occurrence[] =>
    versionsInElements(text, below(groups, name));
  const prefixes = findProperty('VersionPrefix');
  const found = agreeingWithFirst(text, [
    ...findProperty('Version'),
    ...prefixes,
    ...findProperty('PackageVersion'),
  ]);

  // An older project may have its whole prerelease in the prefix. Such a prefix
  // counts as a whole version.
  const holdsNumbersOnly = (occurrence: Occurrence): boolean =>
    prefixes.includes(occurrence) && /^[\d.]+$/.test(textOf(text, occurrence));
  if (!found.some(holdsNumbersOnly)) return found;

  const withParts = found.map((occurrence): Occurrence =>
    holdsNumbersOnly(occurrence)
      ? { ...occurrence, part: 'numbers' }
      : occurrence,
  );
  return [...withParts, ...findSuffix(text, groups)];
}

export const dotnet: Ecosystem = {
  versionFiles: (store, folder) => [
    ...filesNamed(store, folder, ...PROJECTS, SHARED_PROPERTIES),
    ...filesNamed(
      store,
      joinPath(folder, 'src'),
      SHARED_PROPERTIES,
      ...PROJECTS,
    ),
  ],
  editors: [{ handles: MSBUILD_FILE, find: findVersion }],
  spellingAt: (document, occurrence) =>
    ENDS_IN_ASSEMBLY_VERSION.test(lineBefore(document, occurrence))
      ? NUMBERS_ONLY
      : undefined,
};
