export * from './csv/csv-table';
export * from './csv/decode-text';
export * from './csv/score-sheet';
export * from './packages/lock-file';
export * from './packages/manifest';
export * from './packages/package-paths';
export * from './web-build/web-build';
export * from './zip/zip-archive';
