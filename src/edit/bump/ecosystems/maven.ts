import type { XmlElement } from '@rgrove/parse-xml';
import { parentOf } from '../../../store/paths.js';
import type { Store } from '../../../store/store.js';
import { type Document, type Occurrence, textOf } from '../editors/editor.js';
import {
  below,
  childElements,
  versionsInElements,
  xmlRoot,
} from '../editors/xml.js';
import { filesAt, filesNamed, readWith } from '../read-files.js';
import type { Spelling } from '../spelling.js';
import type { Target } from '../targets.js';
import {
  type BumpContext,
  dependentTarget,
  type Ecosystem,
} from './ecosystem.js';

// Matches `pom.xml`, `release-pom.xml` and `widget.pom`.
const POM_FILE = /(?:^|[/.-])pom(?:\.xml)?$/i;
// Matches `${revision}` and `${revision}${changelist}`. The group is the first
// property's name.
const PROPERTIES_ONLY = /^\$\{([^}]+)\}(?:\$\{[^}]+\})*$/;
// The elements that name another artifact and its version.
const REFERENCES = [
  'parent',
  'dependency',
  'plugin',
  'extension',
  'path',
  'artifactItem',
];

/** Maven and Gradle take `1.3.0-0` for the release itself. */
export const MAVEN: Spelling = {
  rule:
    'Maven and Gradle need a name for a prerelease, ' +
    'such as `SNAPSHOT` or `rc`',
  write: (version) => (/^[\d.]+-\d+$/.test(version) ? undefined : version),
};

interface Pom {
  file: string;
  text: string;
  project: XmlElement[];
}

function fieldOf(
  elements: XmlElement[],
  ...names: string[]
): string | undefined {
  return below(elements, ...names)[0]?.text.trim();
}

/** A module without a group or a version of its own has its parent's. */
function inheritedField({ project }: Pom, name: string): string | undefined {
  return fieldOf(project, name) ?? fieldOf(project, 'parent', name);
}

function propertyIn(field: string | undefined): string | undefined {
  return PROPERTIES_ONLY.exec(field ?? '')?.[1];
}

/**
 * The project's own version, never its parent's. For `${revision}`, it is the
 * value of that property.
 */
function findVersion({ text }: Document): Occurrence[] {
  const project = xmlRoot(text);
  const property = propertyIn(fieldOf(project, 'version'));
  const elements =
    property === undefined
      ? below(project, 'version')
      : below(project, 'properties', property);
  return versionsInElements(text, elements);
}

function moduleFiles(store: Store, { file, project }: Pom): string[] {
  const modules = [
    ...below(project, 'modules', 'module'),
    ...below(project, 'profiles', 'profile', 'modules', 'module'),
  ];
  return modules.flatMap((module) => {
    const path = module.text.trim();
    const pomPath = path.endsWith('.xml') ? path : `${path}/pom.xml`;
    return filesAt(store, parentOf(file), pomPath);
  });
}

/** A pom and all the modules below it, which Maven calls the reactor. */
function reactorOf(store: Store, top: string): Pom[] {
  const poms: Pom[] = [];
  const files = new Set([top]);
  // The loop also visits the files that it adds.
  for (const file of files) {
    const pom = readWith(store, file, (text) => ({
      file,
      text,
      project: xmlRoot(text),
    }));
    poms.push(pom);
    for (const module of moduleFiles(store, pom)) files.add(module);
  }
  return poms;
}

function descendants(elements: XmlElement[]): XmlElement[] {
  return elements.flatMap((element) => [
    element,
    ...descendants(childElements(element)),
  ]);
}

function refersTo(reference: XmlElement, pom: Pom): boolean {
  const artifact = fieldOf([reference], 'artifactId');
  if (artifact === undefined) return false;
  if (artifact !== fieldOf(pom.project, 'artifactId')) return false;

  const group = fieldOf([reference], 'groupId');
  return (
    group === inheritedField(pom, 'groupId') || propertyIn(group) !== undefined
  );
}

/** The `<version>` elements of a pom that stand for a bumped module. */
function versionElements(pom: Pom, bumped: readonly Pom[]): XmlElement[] {
  const references = descendants(pom.project).filter(
    (element) =>
      REFERENCES.includes(element.name) &&
      bumped.some((module) => refersTo(element, module)),
  );
  const itself = bumped.includes(pom) ? pom.project : [];
  return below([...itself, ...references], 'version');
}

function reactorTargets(
  { store, current }: BumpContext,
  top: string,
): Target[] {
  const poms = reactorOf(store, top);
  const bumped = poms.filter((pom) => {
    const version = inheritedField(pom, 'version');
    return (
      pom.file === top ||
      version === current ||
      propertyIn(version) !== undefined
    );
  });

  // One pom may use a property that another pom defines.
  const properties = poms
    .flatMap((pom) => versionElements(pom, bumped))
    .map((element) => propertyIn(element.text.trim()))
    .filter((name) => name !== undefined);

  return poms.map((pom) => {
    const elements = [
      ...versionElements(pom, bumped),
      ...properties.flatMap((name) => below(pom.project, 'properties', name)),
    ];
    const found = versionsInElements(pom.text, elements).filter(
      (occurrence) => textOf(pom.text, occurrence) === current,
    );
    return dependentTarget(pom.file, `it is a module of ${top}`, () => found);
  });
}

export const maven: Ecosystem = {
  versionFiles: (store, folder) => filesNamed(store, folder, 'pom.xml'),
  editors: [{ handles: POM_FILE, find: findVersion }],
  spellingAt: ({ path }) => (POM_FILE.test(path) ? MAVEN : undefined),
  dependents: (bump) =>
    bump.files
      .filter((file) => POM_FILE.test(file))
      .flatMap((file) => reactorTargets(bump, file)),
};
