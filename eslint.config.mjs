import js from '@eslint/js';
import { defineConfig, globalIgnores } from 'eslint/config';
import globals from 'globals';
import typescript from 'typescript-eslint';
import { boundaries } from './scripts/boundaries.mjs';

const TESTS = ['**/*.spec.ts', '**/testing/**', 'test/**', 'packages/test-utils/**'];

export default defineConfig(
  globalIgnores(['**/dist', '.cache', '.nyc_output', 'coverage', 'test/package/releases']),
  js.configs.recommended,
  typescript.configs.recommended,
  {
    languageOptions: { globals: globals.node },
    linterOptions: { reportUnusedDisableDirectives: 'error' },
    plugins: { keyrail: { rules: { boundaries } } },
    rules: {
      eqeqeq: ['error', 'always', { null: 'ignore' }],
      'prefer-const': ['error', { destructuring: 'all', ignoreReadBeforeAssign: true }],
      'keyrail/boundaries': 'error',
      '@typescript-eslint/no-unused-vars': [
        'error',
        { argsIgnorePattern: '^_', varsIgnorePattern: '^_', ignoreRestSiblings: true },
      ],
    },
  },
  {
    files: ['src/**/*.ts', 'packages/*/src/**/*.ts'],
    ignores: TESTS,
    rules: {
      'no-console': 'error',
      '@typescript-eslint/explicit-function-return-type': ['error', { allowExpressions: true }],
    },
  },
  {
    // The drop-ins are CommonJS, as the packages that they stand in for are.
    files: ['packages/drop-ins/**'],
    rules: { '@typescript-eslint/no-require-imports': 'off' },
  },
  {
    files: [...TESTS, 'benchmarks/**', 'soak/**', '**/*.cjs'],
    languageOptions: { globals: { ...globals.mocha, ...globals.jest } },
    rules: {
      '@typescript-eslint/no-explicit-any': 'off',
      '@typescript-eslint/no-require-imports': 'off',
      'no-restricted-properties': [
        'error',
        { object: 'it', property: 'only' },
        { object: 'describe', property: 'only' },
      ],
    },
  },
);
