import { copyFileSync, existsSync, mkdirSync, writeFileSync } from 'node:fs';
import { join, sep } from 'node:path';
import type { Checkout } from './checkout.js';
import { git, type Repository } from './run.js';

export interface Remote {
  url: string;
  /** A header, and the server that alone may see it. */
  credentials?: { server: string; header: string };
}

/** A bare repository to fetch into, so that the checkout stays as it is. */
export interface Scratch extends Repository {
  /** Blobs are fetched only when they are read. */
  partial: boolean;
}

export interface ScratchOptions {
  remote: Remote;
  checkout?: Checkout;
  /** Any commit of the remote: its length tells SHA-1 from SHA-256. */
  sampleId: string;
}

export function createScratch(
  root: string,
  { remote, checkout, sampleId }: ScratchOptions,
): Scratch {
  const partial = checkout?.partial ?? true;
  const env = {
    GIT_DIR: root,
    GIT_CONFIG_PARAMETERS: encodeSettings(settingsFor(remote, partial)),
    // Whatever the machine's defaults are. A git that is too old to know these
    // has no others.
    GIT_DEFAULT_HASH: sampleId.length === 64 ? 'sha256' : 'sha1',
    GIT_DEFAULT_REF_FORMAT: 'files',
  };
  const scratch = { root, env, partial };
  mkdirSync(root, { recursive: true });
  git(scratch, ['init', '--quiet', '--bare', '--template=']);
  if (checkout) borrowObjects(root, checkout);
  return scratch;
}

function borrowObjects(root: string, checkout: Checkout): void {
  writeFileSync(
    join(root, 'objects/info/alternates'),
    `${checkout.objectsFolder.replaceAll(sep, '/')}\n`,
  );
  if (existsSync(checkout.shallowFile)) {
    copyFileSync(checkout.shallowFile, join(root, 'shallow'));
  }
  // A fetch tells the server of this ref, and the server leaves out the files
  // that it holds.
  writeFileSync(join(root, 'refs/heads/checkout'), `${checkout.head}\n`);
}

function settingsFor({ url, credentials }: Remote, partial: boolean): string[] {
  const settings = [
    `remote.origin.url=${url}`,
    'protocol.version=2',
    'credential.helper=',
    'gc.auto=0',
    'maintenance.auto=false',
    'fetch.unpackLimit=1',
    'http.lowSpeedLimit=1',
    'http.lowSpeedTime=60',
  ];
  if (partial) {
    settings.push(
      'remote.origin.promisor=true',
      'remote.origin.partialCloneFilter=blob:none',
    );
  }
  if (credentials) {
    // The empty value drops any header from the machine's settings: GitHub
    // refuses a request with two.
    const key = `http.${credentials.server}/.extraHeader`;
    settings.push(`${key}=`, `${key}=${credentials.header}`);
  }
  return settings;
}

/**
 * The form in which git hands `-c` to its children. GIT_CONFIG_COUNT is newer
 * than many containers' git.
 */
function encodeSettings(settings: string[]): string {
  const quoted = settings.map(
    (setting) => `'${setting.replaceAll("'", String.raw`'\''`)}'`,
  );
  return [process.env.GIT_CONFIG_PARAMETERS, ...quoted]
    .filter(Boolean)
    .join(' ');
}
