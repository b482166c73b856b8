export * from './client';
export type { Credential, RenewableToken } from './credential';
export * from './game-server';
export * from './paginate';
export * from './playfield-error';
export * from './sign-in';
export * from './socket';
export type * from './types';
export * from './watchers';
