export default {
  testMatch: ['<rootDir>/__tests__/**/*.test.ts'],
  // They need Chromium, and have a command of their own.
  testPathIgnorePatterns: ['/node_modules/', '/__tests__/browser/'],
  modulePathIgnorePatterns: ['<rootDir>/dist/', '<rootDir>/build/'],
  extensionsToTreatAsEsm: ['.ts'],
  moduleNameMapper: {
    '^(\\.{1,2}/.*)\\.js$': '$1',
    '^(\\./.*)\\.cjs$': '$1.cts',
  },
  moduleFileExtensions: ['js', 'cjs', 'mjs', 'ts', 'cts', 'json'],
  transform: {
    '^.+\\.cts$': [
      '@swc/jest',
      { jsc: { parser: { syntax: 'typescript' }, target: 'es2022' } },
    ],
    '^.+\\.ts$': ['@swc/jest', { jsc: { target: 'es2022' } }],
  },
  globalSetup: '<rootDir>/__tests__/support/require-fresh-dist.mjs',
  // What runs in a bundle, as a child process, is not counted.
  collectCoverageFrom: ['src/**/*.ts', '!src/render/page/**'],
  coverageProvider: 'v8',
  coverageReporters: ['text-summary'],
  maxWorkers: '100%',
  // Tests start git and the bundle, which a busy machine slows many times over.
  testTimeout: 120_000,
};
