export * from './hosted-servers';
export * from './signals';
