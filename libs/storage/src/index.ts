export * from './folder-storage';
export * from './open-storage';
export type { S3Options } from './s3-storage';
export * from './storage';
