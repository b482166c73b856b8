export * from './playing';
export * from './tickets';
