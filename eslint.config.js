import js from '@eslint/js';
import globals from 'globals';
import tseslint from 'typescript-eslint';

// A folder may import only from the folders before it.
const folders = [
  'model',
  'store',
  'source',
  'review',
  'render',
  'edit',
  'release',
  'library',
  'github',
  'cli',
  'action',
];

function importRule(folder, index) {
  const patterns = folders.slice(index + 1).map((later) => ({
    regex: `^(\\.\\./)+${later}/`,
    message: `${folder}/ lies below ${later}/ and cannot import from it.`,
  }));
  if (folder !== 'action')
    patterns.push({
      group: ['@actions/*'],
      message: 'Only action/ runs on a runner.',
    });
  if (folder !== 'action' && folder !== 'github') {
    patterns.push({
      group: ['@octokit/*'],
      message: 'API calls belong in github/.',
    });
  }
  return {
    files: [`src/${folder}/**`],
    rules: { 'no-restricted-imports': ['error', { patterns }] },
  };
}

export default tseslint.config(
  { ignores: ['dist', 'build', 'coverage'] },
  js.configs.recommended,
  { languageOptions: { globals: globals.node } },
  {
    files: ['__tests__/**/*.ts', 'scripts/**/*.ts'],
    extends: [tseslint.configs.recommended],
  },
  {
    files: ['src/**/*.{ts,cts}'],
    extends: [tseslint.configs.recommendedTypeChecked],
    languageOptions: { parserOptions: { projectService: true } },
    rules: {
      '@typescript-eslint/explicit-function-return-type': [
        'error',
        { allowExpressions: true },
      ],
      '@typescript-eslint/no-non-null-assertion': 'error',
      eqeqeq: 'error',
    },
  },
  ...folders.map(importRule),
);
