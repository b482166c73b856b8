import { readFile } from 'node:fs/promises';
import { createRequire } from 'node:module';
import { join } from 'node:path';
import { transform } from '@swc/core';
import esbuild from 'esbuild';
import { root } from './stamp.mjs';

/** Packages with native code, which are loaded from node_modules at run time. */
export const NATIVE = ['7z-wasm', 'bcrypt', 'sharp'];

/** What Nest, TypeORM and pg would load for features that the platform does not use. */
const UNUSED = [
  '@grpc/*',
  '@nestjs/platform-*',
  '@nestjs/websockets',
  'amqp-connection-manager',
  'amqplib',
  'class-transformer',
  'class-validator',
  'expo-sqlite',
  'kafkajs',
  'mqtt',
  'pg-native',
];

/** Nest injects by decorator metadata, which esbuild cannot emit and swc can. */
const decoratorMetadata = {
  name: 'decorator-metadata',
  setup(build) {
    build.onLoad({ filter: /\.ts$/ }, async ({ path }) => {
      const source = await readFile(path, 'utf8');
      if (!/^\s*@[A-Z]/m.test(source)) return { contents: source, loader: 'ts' };
      const { code } = await transform(source, {
        filename: path,
        configFile: join(root, '.swcrc'),
      });
      return { contents: code, loader: 'js' };
    });
  },
};

/** Bundles programs for Node. One file starts several times faster than a tree of packages. */
export async function bundle(entryPoints, outdir, options = {}) {
  await esbuild.build({
    absWorkingDir: root,
    entryPoints,
    outdir,
    bundle: true,
    platform: 'node',
    target: 'node20',
    tsconfig: 'tsconfig.base.json',
    external: [...NATIVE, ...UNUSED],
    plugins: [decoratorMetadata],
    legalComments: 'external',
    logLevel: 'error',
    ...options,
  });
}

export function bundleSdk(outdir, name, options) {
  const neutral = { platform: 'neutral', format: 'esm', target: 'es2022' };
  return bundle({ [name]: 'libs/sdk/src/index.ts' }, outdir, { ...neutral, ...options });
}

/** Builds a development program, which is not shipped, and gives the path to run it by. */
export async function bundleTool(name, entry) {
  await bundle({ [name]: entry }, '.cache/tools', { packages: 'external' });
  return join(root, '.cache/tools', `${name}.js`);
}

export async function loadTool(name, entry) {
  return createRequire(import.meta.url)(await bundleTool(name, entry));
}
