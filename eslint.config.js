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

const HIDDEN_STEPS = [
  {
    selector:
      ':not(ExpressionStatement, ForStatement) > :matches(AssignmentExpression, UpdateExpression)',
    message: 'Assign in a statement of its own.',
  },
  {
    selector: 'AssignmentExpression > ArrayPattern',
    message: 'Assign one thing at a time.',
  },
  {
    selector: 'VariableDeclarator[id.type=ArrayPattern] > ArrayExpression',
    message: 'Declare one thing at a time.',
  },
];

function importRule(folder, index) {
  const patterns = folders.slice(index + 1).map((later) => ({
    regex: `^(\\.\\./)+${later}/`,
    message: `${folder}/ lies below ${later}/ and cannot import from it.`,
  }));
  if (folder !== 'action') {
    patterns.push({
      group: ['@actions/*'],
      message: 'Only action/ runs on a runner.',
    });
  }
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
  {
    languageOptions: { globals: globals.node },
    rules: { curly: ['error', 'multi-line', 'consistent'] },
  },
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
      // Each of these hides a step inside an expression.
      'no-cond-assign': ['error', 'always'],
      'no-multi-assign': 'error',
      'no-nested-ternary': 'error',
      'no-return-assign': ['error', 'always'],
      'no-sequences': ['error', { allowInParentheses: false }],
      'no-restricted-syntax': ['error', ...HIDDEN_STEPS],
    },
  },
  ...folders.map(importRule),
);
