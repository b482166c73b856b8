export * from './folder-storage';
export * from './s3-storage';
export * from './storage';
