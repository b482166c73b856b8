export * from './web-build/web-build';
export * from './zip/zip-archive';
