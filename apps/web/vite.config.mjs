import { readFileSync, writeFileSync } from 'node:fs';
import { join } from 'node:path';
import { gzipSync } from 'node:zlib';
import react from '@vitejs/plugin-react';
import { defineConfig } from 'vite';

const gateway = process.env.GATEWAY ?? 'http://127.0.0.1:8080';

/** The gateway sends these to the browsers that accept them. */
const gzipCopies = {
  name: 'gzip-copies',
  writeBundle({ dir }, bundle) {
    for (const name of Object.keys(bundle).filter((file) => /\.(js|css)$/.test(file)))
      writeFileSync(join(dir, `${name}.gz`), gzipSync(readFileSync(join(dir, name))));
  },
};

export default defineConfig({
  plugins: [react(), gzipCopies],
  resolve: { tsconfigPaths: true },
  cacheDir: '../../.cache/vite',
  build: {
    outDir: '../../dist/web',
    emptyOutDir: true,
    // The pages' security policy allows no fonts in `data:` addresses.
    assetsInlineLimit: 0,
    chunkSizeWarningLimit: 700,
    license: { fileName: 'licenses.txt' },
  },
  server: {
    proxy: {
      '^/(v1/|games/[^/]+/\\d+[^/]*/|docs|readyz|openapi.json)': { target: gateway, ws: true },
    },
  },
});
