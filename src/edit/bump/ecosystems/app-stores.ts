// Apple's and the browsers' stores take only numbers.

import { NUMBERS_ONLY } from '../spelling.js';
import { type Ecosystem, isNamed } from './ecosystem.js';

const APPLE =
  /(?:CFBundle(?:ShortVersionString|Version)<\/key>\s*<string>|MARKETING_VERSION *= *"?)$/;
const CONTEXT_LENGTH = 100;

export const appStores: Ecosystem = {
  spellingAt({ path, text }, { start }) {
    const before = text.slice(Math.max(0, start - CONTEXT_LENGTH), start);
    const isExtension =
      isNamed(path, 'manifest.json') &&
      text.includes('"manifest_version"') &&
      /"version"\s*:\s*"$/.test(before);
    return isExtension || APPLE.test(before) ? NUMBERS_ONLY : undefined;
  },
};
