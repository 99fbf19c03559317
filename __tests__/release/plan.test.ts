import { describe, expect, test } from '@jest/globals';
import { planRelease } from '../../src/release/release-plan.js';

const RUN = {
  mode: 'true',
  publishes: true,
  bumps: true,
  followsImpact: true,
  trigger: 'push',
  commit: 'c',
  isRetry: false,
};
const tag = (version) => ({ version, commit: `at ${version}`, tagged: true });
const RELEASED = { ...tag('1.0.0'), origin: 'earlier' };
const ARRIVED = {
  version: '1.1.0',
  commit: 'c',
  tagged: false,
  origin: 'own',
  previous: tag('1.0.0'),
};
const NOTHING = { notices: [], warnings: [] };

const plan = ({ run = {}, ...state }) =>
  planRelease({
    tip: 'c',
    position: 'tip',
    ...state,
    run: { ...RUN, ...run },
  } as never);

describe('a bump that is due', () => {
  const DUE = { last: RELEASED, next: '1.1.0' };

  test.each([
    [{ mode: 'true' }, true],
    [{ mode: 'false' }, true],
    [{ mode: 'false', publishes: false }, false],
    [{ mode: 'pull-request' }, false],
  ])('under %j is released at once: %p', (run, isReleased) => {
    expect(plan({ ...DUE, run })).toEqual({
      ...NOTHING,
      bump: { version: '1.1.0', since: RELEASED, isReleased },
    });
  });

  test('is left to the later run when the branch has moved on', () => {
    expect(plan({ ...DUE, position: 'behind' })).toEqual({
      ...NOTHING,
      notices: [expect.stringContaining('moved on')],
    });
  });

  test('fails a manual run when the branch has moved on', () => {
    expect(
      plan({ ...DUE, position: 'behind', run: { trigger: 'manual' } }),
    ).toEqual({
      ...NOTHING,
      failure: expect.stringContaining('Start a new run'),
    });
  });

  test.each([
    ['1.1.0', 'The tag of `1.1.0` is on another commit'],
    ['2.0.0', '`1.1.0` is below `2.0.0`'],
  ])('fails below or at the tag %s', (version, words) => {
    expect(plan({ ...DUE, higherTag: tag(version) })).toEqual({
      ...NOTHING,
      failure: expect.stringContaining(words),
    });
  });

  test('is made above a tag that the files lack', () => {
    expect(plan({ ...DUE, higherTag: tag('1.0.1') }).bump.version).toBe(
      '1.1.0',
    );
  });

  test('releases nothing when it only brings files into line', () => {
    const { bump } = plan({
      last: RELEASED,
      next: '1.0.0',
      higherTag: tag('2.0.0'),
    });
    expect(bump).toMatchObject({ version: '1.0.0', isReleased: false });
  });

  test("edits no file on top of the run's own release", () => {
    expect(plan({ last: ARRIVED, next: '1.1.0' }).bump).toBeUndefined();
  });
});

describe('a version that is on the branch', () => {
  test('is released by the run that it came with', () => {
    expect(plan({ last: ARRIVED })).toMatchObject({
      ...NOTHING,
      existing: { version: '1.1.0', commit: 'c', isOwn: true },
    });
  });

  test("is caught up on by a later run, but is not that run's own", () => {
    expect(
      plan({ last: { ...ARRIVED, origin: 'pending' } }).existing,
    ).toMatchObject({ version: '1.1.0', isOwn: false });
  });

  test.each([
    ['was dealt with earlier', { last: RELEASED }],
    ['is no longer on the branch', { last: ARRIVED, position: 'gone' }],
    ['was taken back', { last: ARRIVED, isOvertaken: true }],
  ])('is left alone when it %s', (_, state) => {
    expect(plan(state)).toEqual(NOTHING);
  });

  test('is passed over when earlier changes call for more', () => {
    expect(
      plan({ last: { ...ARRIVED, needs: '2.0.0' }, next: '2.0.0' }),
    ).toEqual({
      notices: [],
      warnings: [expect.stringContaining('`1.1.0` is not released')],
      bump: { version: '2.0.0', since: tag('1.0.0'), isReleased: true },
    });
  });

  test('is released with a warning when its own changes call for more', () => {
    expect(plan({ last: { ...ARRIVED, advised: '2.0.0' } })).toMatchObject({
      existing: { version: '1.1.0' },
      warnings: [expect.stringContaining('call for `2.0.0`')],
    });
  });

  test.each([
    { last: { ...ARRIVED, previous: tag('2.0.0') } },
    { last: ARRIVED, higherTag: tag('2.0.0') },
  ])('fails its own run when it is below a tag, case %#', (state) => {
    expect(plan(state)).toEqual({
      ...NOTHING,
      failure: expect.stringContaining('`1.1.0` is below `2.0.0`'),
    });
  });

  test('does not fail a later run when it is below a tag', () => {
    expect(
      plan({
        last: { ...ARRIVED, origin: 'pending' },
        higherTag: tag('2.0.0'),
      }),
    ).toEqual(NOTHING);
  });

  test('is not blocked by a higher tag once it has its own', () => {
    expect(
      plan({ last: { ...ARRIVED, tagged: true }, higherTag: tag('2.0.0') })
        .existing.version,
    ).toBe('1.1.0');
  });

  test('fails a second push that raises the version to it', () => {
    expect(plan({ last: RELEASED, isRepeated: true }).failure).toContain(
      '`1.0.0`, which was released without its changes',
    );
  });
});
