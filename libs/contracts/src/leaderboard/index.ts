export * from './boards';
export * from './groups';
export * from './high-scores';
export * from './rankings';
export * from './ranks';
export * from './scores';
export * from './snapshots';
export * from './transfer';
