export * from './health';
export * from './parked-events';
