export * from './csv/csv-table';
export * from './csv/decode-text';
export * from './csv/score-sheet';
export * from './web-build/web-build';
export * from './zip/zip-archive';
