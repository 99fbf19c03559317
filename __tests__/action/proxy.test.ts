// Which proxy the environment chooses. Nothing is connected to here.
import { expect, test } from '@jest/globals';
import { proxyFor } from '../../src/github/proxy.js';

const API = 'https://api.github.example';
const PROXY = 'http://proxy.example:3128';

const chosen = (url: string, env: Record<string, string>) =>
  proxyFor(new URL(url), env)?.origin;

test.each([
  [API, 'https_proxy', PROXY],
  [API, 'HTTPS_PROXY', PROXY],
  [API, 'http_proxy', undefined],
  ['http://github.example', 'http_proxy', PROXY],
  ['http://github.example', 'HTTP_PROXY', PROXY],
  ['http://github.example', 'https_proxy', undefined],
])('%s with %s goes through %s', (url, variable, expected) => {
  expect(chosen(url, { [variable]: PROXY })).toBe(expected);
});

test('the lower-case variable wins, unless it is empty', () => {
  const other = 'http://other.example';
  expect(chosen(API, { https_proxy: PROXY, HTTPS_PROXY: other })).toBe(PROXY);
  expect(chosen(API, { https_proxy: '', HTTPS_PROXY: other })).toBe(other);
});

test.each([
  '*',
  'api.github.example',
  'github.example',
  '.github.example',
  'GitHub.Example:443',
  'other.example, github.example',
])('no_proxy=%s leaves the API out, in either case', (list) => {
  expect(chosen(API, { https_proxy: PROXY, no_proxy: list })).toBeUndefined();
  expect(chosen(API, { https_proxy: PROXY, NO_PROXY: list })).toBeUndefined();
});

test.each(['', ',', 'hub.example', 'github.example:8443', 'api.github'])(
  'no_proxy=%s does not cover the API',
  (list) => {
    expect(chosen(API, { https_proxy: PROXY, no_proxy: list })).toBe(PROXY);
  },
);

test.each(['localhost', '127.0.0.1:8443', '[::1]'])(
  '%s is never proxied',
  (host) => {
    expect(chosen(`https://${host}`, { https_proxy: PROXY })).toBeUndefined();
  },
);

test('a proxy without a scheme is an HTTP one', () => {
  expect(chosen(API, { https_proxy: 'proxy.example:3128' })).toBe(PROXY);
});

test.each(['socks5://me:secret@proxy.example', 'http://me:secret@'])(
  '%s is refused without showing its password',
  (address) => {
    expect(() => chosen(API, { https_proxy: address })).toThrow(
      /^https_proxy must be an HTTP or HTTPS URL(?!.*secret)/,
    );
  },
);
