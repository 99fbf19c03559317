import { expect, test } from '@jest/globals';
import { reportOn } from '../support/trees.js';

const $schema = 'http://json-schema.org/draft-07/schema#';

/** The impact and the rule of each edit, by its path. */
function meanings(before, after) {
  const { changes } = reportOn(
    { '1/user.json': before },
    { '1/user.json': after },
  );
  return Object.fromEntries(
    changes.map(({ path, impact, rule }) => [path, { impact, rule }]),
  );
}

/** The paths of the edits that are reported as breaking. */
function blamed(before, after) {
  return Object.entries(meanings(before, after))
    .filter(([, { impact }]) => impact === 'major')
    .map(([path]) => path);
}

test.each([
  ['description', 'old', 'new'],
  ['title', 'old', 'new'],
  ['$comment', 'old', 'new'],
  ['examples', ['old'], ['new']],
])('an edit of `%s` is not blamed for a break beside it', (key, old, now) => {
  // The note is nearer to `maxLength` than the edit that causes the break.
  const user = (note, target) => ({
    $schema,
    properties: { id: { $ref: `#/$defs/${target}` } },
    $defs: { long: { maxLength: 9 }, short: { maxLength: 3, [key]: note } },
  });
  expect(blamed(user(old, 'long'), user(now, 'short'))).toEqual([
    '/properties/id/$ref',
  ]);
});

test.each(['title', 'description', 'tags'])(
  'a property that is named `%s` is no documentation',
  (name) => {
    const user = (type, note) => ({
      $schema,
      $comment: note,
      properties: { [name]: { type } },
    });
    expect(blamed(user('string', 'a'), user('number', 'b'))).toEqual([
      `/properties/${name}/type`,
    ]);
  },
);

test.each(['definitions', '$defs'])(
  'a schema that is named `title` in `%s` is no documentation',
  (holder) => {
    const user = (type, note) => ({
      $schema,
      $comment: note,
      $ref: `#/${holder}/title`,
      [holder]: { title: { type } },
    });
    expect(blamed(user('string', 'a'), user('number', 'b'))).toEqual([
      `/${holder}/title/type`,
    ]);
  },
);

test("an API's `info` is not blamed for a break", () => {
  const api = (version, path) => ({
    openapi: '3.0.3',
    info: { title: 'Pets', version },
    paths: { '/pets': { $ref: `#/x-paths/${path}` } },
    'x-paths': {
      full: { get: { responses: { 200: { description: 'ok' } } } },
      empty: {},
    },
  });
  expect(blamed(api('1', 'full'), api('2', 'empty'))).toEqual([
    '/paths/~1pets/$ref',
  ]);
});

test('of the edits in one list, the one with the value gets the verdict', () => {
  const user = (values) => ({ $schema, enum: values });
  const { changes } = reportOn(
    { '1/user.json': user(['a', 'b', 'c']) },
    { '1/user.json': user(['b', 'c', 'd']) },
  );
  expect(changes).toMatchObject([
    { kind: 'removed', before: 'a', impact: 'major' },
    { kind: 'added', after: 'd', impact: 'minor' },
  ]);
});

test('each of two breaks goes to the edit in its own schema', () => {
  const user = (type, maximum) => ({
    $schema,
    properties: { id: { type }, age: { maximum }, note: { title: type } },
  });
  const byPath = meanings(user('string', 9), user('number', 5));
  expect(byPath['/properties/id/type'].rule).toMatch(/type/);
  expect(byPath['/properties/age/maximum'].rule).not.toMatch(/type/);
  expect(byPath['/properties/age/maximum'].impact).toBe('major');
  expect(byPath['/properties/note/title']).toEqual({ impact: 'patch' });
});

test('one edit that breaks two things says so', () => {
  const user = (target) => ({
    $schema,
    $ref: `#/$defs/${target}`,
    $defs: { loose: {}, strict: { maxLength: 3, maximum: 5 } },
  });
  const { changes } = reportOn(
    { '1/user.json': user('loose') },
    { '1/user.json': user('strict') },
  );
  expect(changes).toHaveLength(1);
  expect(changes[0].verdict).toMatch(/ \(and 1 more\)$/);
});
