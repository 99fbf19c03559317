import type { XmlElement } from '@rgrove/parse-xml';
import { parentOf } from '../../../store/paths.js';
import type { Store } from '../../../store/store.js';
import { textOf } from '../editors/editor.js';
import {
  below,
  childElements,
  spotsOfElements,
  xmlRoot,
} from '../editors/xml.js';
import type { Spelling } from '../spelling.js';
import type { Target } from '../targets.js';
import {
  dependent,
  type Ecosystem,
  filesAt,
  filesNamed,
  type Move,
  readWith,
} from './ecosystem.js';

const POM = /(?:^|[/.-])pom(?:\.xml)?$/i;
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
  rule: 'Maven and Gradle need a name for a prerelease, such as `SNAPSHOT` or `rc`',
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

function propertyIn(version: string | undefined): string | undefined {
  return /^\$\{([^}]+)\}(?:\$\{[^}]+\})*$/.exec(version ?? '')?.[1];
}

/** A pom and all the modules below it. */
function reactorOf(store: Store, top: string): Pom[] {
  const poms = new Map<string, Pom>();
  const files = new Set([top]);
  for (const file of files) {
    const pom = readWith(store, file, (text) => ({
      file,
      text,
      project: xmlRoot(text),
    }));
    poms.set(file, pom);
    const lists = [pom.project, below(pom.project, 'profiles', 'profile')];
    for (const module of lists.flatMap((each) =>
      below(each, 'modules', 'module'),
    )) {
      const path = module.text.trim();
      for (const each of filesAt(
        store,
        parentOf(file),
        path.endsWith('.xml') ? path : `${path}/pom.xml`,
      )) {
        files.add(each);
      }
    }
  }
  return [...poms.values()];
}

function descendants(elements: XmlElement[]): XmlElement[] {
  return elements.flatMap((element) => [
    element,
    ...descendants(childElements(element)),
  ]);
}

function reactorTargets({ store, current }: Move, top: string): Target[] {
  const poms = reactorOf(store, top);
  const groupOf = ({ project }: Pom): string | undefined =>
    fieldOf(project, 'groupId') ?? fieldOf(project, 'parent', 'groupId');
  const moving = poms.filter((pom) => {
    const version =
      fieldOf(pom.project, 'version') ??
      fieldOf(pom.project, 'parent', 'version');
    return (
      pom.file === top ||
      version === current ||
      propertyIn(version) !== undefined
    );
  });
  const isOurs = (reference: XmlElement): boolean =>
    fieldOf([reference], 'artifactId') !== undefined &&
    moving.some((pom) => {
      const group = fieldOf([reference], 'groupId');
      return (
        fieldOf(pom.project, 'artifactId') ===
          fieldOf([reference], 'artifactId') &&
        (group === groupOf(pom) || propertyIn(group) !== undefined)
      );
    });
  const versionsOf = (pom: Pom): XmlElement[] => {
    const references = descendants(pom.project).filter(
      (element) => REFERENCES.includes(element.name) && isOurs(element),
    );
    return below(
      [...(moving.includes(pom) ? pom.project : []), ...references],
      'version',
    );
  };
  const properties = poms
    .flatMap(versionsOf)
    .flatMap((version) => propertyIn(version.text.trim()) ?? []);
  return poms.map((pom) => {
    const elements = [
      ...versionsOf(pom),
      ...properties.flatMap((name) => below(pom.project, 'properties', name)),
    ];
    const spots = spotsOfElements(pom.text, elements).filter(
      (spot) => textOf(pom.text, spot) === current,
    );
    return dependent(pom.file, `it is a module of ${top}`, () => spots);
  });
}

export const maven: Ecosystem = {
  homes: (store, folder) => filesNamed(store, folder, 'pom.xml'),
  editors: [
    {
      handles: POM,
      // The project's own version, never its parent's. `${revision}` leads to
      // that property.
      find({ text }) {
        const project = xmlRoot(text);
        const property = propertyIn(fieldOf(project, 'version'));
        return spotsOfElements(
          text,
          property === undefined
            ? below(project, 'version')
            : below(project, 'properties', property),
        );
      },
    },
  ],
  spellingAt: ({ path }) => (POM.test(path) ? MAVEN : undefined),
  dependents: (move) =>
    move.files
      .filter((file) => POM.test(file))
      .flatMap((file) => reactorTargets(move, file)),
};
