import { describe, expect, test } from '@jest/globals';
import { readState } from '../../src/release/state.js';
import { World } from './world.js';

/**
 * The state of the run for the last of some commits, which follow the tagged
 * commit 0 of version 1.0.0. `answers` replaces some answers of the branch.
 */
function stateAfter(commits, { run = {}, tags = {}, answers = {} } = {}) {
  const world = new World('true', false);
  for (const commit of commits) world.push(commit);
  for (const [version, commit] of Object.entries<number>(tags)) {
    world.tags.set(version, commit);
  }
  return readState({ ...world.line(), ...answers } as never, {
    mode: 'true',
    publishes: true,
    bumps: true,
    followsImpact: true,
    trigger: 'push',
    commit: String(world.tip),
    before: String(world.tip - 1),
    isRetry: false,
    ...run,
  });
}

const lastAfter = async (commits, options = {}) =>
  (await stateAfter(commits, options)).last;
const RAISED = { version: '1.1.0', impact: 'minor' };
const yes = async () => true;

describe('a version that a push raises', () => {
  test("is the run's own, and is tagged on the push's last commit", async () => {
    expect(await lastAfter([RAISED, {}], { run: { before: '0' } })).toEqual({
      version: '1.1.0',
      commit: '2',
      tagged: false,
      origin: 'own',
      previous: { version: '1.0.0', commit: '0', tagged: true },
    });
  });

  test('belongs to the push when an earlier commit of it has the tag', async () => {
    const options = { run: { before: '0' }, tags: { '1.1.0': 1 } };
    expect((await lastAfter([RAISED, {}], options)).origin).toBe('push');
  });

  test('is not new when it was released on another branch', async () => {
    const options = { tags: { '1.1.0': 1 }, answers: { isFromElsewhere: yes } };
    expect((await lastAfter([RAISED], options)).origin).toBe('earlier');
  });

  test('is not a release where nothing is committed or tagged', async () => {
    const run = { mode: 'false', publishes: false };
    expect((await lastAfter([RAISED], { run })).origin).toBe('earlier');
  });

  test("is not the run's own when our bot made the commit", async () => {
    const commits = [{ version: '3.0.0', isOurs: true }];
    expect(
      (await lastAfter(commits, { answers: { isByBot: yes } })).origin,
    ).toBe('pending');
  });

  test("is the run's own when a person words the commit as we do", async () => {
    expect((await lastAfter([{ version: '3.0.0', isOurs: true }])).origin).toBe(
      'own',
    );
  });
});

describe('a version that is too low', () => {
  const BREAK = { impact: 'major' };

  test('for changes merged before it gives way to a higher one', async () => {
    expect(await stateAfter([BREAK, RAISED])).toMatchObject({
      last: { needs: '2.0.0' },
      next: '2.0.0',
    });
  });

  test('for the changes of its own push is only advised against', async () => {
    const last = await lastAfter([BREAK, RAISED], { run: { before: '0' } });
    expect([last.needs, last.advised]).toEqual([undefined, '2.0.0']);
  });

  test('is only advised against where changes do not choose the step', async () => {
    const last = await lastAfter([BREAK, RAISED], {
      run: { followsImpact: false },
    });
    expect([last.needs, last.advised]).toEqual([undefined, '2.0.0']);
  });

  test('is still too low for a later run', async () => {
    expect(await lastAfter([BREAK, RAISED, {}])).toMatchObject({
      origin: 'pending',
      needs: '2.0.0',
    });
  });

  test('does not include a prerelease of the version that is needed', async () => {
    const last = await lastAfter([BREAK, { version: '2.0.0-beta.1' }]);
    expect([last.needs, last.advised]).toEqual([undefined, undefined]);
  });
});

describe('a run without a push', () => {
  const TAGGED = { '1.1.0': 1 };

  test.each([
    [{ trigger: 'new-branch' }, {}, 'own'],
    [{ trigger: 'manual', bumps: false }, {}, 'own'],
    [{ trigger: 'manual' }, {}, 'pending'],
    [{ trigger: 'other', bumps: false }, {}, 'pending'],
    [{ trigger: 'new-branch', publishes: false }, {}, 'earlier'],
    [{ trigger: 'new-branch' }, TAGGED, 'earlier'],
    [{ trigger: 'new-branch', isRetry: true }, TAGGED, 'own'],
    [{ trigger: 'manual', isRetry: true }, TAGGED, 'earlier'],
    [{ trigger: 'manual', isRetry: true, mode: 'false' }, TAGGED, 'own'],
  ])(
    '%j with the tags %j finds a version that is %s',
    async (run, tags, origin) => {
      const options = { run: { ...run, before: undefined }, tags };
      expect((await lastAfter([RAISED], options)).origin).toBe(origin);
    },
  );
});

describe('the previous release', () => {
  const TWO = [RAISED, { version: '1.2.0' }];

  test('is the last one with a tag, where releases are tagged', async () => {
    expect((await lastAfter(TWO)).previous.version).toBe('1.0.0');
  });

  test('is the last version, where nothing is tagged', async () => {
    const last = await lastAfter(TWO, { run: { publishes: false } });
    expect(last.previous.version).toBe('1.1.0');
  });

  test('is found when the tag lies after the commit of the version', async () => {
    const options = { run: { before: '0' }, tags: { '1.1.0': 2 } };
    expect((await lastAfter([RAISED, {}], options)).previous.version).toBe(
      '1.0.0',
    );
  });
});

test.each([
  [{ bumps: false }, true],
  [{ bumps: true }, false],
  [{ bumps: false, publishes: false }, false],
])(
  'under %j, a second raise to a released version is a fault: %p',
  async (run, isRepeated) => {
    const options = { run, tags: { '1.1.0': 1 }, answers: { bumpsTo: yes } };
    expect(await stateAfter([RAISED, {}], options)).toMatchObject({
      isRepeated,
    });
  },
);

test('a version is overtaken when a later commit is released as a lower one', async () => {
  const commits = [{ version: '2.0.0' }, RAISED];
  const options = { run: { commit: '1', before: '0' }, tags: { '1.1.0': 2 } };
  expect(await stateAfter(commits, options)).toMatchObject({
    position: 'behind',
    isOvertaken: true,
  });
});

test('a commit that starts no run is left alone when it changes the version', async () => {
  const commits = [{ impact: 'patch' }, { version: '3.0.0', isQuiet: true }];
  const run = { commit: '1', before: '0' };
  expect(await stateAfter(commits, { run })).toMatchObject({
    tip: '1',
    position: 'behind',
  });
});
