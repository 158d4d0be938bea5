import js from '@eslint/js';
import { defineConfig } from 'eslint/config';
import ts from 'typescript-eslint';

// Imports point one way: apps -> fluxloom -> study, io, plots, plugins -> core -> kernel, linalg.
// This lists, for each folder, the workspace packages that its source may import.
const BELOW_CORE = ['kernel', 'linalg'];
const MAY_IMPORT = {
  'packages/kernel': [],
  'packages/linalg': ['kernel'],
  'packages/core': BELOW_CORE,
  'packages/io': ['core', 'core/host'],
  'packages/study': ['kernel', 'core', 'core/host'],
  'packages/testkit': ['kernel', 'core', 'core/host', 'study'],
  'packages/plots': ['core', 'core/host', 'study'],
  'plugins/*': [...BELOW_CORE, 'core', 'plugin-[a-z0-9-]+'],
  'packages/fluxloom': ['(kernel|linalg|core|io|study|plots|testkit)(/host|/node)?', 'plugin-[a-z0-9-]+'],
};

const ACROSS_FOLDERS = {
  regex: '^\\.\\./(.*/)?(packages|plugins|apps|src|dist)/',
  message: 'Import another package by its name.',
};

function boundaries(folder, allowed, inNode) {
  const patterns = [
    ACROSS_FOLDERS,
    {
      regex: `^(fluxloom($|/)|@fluxloom/(?!(${allowed.join('|')})$))`,
      message: `Imports point one way, and ${folder} is not above that package. See docs/architecture.md.`,
    },
    ...(inNode ? [] : [{ regex: '^node:|/node($|/)', message: 'Code that needs Node belongs in src/node.' }]),
  ];
  return {
    files: [`${folder}/src/${inNode ? 'node/' : ''}**/*.ts`],
    ignores: ['**/*.test.ts'],
    rules: { 'no-restricted-imports': ['error', { patterns }] },
  };
}

export default defineConfig(
  { ignores: ['**/dist', '.tools', '**/.turbo', 'release'] },
  js.configs.recommended,
  ts.configs.recommended,
  {
    languageOptions: {
      globals: { console: 'readonly', process: 'readonly', URL: 'readonly', performance: 'readonly' },
    },
    rules: {
      eqeqeq: 'error',
      '@typescript-eslint/no-unused-vars': ['error', { argsIgnorePattern: '^_', ignoreRestSiblings: true }],
    },
  },
  {
    files: ['**/src/**/*.{ts,tsx}'],
    ignores: ['**/*.test.ts'],
    rules: {
      '@typescript-eslint/explicit-function-return-type': ['error', { allowExpressions: true }],
      'no-restricted-imports': ['error', { patterns: [ACROSS_FOLDERS] }],
    },
  },
  {
    // An assertion in a promise that nothing awaits cannot fail its test. fast-check's `assert` returns one.
    files: ['**/*.test.{ts,js}'],
    languageOptions: {
      parserOptions: { project: 'tsconfig.lint.json', tsconfigRootDir: import.meta.dirname },
    },
    rules: {
      '@typescript-eslint/no-floating-promises': ['error', { ignoreVoid: false }],
      '@typescript-eslint/no-misused-promises': 'error',
    },
  },
  Object.entries(MAY_IMPORT).flatMap(([folder, allowed]) =>
    [false, true].map((inNode) => boundaries(folder, allowed, inNode)),
  ),
);
