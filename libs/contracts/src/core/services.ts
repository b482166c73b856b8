export const SERVICES = [
  'auth',
  'catalog',
  'assets',
  'game',
  'server',
  'session',
  'player',
  'leaderboard',
  'engagement',
] as const;

export type ServiceName = (typeof SERVICES)[number];
