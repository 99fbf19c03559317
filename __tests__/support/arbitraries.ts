import fc from 'fast-check';

export const SEED = {
  seed: Number(process.env.SEED ?? 20),
  numRuns: Number(process.env.RUNS ?? 120),
};

const key = fc.constantFrom('x', 'y', 'z');
const leaf = fc.constantFrom(1, 2, 'a', null, [1], [1, 2], '$delete', {
  $replace: { y: 1 },
});
const inner = fc.dictionary(key, leaf, { maxKeys: 2, noNullPrototype: true });

export const content = fc.oneof(
  {
    weight: 8,
    arbitrary: fc.record(
      { x: leaf, y: leaf, o: inner, $local: fc.boolean() },
      { requiredKeys: [], noNullPrototype: true },
    ),
  },
  { weight: 1, arbitrary: fc.constant('$delete') },
);

const level = fc.constantFrom(
  ...[
    '',
    '1',
    '1.0',
    '1.1',
    '1.0.0',
    '1.0.1',
    '1.1.0',
    '1.1.2',
    '1.10.0',
    '1.1.0-rc.1',
  ],
  ...[
    '2',
    '2.0',
    '2.0.0-beta',
    '2.0.0-rc',
    '2.0.0-rc.1',
    '2.0.0-rc.2',
    '2.0.0',
    '2.1.0',
  ],
);

/** Declarations as `{ level, name, value }`, no two in one place. */
export const declarations = fc.uniqueArray(
  fc.record({
    level,
    name: fc.constantFrom('a', 'a', 'b', 'default', 'g'),
    value: content,
  }),
  {
    minLength: 1,
    maxLength: 12,
    size: 'max',
    selector: ({ level, name }) => `${level}/${name}`,
  },
);

export const settings = fc.record(
  {
    inheritance: fc.constantFrom('lazy', 'implied', 'continuous', 'none'),
    merge: fc.constantFrom('deep', 'deep', 'nearest', 'lastIn', 'replace'),
    arrays: fc.constantFrom('replace', 'append', 'union', 'index'),
    versions: fc.constantFrom('auto', 'declared', 'implied'),
    prereleases: fc.constantFrom('inherit', 'isolated'),
    forwardPrereleases: fc.boolean(),
    groups: fc.constant({ g: ['a'] }),
  },
  { noNullPrototype: true },
);

/**
 * The files of some declarations. Each level in `kept` is there even when it
 * holds none.
 */
export function filesOf(written, kept = written) {
  return Object.fromEntries([
    ...kept.map(({ level }) => [`${level || '.'}/.gitkeep`, '']),
    ...written.map(({ level, name, value }) => [
      `${level || '.'}/${name}.json`,
      JSON.stringify(value, null, 2),
    ]),
  ]);
}
