import { builtinModules } from 'node:module';
import js from '@eslint/js';
import { defineConfig } from 'eslint/config';
import globals from 'globals';
import tseslint from 'typescript-eslint';
import imports from './scripts/import-rules.mjs';

// Each of these may import only itself and those before it.
const LAYERS = [
  'src/errors.ts',
  ...'tree marks platform input query placeholders normalize pairing compare report options run hints archive patch validate api'
    .split(' ')
    .map((folder) => `src/${folder}/`),
  'src/index.ts',
  'src/cli/',
  'matchers/',
];

const ASK_THE_PLATFORM = 'The package also runs in browsers. Only src/platform/ may name this.';

// Jest's jsdom environment lacks the last three, although browsers have them.
const NODE_GLOBALS = [
  ...Object.keys(globals.node).filter((name) => !(name in globals.browser)),
  'TextDecoder',
  'TextEncoder',
  'structuredClone',
];

export default defineConfig(
  { ignores: ['dist', 'coverage', '**/node_modules'] },
  js.configs.recommended,
  { languageOptions: { globals: globals.node } },
  { files: ['test/**', 'examples/**'], languageOptions: { globals: { ...globals.jest, ...globals.mocha } } },
  { files: ['test/hosts/chromium/**', 'examples/components/**'], languageOptions: { globals: globals.browser } },
  { files: ['jest.config.ts'], extends: [tseslint.configs.recommended] },
  {
    files: ['src/**/*.ts', 'matchers/**/*.ts'],
    extends: [tseslint.configs.recommendedTypeChecked],
    languageOptions: { parserOptions: { projectService: true } },
    plugins: { imports },
    rules: {
      'imports/one-way': ['error', LAYERS],
      'imports/no-circles': 'error',
      '@typescript-eslint/explicit-function-return-type': ['error', { allowExpressions: true }],
      // The catalogues hold plain functions, and `captureStackTrace` takes a method only to find it in the stack.
      '@typescript-eslint/unbound-method': 'off',
      // Surplus arguments are refused through `arguments`, which keeps them out of the public types.
      'prefer-rest-params': 'off',
    },
  },
  {
    files: ['src/**/*.ts', 'matchers/**/*.ts'],
    ignores: ['src/platform/**'],
    rules: {
      'no-restricted-imports': [
        'error',
        { patterns: [{ regex: `^(node:.*|${builtinModules.join('|')})$`, message: ASK_THE_PLATFORM }] },
      ],
      'no-restricted-globals': [
        'error',
        { globals: NODE_GLOBALS.map((name) => ({ name, message: ASK_THE_PLATFORM })), checkGlobalObject: true },
      ],
      'no-restricted-properties': [
        'error',
        { object: 'Error', property: 'captureStackTrace', message: ASK_THE_PLATFORM },
      ],
      'no-restricted-syntax': [
        'error',
        ...[
          'ImportExpression',
          'MetaProperty[meta.name="import"]',
          ':matches(TSTypeReference, TSQualifiedName) > Identifier[name=/^(Buffer|NodeJS)$/]',
        ].map((selector) => ({ selector, message: ASK_THE_PLATFORM })),
      ],
    },
  },
  {
    // Adding to a host's types takes its namespaces, its type parameters and interfaces that only extend.
    files: ['matchers/{expect/global-expect,bun,jest-globals,vitest,matchers,chai/types}.ts'],
    rules: {
      '@typescript-eslint/no-empty-object-type': 'off',
      '@typescript-eslint/no-explicit-any': 'off',
      '@typescript-eslint/no-namespace': 'off',
      '@typescript-eslint/no-unused-vars': ['error', { varsIgnorePattern: '^T$' }],
    },
  },
);
