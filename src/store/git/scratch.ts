import { copyFileSync, existsSync, mkdirSync, writeFileSync } from 'node:fs';
import { join, sep } from 'node:path';
import { hashAlgorithmOf } from './blob-id.js';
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

interface ScratchOptions {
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
    // These override the machine's defaults. A git that is too old to know
    // the two variables has no other formats to choose from.
    GIT_DEFAULT_HASH: hashAlgorithmOf(sampleId),
    GIT_DEFAULT_REF_FORMAT: 'files',
  };

  const scratch = { root, env, partial };
  mkdirSync(root, { recursive: true });
  git(scratch, ['init', '--quiet', '--bare', '--template=']);
  if (checkout) borrowObjects(root, checkout);
  return scratch;
}

/** Lets the scratch repository read the checkout's objects in place. */
function borrowObjects(root: string, checkout: Checkout): void {
  writeFileSync(
    join(root, 'objects/info/alternates'),
    `${checkout.objectsFolder.replaceAll(sep, '/')}\n`,
  );
  if (existsSync(checkout.shallowFile)) {
    copyFileSync(checkout.shallowFile, join(root, 'shallow'));
  }
  // A fetch tells the server of this ref, so the server does not send the
  // files that the checkout already has.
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
 * Writes settings as git itself passes `-c` options to its child processes.
 * GIT_CONFIG_COUNT would be simpler, but the git in many containers is too old
 * for it.
 */
function encodeSettings(settings: string[]): string {
  const quoted = settings.map(
    (setting) => `'${setting.replaceAll("'", String.raw`'\''`)}'`,
  );
  return [process.env.GIT_CONFIG_PARAMETERS, ...quoted]
    .filter(Boolean)
    .join(' ');
}
