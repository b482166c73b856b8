export * from './html';
export * from './layout';
export * from './markdown';
export * from './stylesheet';
export * from './track-views';
export * from './tree-links';
export * from './tree-views';
export * from './wording';
