// The tests that run the source in Jest's own process, and so need no bundle.
import { readFileSync } from 'node:fs';
import fastGlob from 'fast-glob';
import config from './jest.config.js';

// The ways in which a test reaches dist/.
const USES_BUNDLE =
  /\bsemverist\b(?=[,(]| \})|dist\/|\/(?:runner|copies|bumping)\.js|projectRoot/;

const files = fastGlob.sync('__tests__/**/*.test.ts', {
  cwd: import.meta.dirname,
  absolute: true,
});

export default {
  ...config,
  globalSetup: undefined,
  testMatch: files.filter(
    (file) => !USES_BUNDLE.test(readFileSync(file, 'utf8')),
  ),
};
