// The pairs of cases.jsonl are model-labelled. Each `right` says in words what
// is expected here.
import { readFileSync } from 'node:fs';
import { expect, test } from '@jest/globals';
import { verdictsOn } from '../support/judging.js';

const cases = readFileSync(new URL('cases.jsonl', import.meta.url), 'utf8')
  .trim()
  .split('\n')
  .map((line) => JSON.parse(line));
const GET = 'the `200` response of `GET /a`';

const EXPECTED = {
  'closed-response-new-property': [
    `minor response-closed-property-added: ${GET} has the new property \`note\`, where it allowed no others`,
  ],
  'closed-response-property-gone': [
    `major response-closed-property-removed: possibly breaking: ${GET} no longer has the property \`b\`, and allows no others`,
  ],
  avro: [
    'major avro-required-field-added: `A` has the new field `x`, without a default',
  ],
  crd: ['major schema-property-required: `as.x.io v1` now requires `a`'],
  'default-changed': [
    'minor schema-default-changed: `/n` changes its default from `1` to `2`',
  ],
  'deprecated-removed': [
    'major removed-after-sunset: `GET /a` is gone (it was deprecated, and past its sunset on `2020-01-01`)',
  ],
  'event-direction': [
    'minor schema-required-property-removed: the document no longer has the required property `id`',
  ],
  'ms-enum': [
    `minor response-open-enum-value-added: ${GET} now also lists \`b\``,
  ],
  'newly-deprecated': ['minor deprecation-added: `GET /a` is now deprecated'],
  'request-default': [
    'major request-default-changed: possibly breaking: `/n` changes its default from `1` to `2`, in the request of `POST /a`',
  ],
  'nested-discriminator': [
    'minor request-property-added: `Cat` has the new optional property `name`, in the request of `POST /a`',
  ],
  'parameter-gone': [
    'major request-parameter-removed: possibly breaking: `GET /a` no longer has the query parameter `q`',
  ],
  'parent-lists-children': [
    `minor response-property-added: \`Cat\` has the new optional property \`name\`, in ${GET}`,
  ],
  'pattern-property-wording': [
    'major schema-null-removed: `/*/options/*` no longer allows `null`',
  ],
  'repeated-per-operation': [
    'major response-enum-value-added: `Job.state` gains `done` and `lost`, in 3 responses',
  ],
  'response-enum-grows': [
    `major response-enum-value-added: ${GET} gains \`b\``,
  ],
  'sure-but-safe-multiple': [],
  'sure-but-safe-name-pattern': [
    'minor schema-type-widened: `/*` need no longer be of type `string`',
  ],
  'two-bearer-schemes': [
    'major security-tightened: possibly breaking: `GET /a` now requires `adminToken`, where `userToken` sufficed',
    'minor security-loosened: `GET /a` now takes `adminToken`',
  ],
  'union-to-object-noise': [
    `major response-enum-value-added: \`/type\` gains \`user\`, in ${GET}`,
  ],
  'dynamic-ref': [
    'major schema-type-narrowed: possibly breaking: the dynamic anchor `item` changes its type from `string` to `integer`',
  ],
};

test.each(cases)('$name', ({ name, before, after }) => {
  const told = verdictsOn(before, after).map(
    ({ impact, rule, message }) => `${impact} ${rule}: ${message}`,
  );
  expect(told).toEqual(EXPECTED[name]);
});

test.each([
  ['event-direction', { direction: 'forward' }, 'major'],
  ['event-direction', { direction: 'full' }, 'major'],
  ['crd', { direction: 'forward' }, 'minor'],
  ['parameter-gone', { direction: 'forward' }, 'minor'],
  [
    'response-enum-grows',
    { verdicts: { 'response-enum-value-added': 'minor' } },
    'minor',
  ],
  ['newly-deprecated', { verdicts: { 'deprecation-added': 'patch' } }, 'patch'],
  [
    'deprecated-removed',
    { verdicts: { 'removed-after-sunset': 'minor' } },
    'minor',
  ],
  [
    'deprecated-removed',
    { verdicts: { 'operation-removed': 'minor' } },
    'minor',
  ],
  [
    'deprecated-removed',
    { verdicts: { 'deprecated-removed': 'minor' } },
    'major',
  ],
])('%s under %j is %s', (name, policy, impact) => {
  const { before, after } = cases.find((each) => each.name === name);
  expect(verdictsOn(before, after, policy)[0].impact).toBe(impact);
});
