export * from './games';
export * from './versions';
