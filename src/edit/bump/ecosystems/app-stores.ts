// Apple's and the browsers' stores take only numbers.

import { isNamed } from '../read-files.js';
import { NUMBERS_ONLY } from '../spelling.js';
import type { Ecosystem } from './ecosystem.js';

// Matches a text that ends in `CFBundleVersion</key><string>`, as in
// Info.plist, or in `MARKETING_VERSION = `, as in an Xcode project.
const ENDS_IN_APPLE_KEY =
  /(?:CFBundle(?:ShortVersionString|Version)<\/key>\s*<string>|MARKETING_VERSION *= *"?)$/;
const ENDS_IN_VERSION_KEY = /"version"\s*:\s*"$/;
// How many characters before a version are searched for its key.
const KEY_DISTANCE = 100;

export const appStores: Ecosystem = {
  spellingAt({ path, text }, { start }) {
    const before = text.slice(Math.max(0, start - KEY_DISTANCE), start);
    const isBrowserExtension =
      isNamed(path, 'manifest.json') &&
      text.includes('"manifest_version"') &&
      ENDS_IN_VERSION_KEY.test(before);
    const isAppleApp = ENDS_IN_APPLE_KEY.test(before);
    return isBrowserExtension || isAppleApp ? NUMBERS_ONLY : undefined;
  },
};
