import { Injectable } from '@nestjs/common';
import { type Caller, findPlaying, type Presence, presenceChanged } from '@playfield/contracts';
import { onlyRow, preparedRows, rows } from '@playfield/database';
import { Bus, Signals } from '@playfield/messaging';
import { Log, Metrics } from '@playfield/service';
import { DataSource } from 'typeorm';

const USERS_PER_ROUND = 500;

/** Who is about. It is not stored, but read off the gateways' connections and the open sessions. */
@Injectable()
export class PresenceService {
  /** The announcements run one after another, so that a stale one cannot overtake a fresh one. */
  private queue: Promise<void> = Promise.resolve();
  private readonly waiting = new Set<string>();

  constructor(
    private readonly bus: Bus,
    private readonly db: DataSource,
    private readonly log: Log,
    private readonly signals: Signals,
    metrics: Metrics,
  ) {
    const online = 'SELECT count(DISTINCT user_id) FROM connections';
    metrics.gauge('playfield_players_online', 'Users with an open socket', 'player', async () => {
      return (await onlyRow<{ count: number }>(db, online)).count;
    });
  }

  /** In the order of `user_ids`. */
  async of(user_ids: string[], caller: Caller): Promise<Presence[]> {
    if (user_ids.length === 0) return [];
    const [connections, { items }] = await Promise.all([
      rows<{ user_id: string }>(
        this.db,
        'SELECT user_id FROM connections WHERE user_id = ANY ($1)',
        [user_ids],
      ),
      this.bus.call(findPlaying, { user_ids }, caller),
    ]);
    const connected = new Set(connections.map(({ user_id }) => user_id));
    const playing = new Map(items.map((session) => [session.user_id, session]));
    return user_ids.map((user_id) => {
      const { game_id = null, server_id = null } = playing.get(user_id) ?? {};
      const status = game_id ? 'playing' : connected.has(user_id) ? 'online' : 'offline';
      return { user_id, status, game_id, server_id };
    });
  }

  /** Tells these users' friends how they stand now. It does not wait, and a failure is let go. */
  announce(userIds: string[], caller: Caller): void {
    const idle = this.waiting.size === 0;
    for (const id of userIds) this.waiting.add(id);
    if (!idle || userIds.length === 0) return;
    this.queue = this.queue.then(async () => {
      const due = [...this.waiting];
      this.waiting.clear();
      while (due.length > 0) {
        await this.tellFriends(due.splice(0, USERS_PER_ROUND), caller).catch((err: unknown) =>
          this.log.warn({ err }, 'Presence was not announced'),
        );
      }
    });
  }

  private async tellFriends(userIds: string[], caller: Caller): Promise<void> {
    const audiences = await preparedRows<{ user_id: string; audience: string[] }>(
      this.db,
      `SELECT user_id, array_agg(other_id) AS audience FROM friendships
       WHERE user_id = ANY ($1) AND state = 'friends' AND EXISTS (SELECT FROM connections c WHERE c.user_id = other_id)
       GROUP BY user_id`,
      [userIds],
    );
    const presences = await this.of(
      audiences.map(({ user_id }) => user_id),
      caller,
    );
    for (const [index, presence] of presences.entries()) {
      this.signals.send(presenceChanged, { presence, audience: audiences[index]?.audience ?? [] });
    }
  }
}
