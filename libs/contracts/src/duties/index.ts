export * from './health';
export * from './parked-events';
export * from './privacy';
