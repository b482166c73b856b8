export * from './actors';
export * from './eventually';
export * from './refusal';
export * from './scratch';
export * from './test-platform';
export * from './test-s3';
export * from './test-stores';
export * from './zips';
