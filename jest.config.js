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
  maxWorkers: '100%',
  // Tests start git and the bundle, which a busy machine slows many times over.
  testTimeout: 120_000,
};
