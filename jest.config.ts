import type { Config } from 'jest';

// The tests are plain JavaScript and load the built package by its name, as users do.
const config: Config = {
  roots: ['<rootDir>/test'],
  testMatch: ['**/*.test.js'],
  transform: {},
  testTimeout: 120_000,
};

export default config;
