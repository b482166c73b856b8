export * from './parties';
export * from './playing';
export * from './seats';
export * from './tickets';
