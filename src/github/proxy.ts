// Chooses a proxy by the rules of GitHub's own actions, so that one setting
// serves all the steps of a job. Undici's EnvHttpProxyAgent has other rules: it
// proxies loopback, and its `no_proxy=example.com` leaves out the subdomains.

import { UsageError } from '../model/errors.js';

const LOOPBACK_HOST = /^(?:localhost|127\.[\d.]+|\[::1\])$/;

/** The proxy that the environment names for a URL, if any. */
export function proxyFor(url: URL, env: NodeJS.ProcessEnv): URL | undefined {
  const variable = url.protocol === 'https:' ? 'https_proxy' : 'http_proxy';
  const address = readInEitherCase(env, variable);
  if (address === '' || LOOPBACK_HOST.test(url.hostname)) return undefined;

  const exceptions = readInEitherCase(env, 'no_proxy').split(',');
  if (exceptions.some((exception) => covers(exception, url))) return undefined;

  return parseProxy(address, variable);
}

function readInEitherCase(env: NodeJS.ProcessEnv, name: string): string {
  return env[name] || env[name.toUpperCase()] || '';
}

/**
 * Whether an entry of `no_proxy` covers a URL. For example, `example.com`,
 * `.example.com`, `example.com:443` and `*` all cover https://api.example.com.
 */
function covers(exception: string, url: URL): boolean {
  const entry = exception.trim().toLowerCase();
  if (entry === '') return false;
  if (entry === '*') return true;

  const defaultPort = url.protocol === 'https:' ? '443' : '80';
  const names = [url.hostname, `${url.hostname}:${url.port || defaultPort}`];
  const suffix = entry.startsWith('.') ? entry : `.${entry}`;
  return names.some((name) => name === entry || name.endsWith(suffix));
}

/** As in git and curl, `proxy:3128` stands for `http://proxy:3128`. */
function parseProxy(address: string, variable: string): URL {
  const url = address.includes('://') ? address : `http://${address}`;
  if (/^https?:/i.test(url) && URL.canParse(url)) return new URL(url);

  // The address is not quoted, because it may hold a password.
  throw new UsageError(
    `${variable} must be an HTTP or HTTPS URL, such as http://proxy.example:3128.`,
  );
}
