import type { Input } from '@playfield/sdk';

export type Service = Input<'parkedEvents.list'>['service'];

/** What each one looks after. */
export const SERVICES: Readonly<Record<Service, string>> = {
  auth: 'Accounts, roles and keys',
  catalog: 'Content, the store and wallets',
  assets: 'Uploads and files',
  game: "Games' settings and worlds",
  server: 'Game servers',
  session: 'Seats and tickets',
  player: 'Characters, friends and saves',
  leaderboard: 'Scores and ranks',
  engagement: 'Rewards, wheels and referrals',
};

export const SERVICE_NAMES = Object.keys(SERVICES) as Service[];
