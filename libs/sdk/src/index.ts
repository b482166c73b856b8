export * from './client';
export * from './playfield-error';
export type * from './types';
