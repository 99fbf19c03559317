// Changes in public repositories that keep full copies, and in made-up ones of
// two sizes.
import { readFileSync, writeFileSync } from 'node:fs';
import { join } from 'node:path';
import { adopt, checkOut, git, settle } from '../clones.mjs';
import { folder, write } from './trees.mjs';

const INTERCOM = ['intercom/Intercom-OpenAPI', '8889625a7b'];

function edited(root, file, edit) {
  const before = readFileSync(join(root, file), 'utf8');
  const after = edit(before);
  if (after === before) throw new Error(`The edit does not fit ${file}.`);
  writeFileSync(join(root, file), after);
  return root;
}

function intercomEdit(edit) {
  return edited(
    adopt(checkOut(...INTERCOM)),
    'descriptions/2.15/api.intercom.io.yaml',
    edit,
  );
}

/** A commit of the repository's own, checked out under our configuration. */
function replayed(repository, commit) {
  const root = adopt(checkOut(repository, commit));
  return { root, base: `${commit}^` };
}

/** Each gives a work tree, and the base to compare it with. */
export const REAL_CHANGES = {
  'Intercom, a description edited in one of 11 versions': () => ({
    root: intercomEdit((text) =>
      text.replace(
        'description: Merge contact data.',
        'description: Merges two contacts.',
      ),
    ),
    base: 'HEAD',
  }),
  'Intercom, a type changed in one of 11 versions': () => ({
    root: intercomEdit((text) =>
      text.replace(
        /(title: Merge contact data\n[^]*?type: )string/,
        '$1integer',
      ),
    ),
    base: 'HEAD',
  }),
  'Intercom, 2.16 added': () => replayed(INTERCOM[0], 'f26d0cc'),
  'Intercom, our configuration added': () => ({
    root: adopt(checkOut(...INTERCOM)),
    base: 'HEAD^',
  }),
  'minecraft-data, nothing touched': () => ({
    root: adopt(checkOut('PrismarineJS/minecraft-data', 'eea5ff34cf')),
    base: 'HEAD',
  }),
  "the Bazel registry, three modules' release": () =>
    replayed('bazelbuild/bazel-central-registry', '51181a817c'),
};

/** Copies of five 4 kB schemas each, with one value of one version edited. */
export function madeUpCopies(seriesCount, versionCount) {
  const root = folder();
  const schema = (name, limit) => {
    const properties = Array.from({ length: 60 }, (_, at) => [
      `field${at}`,
      { type: 'string', maxLength: limit },
    ]);
    return JSON.stringify(
      {
        title: name,
        type: 'object',
        properties: Object.fromEntries(properties),
      },
      null,
      2,
    );
  };
  for (let series = 0; series < seriesCount; series++) {
    for (let minor = 0; minor < versionCount; minor++) {
      for (const name of ['a', 'b', 'c', 'd', 'e']) {
        write(
          root,
          `api/s${series}/1.${minor}/${name}.json`,
          schema(`${name} ${series}`, 100 + minor),
        );
      }
    }
  }
  write(root, 'semverist.yml', 'copies: api/{name}/{version}/\n');
  git(root, 'init', '--quiet');
  git(root, 'add', '.');
  git(root, 'commit', '--quiet', '--message=The copies');
  settle(root);
  return edited(root, 'api/s0/1.1/a.json', (text) =>
    text.replace('"title": "a', '"title": "A'),
  );
}
