import { expect, test } from '@jest/globals';
import fc from 'fast-check';
import semver from 'semver';
import { SEED } from '../support/arbitraries.js';
import { World } from './world.js';

const impact = fc.constantFrom('none', 'patch', 'minor', 'major');
const happening = fc.oneof(
  { weight: 3, arbitrary: fc.record({ kind: fc.constant('push'), impact }) },
  { weight: 2, arbitrary: fc.record({ kind: fc.constant('merge') }) },
  // Counted from the newest push, so that runs are skipped, repeated and
  // reordered.
  {
    weight: 5,
    arbitrary: fc.record({
      kind: fc.constant('run'),
      age: fc.constantFrom(0, 0, 0, 1, 2, 4),
      budget: fc.constantFrom(Infinity, Infinity, 0, 1, 2),
    }),
  },
);

/**
 * Rules that hold after every run. `answers` has what each push's runs have
 * released.
 */
function expectSound(
  world: World,
  answers: Map<number, string>,
  commit: number,
  { released, hasFailed, failure },
) {
  expect(failure).toBeUndefined();
  const tags = [...world.tags].sort(([, one], [, other]) => one - other);
  for (const [at, [version, tagged]] of tags.slice(1).entries()) {
    const [previous, since] = tags[at];
    expect(tagged).toBeGreaterThan(since);
    expect(
      semver.gte(version, world.neededAfter(previous, since, tagged)),
    ).toBe(true);
    if (world.mode !== 'false') {
      expect(world.commits[tagged].version).toBe(version);
    }
  }
  if (hasFailed) return;
  if (answers.has(commit)) expect(released).toBe(answers.get(commit));
  if (released === undefined) return;
  answers.set(commit, released);
  expect(
    [...answers.values()].filter((each) => each === released),
  ).toHaveLength(1);
  expect(world.releases.has(released)).toBe(true);
  // The checkout gets our own commit on top, and no other.
  expect(
    world.commits
      .slice(commit + 1, world.tags.get(released) + 1)
      .every(({ isOurs }) => isOurs),
  ).toBe(true);
  expect(world.tags.get(released)).toBeGreaterThanOrEqual(commit);
}

function mergeReleasePull(world: World) {
  if (world.proposed !== undefined) {
    world.push({ version: world.proposed, isOurs: true });
  }
  world.proposed = undefined;
}

test.each([
  ['false', false],
  ['true', false],
  ['true', true],
  ['pull-request', false],
])(
  'with commit: %s and an app token: %s, any order of events releases rightly',
  async (mode, echoes) => {
    const property = fc.asyncProperty(
      fc.array(happening, { maxLength: 30, size: 'max' }),
      async (happenings) => {
        const world = new World(mode, echoes);
        const answers = new Map();
        const run = async (commit, budget?: number) =>
          expectSound(world, answers, commit, {
            released: undefined,
            hasFailed: false,
            failure: undefined,
            ...(await world.run(commit, budget)),
          });
        for (const each of happenings) {
          if (each.kind === 'push') world.push({ impact: each.impact });
          if (each.kind === 'merge') mergeReleasePull(world);
          if (each.kind === 'run' && each.age < world.pushes.length) {
            await run(world.pushes.at(-1 - each.age), each.budget);
          }
        }

        // Whatever went before, one sound run of one more push leaves nothing
        // unreleased.
        world.push({});
        await run(world.tip);
        mergeReleasePull(world);
        if (mode === 'pull-request') await run(world.tip);
        const [version, since] = [...world.tags].sort(
          ([, one], [, other]) => other - one,
        )[0];
        expect(world.neededAfter(version, since, world.tip)).toBeUndefined();
      },
    );
    await fc.assert(property, SEED);
  },
);
