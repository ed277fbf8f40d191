import js from '@eslint/js';
import { defineConfig } from 'eslint/config';
import globals from 'globals';
import tseslint from 'typescript-eslint';

// Each folder of the source may import only those before it.
const LAYERS = 'tree platform input query placeholders normalize pairing compare report archive patch api cli'.split(' ');

const oneWayImports = LAYERS.map((layer, index) => ({
  files: [`src/${layer}/**/*.ts`],
  rules: {
    'no-restricted-imports': [
      'error',
      {
        patterns: [
          {
            regex: `\\.\\./(${[...LAYERS.slice(index + 1), 'matchers'].join('|')})/`,
            message: 'Imports point one way.',
          },
        ],
      },
    ],
  },
}));

export default defineConfig(
  { ignores: ['dist', 'coverage', '**/node_modules'] },
  js.configs.recommended,
  { languageOptions: { globals: globals.node } },
  { files: ['test/**', 'examples/**'], languageOptions: { globals: { ...globals.jest, ...globals.mocha } } },
  { files: ['jest.config.ts'], extends: [tseslint.configs.recommended] },
  {
    files: ['src/**/*.ts', 'matchers/**/*.ts'],
    extends: [tseslint.configs.recommendedTypeChecked],
    languageOptions: { parserOptions: { projectService: true } },
    rules: {
      '@typescript-eslint/explicit-function-return-type': ['error', { allowExpressions: true }],
      // The catalogues hold plain functions, and `captureStackTrace` takes a method only to find it in the stack.
      '@typescript-eslint/unbound-method': 'off',
    },
  },
  ...oneWayImports,
  {
    // Adding to a host's types takes its namespaces, its type parameters and interfaces that only extend.
    files: ['matchers/{expect/global-expect,jest-globals,vitest,matchers,chai/types}.ts'],
    rules: {
      '@typescript-eslint/no-empty-object-type': 'off',
      '@typescript-eslint/no-explicit-any': 'off',
      '@typescript-eslint/no-namespace': 'off',
      '@typescript-eslint/no-unused-vars': ['error', { varsIgnorePattern: '^T$' }],
    },
  },
);
