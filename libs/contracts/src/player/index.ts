export * from './characters';
export * from './relations';
