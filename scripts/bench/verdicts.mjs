// Pairs of real schemas and API descriptions, each as a repository and two of
// its files.
import { writeFileSync } from 'node:fs';
import { extname, join } from 'node:path';
import { fileOf } from '../clones.mjs';
import { folder } from './trees.mjs';

const atCommit = (commit, path, ...versions) =>
  versions.map((version) => `${commit}:${path.replace('{version}', version)}`);

export const REAL_PAIRS = {
  'OpenAI, one commit': [
    'openai/openai-openapi',
    '13c6a94:openapi.yaml',
    'f85dbe223d:openapi.yaml',
  ],
  'OpenAI, three weeks': [
    'openai/openai-openapi',
    'ef05a7d:openapi.yaml',
    'f85dbe223d:openapi.yaml',
  ],
  'Vega-Lite 5.19 to 5.20': [
    'vega/schema',
    ...atCommit('01e13cbcde', 'vega-lite/v{version}.0.json', '5.19', '5.20'),
  ],
  'Vega-Lite 5.20 to 5.21': [
    'vega/schema',
    ...atCommit('01e13cbcde', 'vega-lite/v{version}.0.json', '5.20', '5.21'),
  ],
  'Docker 1.52 to 1.53': [
    'moby/moby',
    ...atCommit('b985e2313a', 'api/docs/v{version}.yaml', '1.52', '1.53'),
  ],
  'Adyen Checkout 71 to 72': [
    'Adyen/adyen-openapi',
    ...atCommit(
      'aa014f0cbd',
      'yaml/CheckoutService-v{version}.yaml',
      '71',
      '72',
    ),
  ],
  'Intercom 2.14 to 2.15': [
    'intercom/Intercom-OpenAPI',
    ...atCommit(
      '8889625a7b',
      'descriptions/{version}/api.intercom.io.yaml',
      '2.14',
      '2.15',
    ),
  ],
};

/**
 * Writes a pair's two files to a folder of their own, and gives their paths.
 */
export function writePair([repository, ...revisions]) {
  const root = folder();
  return revisions.map((revision, at) => {
    const path = join(root, `${at}${extname(revision)}`);
    writeFileSync(path, fileOf(repository, revision));
    return path;
  });
}
