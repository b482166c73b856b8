import { setTimeout as sleep } from 'node:timers/promises';
import { type Client, PlayfieldError } from '@playfield/sdk';
import type { Player } from './player';

const RETRY_SECONDS = 1;
const FAREWELLS: Readonly<Record<string, string>> = {
  banned: 'You are banned.',
  elsewhere: 'You are playing somewhere else.',
};

/** What this server is doing. */
export interface Room {
  /** The slug of the game that it runs. The platform says which, in answer to each heartbeat. */
  game?: string;
  readonly players: Set<Player>;
}

/** Keeps the server joinable and its players' seats held, through any outage of the platform. */
export async function keepBeating(platform: Client, room: Room): Promise<never> {
  const { players } = room;
  let online: boolean | undefined;
  let ping: number | undefined;
  let lent = false;
  for (;;) {
    let seconds = RETRY_SECONDS;
    for (const player of players) player.checkPulse();
    try {
      const sessions = [...players].flatMap(({ sessionId }) => sessionId ?? []);
      const sentAt = performance.now();
      // A lent server gets players once it names the game that it was given.
      const game = lent ? room.game : undefined;
      const answer = await platform.server.heartbeat({ sessions, ping, game });
      ping = Math.round(performance.now() - sentAt);
      for (const player of players) {
        const reason = player.sessionId && answer.drop_reasons[player.sessionId];
        if (reason) void player.leave(FAREWELLS[reason] ?? 'Your session has ended.');
      }

      const isNews = (answer.game ?? undefined) !== room.game;
      room.game = answer.game ?? undefined;
      lent = answer.provisioned;
      if (!online || isNews)
        console.log(room.game ? `Online: players can join ${room.game}.` : 'Online: no game yet.');
      online = true;
      seconds = isNews ? 0 : answer.next_heartbeat_in;
    } catch (error) {
      if (error instanceof PlayfieldError && error.status === 401) {
        console.error(
          'The platform does not know SERVER_TOKEN: the server was removed or released.',
        );
        process.exit(1);
      }
      if (online !== false) console.error(`Offline, and trying on: ${(error as Error).message}`);
      online = false;
    }
    await sleep(seconds * 1000);
  }
}
