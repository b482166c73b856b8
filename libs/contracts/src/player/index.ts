export * from './characters';
export * from './inbox';
export * from './members';
export * from './presence';
export * from './profiles';
export * from './relations';
export * from './saves';
export * from './teams';
