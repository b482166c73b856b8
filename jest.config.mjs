import { readFileSync } from 'node:fs';

const swcOptions = JSON.parse(readFileSync(new URL('.swcrc', import.meta.url), 'utf8'));

const shared = {
  transform: { '\\.ts$': ['@swc/jest', { ...swcOptions, swcrc: false }] },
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
