export type * from './definitions';
export * from './game-events';
export * from './orders';
export * from './rewards';
export type * from './tenant';
export * from './themes';
export * from './wheels';
