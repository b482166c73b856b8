export * from './accounts';
export * from './api-keys';
export * from './demo-accounts';
export * from './privileges';
export * from './tokens';
