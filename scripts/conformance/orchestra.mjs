import { cpSync, writeFileSync } from 'node:fs';
import { join } from 'node:path';
import { isDeepStrictEqual } from 'node:util';
import { composer } from '../../dist/lib/index.mjs';
import { readJson, scratch, semverist } from './run.mjs';

// semverist hides these under `implied`, because an override elsewhere drops
// their parent.
const RESTORED = {
  lazy: [],
  implied: [
    ...['1.0.0', '1.0.1', '1.0.2', '1.1.0', '1.1.1', '2.0.0'].map(
      (version) => `${version} flute`,
    ),
    ...['1.1.0', '1.1.1', '1.2.0'].map((version) => `${version} viola`),
    '1.1.0 clarinet',
  ],
};

/** The values of a nested or flat composition, by "version attribute". */
function valuesOf(object, steps = []) {
  return Object.entries(object).flatMap(([key, value]) =>
    /^\d/.test(key)
      ? valuesOf(value, [...steps, key])
      : [[`${steps.join('.')} ${key}`, value]],
  );
}

function judge(label, composition, published, inheritance) {
  const [ours, theirs] = [
    new Map(valuesOf(composition)),
    new Map(valuesOf(published)),
  ];
  const same = [...theirs].filter(([key, value]) =>
    isDeepStrictEqual(ours.get(key), value),
  ).length;
  const more = [...ours.keys()].filter((key) => !theirs.has(key));
  return {
    ok:
      same === theirs.size &&
      isDeepStrictEqual(more.sort(), RESTORED[inheritance].toSorted()),
    text: `orchestra, ${inheritance}, ${label}: ${same} of ${theirs.size} published values, and ${more.length} more`,
  };
}

export async function* orchestra(data) {
  const root = scratch();
  cpSync(join(data, 'orchestra'), root, { recursive: true });
  const configs = readJson(join(root, 'config.json')).semverist;
  const { groups } = configs.lazySemveristOrchestraObject;
  for (const inheritance of ['lazy', 'implied']) {
    const published = readJson(join(root, `published-${inheritance}.json`));
    const settings = {
      inheritance,
      ...{
        versions: 'implied',
        merge: 'nearest',
        arrays: 'index',
        prereleases: 'isolated',
      },
      defaultName: 'orchestraDefault',
      groups: Object.fromEntries(
        Object.entries(groups).map(([name, { members }]) => [name, members]),
      ),
    };
    writeFileSync(join(root, 'semverist.json'), JSON.stringify(settings));
    for (const source of ['tree', 'object.json']) {
      const composition = JSON.parse(
        semverist(root, 'compose', '--source', source).stdout,
      );
      yield judge(`CLI on ${source}`, composition, published, inheritance);
    }
    for (const [form, source] of [
      ['Object', readJson(join(root, 'object.json'))],
      ['Directory', 'tree'],
    ]) {
      const namespace = `${inheritance === 'lazy' ? 'lazySemverist' : 'semverImplied'}Orchestra${form}`;
      const config = {
        ...configs[namespace],
        callPath: root,
        composer: { ...configs[namespace].composer, destination: scratch() },
      };
      const made = await composer(source, { [namespace]: config }, namespace);
      made.assembleManifest();
      yield judge(
        `composer under ${namespace}`,
        made.getComposition(),
        published,
        inheritance,
      );
    }
  }
}
