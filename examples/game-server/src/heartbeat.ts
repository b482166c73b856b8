import { setTimeout as sleep } from 'node:timers/promises';
import { type Client, PlayfieldError } from '@playfield/sdk';
import type { Player } from './player';

const RETRY_SECONDS = 1;

/** Keeps the server joinable and its players' seats held, through any outage of the platform. */
export async function keepBeating(platform: Client, players: ReadonlySet<Player>): Promise<never> {
  let online: boolean | undefined;
  for (;;) {
    let seconds = RETRY_SECONDS;
    for (const player of players) player.checkPulse();
    try {
      const sessions = [...players].flatMap(({ sessionId }) => sessionId ?? []);
      const { drop, next_heartbeat_in } = await platform.server.heartbeat({ sessions });
      for (const player of players) {
        if (player.sessionId && drop.includes(player.sessionId))
          void player.leave('Your session has ended.');
      }
      if (!online) console.log('Online: players can join.');
      online = true;
      seconds = next_heartbeat_in;
    } catch (error) {
      if (error instanceof PlayfieldError && error.status === 401) {
        console.error('The platform does not know SERVER_TOKEN. Register the server again.');
        process.exit(1);
      }
      if (online !== false) console.error(`Offline, and trying on: ${(error as Error).message}`);
      online = false;
    }
    await sleep(seconds * 1000);
  }
}
