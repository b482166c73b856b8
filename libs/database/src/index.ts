export * from './after-commit';
export * from './data-source';
export * from './failures';
export * from './locks';
export * from './migrations';
export * from './provision';
export * from './redis';
export * from './rows';
