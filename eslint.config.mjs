import js from '@eslint/js';
import nx from '@nx/eslint-plugin';
import { defineConfig } from 'eslint/config';
import reactHooks from 'eslint-plugin-react-hooks';
import globals from 'globals';
import ts from 'typescript-eslint';

const tests = ['**/*.spec.ts', 'apps/e2e/**'];

/** What a project with each tag may import. Nx itself forbids every import of an app. */
const layers = {
  contracts: [],
  portable: [],
  browser: ['browser', 'portable'],
  server: ['server', 'contracts', 'portable'],
  tool: ['tool', 'server', 'browser', 'contracts'],
  test: ['test', 'tool', 'server', 'browser', 'contracts'],
};

function boundaries(allow) {
  const depConstraints = Object.entries(layers).map(([sourceTag, onlyDependOnLibsWithTags]) => ({
    sourceTag,
    onlyDependOnLibsWithTags,
  }));
  // A library's tests use `testing`, which in turn uses the libraries.
  const options = { allow, depConstraints, ignoredCircularDependencies: [['*', 'testing']] };
  return { '@nx/enforce-module-boundaries': ['error', options] };
}

export default defineConfig(
  { ignores: ['**/dist', '.nx', '.cache', '.playfield', 'libs/sdk/src/generated'] },
  {
    files: ['**/*.{mjs,ts,tsx}'],
    extends: [js.configs.recommended],
    languageOptions: { globals: globals.node },
    rules: { eqeqeq: 'error' },
  },
  {
    files: ['**/*.{ts,tsx}'],
    extends: [ts.configs.recommended],
    plugins: { '@nx': nx },
    rules: boundaries([]),
  },
  {
    files: ['**/*.{ts,tsx}'],
    ignores: tests,
    extends: [ts.configs.recommendedTypeChecked],
    languageOptions: { parserOptions: { projectService: true } },
    rules: {
      '@typescript-eslint/explicit-function-return-type': ['error', { allowExpressions: true }],
      '@typescript-eslint/no-non-null-assertion': 'error',
    },
  },
  { files: ['apps/web/**/*.{ts,tsx}'], extends: [reactHooks.configs.flat.recommended] },
  { files: tests, rules: boundaries(['@playfield/testing']) },
  // Compact mode is the one place that loads other apps' root modules.
  { files: ['apps/cli/src/compact.ts'], rules: { '@nx/enforce-module-boundaries': 'off' } },
);
