import { readFileSync } from 'node:fs';

const swcOptions = JSON.parse(readFileSync(new URL('.swcrc', import.meta.url), 'utf8'));

// Each test file loads its packages anew, so it loads only those that it comes to use.
const module = { type: 'commonjs', lazy: true };

const shared = {
  transform: { '\\.ts$': ['@swc/jest', { ...swcOptions, swcrc: false, module }] },
  moduleNameMapper: { '^@playfield/([a-z]+)$': '<rootDir>/libs/$1/src/index.ts' },
  modulePathIgnorePatterns: [
    '<rootDir>/dist',
    '<rootDir>/libs/sdk/dist',
    '<rootDir>/.nx',
    '<rootDir>/.cache',
  ],
  cacheDirectory: '<rootDir>/.cache/jest',
};

export default {
  testTimeout: 120_000,
  maxWorkers: 2,
  testSequencer: '<rootDir>/tools/jest/longest-first.mjs',
  projects: [
    {
      ...shared,
      displayName: 'unit',
      testMatch: ['<rootDir>/{apps,libs,examples}/**/*.spec.ts'],
      testPathIgnorePatterns: ['<rootDir>/apps/e2e'],
    },
    {
      ...shared,
      displayName: 'e2e',
      testMatch: ['<rootDir>/apps/e2e/**/*.spec.ts'],
      globalSetup: '<rootDir>/tools/jest/start-platform.mjs',
      globalTeardown: '<rootDir>/tools/jest/stop-platform.mjs',
    },
  ],
};
