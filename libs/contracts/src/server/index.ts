export * from './browser';
export * from './heartbeats';
export * from './provisioning';
export * from './servers';
export * from './state';
export * from './tokens';
