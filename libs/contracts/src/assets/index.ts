export * from './archive-jobs';
export * from './assets';
export * from './builds';
export * from './bytes';
export * from './links';
export * from './members';
export * from './takedowns';
