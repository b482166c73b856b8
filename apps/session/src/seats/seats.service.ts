import { Injectable } from '@nestjs/common';
import {
  DomainError,
  type JoinableServer,
  type ServerCaller,
  type UserCaller,
} from '@playfield/contracts';
import { lock, rows } from '@playfield/database';
import { Clock, Every, Settings } from '@playfield/service';
import { DataSource, type EntityManager, IsNull } from 'typeorm';
import { chooseServer } from '../placement/choose-server';
import { Session } from './session.entity';

const KEEP_ENDED_SECONDS = 30 * 86_400;

interface SeatRequest {
  readonly player: Pick<Session, 'token' | 'user_id' | 'character_id' | 'game_id'>;
  readonly servers: readonly JoinableServer[];
  readonly maxPlayers: number;
}

/**
 * A seat counts as taken until its row is ended, even past its expiry. A heartbeat and the sweep
 * can then race for the row, but never both win and overfill the server.
 */
@Injectable()
export class SeatsService {
  constructor(
    private readonly clock: Clock,
    private readonly db: DataSource,
    private readonly settings: Settings,
  ) {}

  /** Seats a player in place of any seat that they hold. If there is no room, that one stays. */
  hold({
    player,
    servers,
    maxPlayers,
  }: SeatRequest): Promise<{ session: Session; server: JoinableServer }> {
    return this.db.transaction(async (tx) => {
      // Always the player first and the game second, or two presses of Play can deadlock.
      await lock(tx, `player:${player.user_id}`);
      await lock(tx, `game:${player.game_id}`);
      const now = this.clock.now();
      await tx.update(Session, { user_id: player.user_id, ended_at: IsNull() }, { ended_at: now });

      const server = chooseServer(servers, await seatsTaken(tx, player.game_id), maxPlayers);
      if (!server) {
        const reason =
          servers.length > 0
            ? 'Every server of this game is full'
            : 'This game has no server online';
        throw new DomainError('NO_CAPACITY', `${reason}. Try again shortly.`, {
          servers: servers.length,
        });
      }
      const expires_at = this.clock.after(this.settings.seatSeconds);
      const session = tx.create(Session, {
        ...player,
        server_id: server.id,
        created_at: now,
        expires_at,
      });
      await tx.insert(Session, session);
      return { session, server };
    });
  }

  /** Keeps the seats of a server's joined players, and gives the ids of those that are gone. */
  async extend(ids: number[], { serverId }: ServerCaller): Promise<number[]> {
    const kept = await rows<{ id: number }>(
      this.db,
      `UPDATE sessions SET pinged_at = $3, expires_at = $4
       WHERE id = ANY ($1) AND server_id = $2 AND joined_at IS NOT NULL AND ended_at IS NULL
       RETURNING id`,
      [ids, serverId, this.clock.now(), this.clock.after(this.settings.seatSeconds)],
    );
    const alive = new Set(kept.map(({ id }) => id));
    return ids.filter((id) => !alive.has(id));
  }

  async release(id: number, caller: UserCaller | ServerCaller): Promise<void> {
    const own =
      caller.kind === 'user' ? { id, user_id: caller.userId } : { id, server_id: caller.serverId };
    const sessions = this.db.getRepository(Session);
    const { affected } = await sessions.update(
      { ...own, ended_at: IsNull() },
      { ended_at: this.clock.now() },
    );
    if (!affected && !(await sessions.existsBy(own))) {
      throw new DomainError('NOT_FOUND', `You have no session ${id}.`);
    }
  }

  @Every(1)
  async releaseExpired(): Promise<void> {
    await this.db.query(
      `UPDATE sessions SET ended_at = expires_at
       WHERE id IN (
         SELECT id FROM sessions WHERE ended_at IS NULL AND expires_at <= $1 FOR UPDATE SKIP LOCKED
       )`,
      [this.clock.now()],
    );
  }

  @Every(3_600)
  async pruneEnded(): Promise<void> {
    await this.db.query('DELETE FROM sessions WHERE ended_at < $1', [
      this.clock.after(-KEEP_ENDED_SECONDS),
    ]);
  }
}

async function seatsTaken(tx: EntityManager, gameId: number): Promise<Map<number, number>> {
  const counts = await rows<{ server_id: number; count: number }>(
    tx,
    'SELECT server_id, count(*) FROM sessions WHERE game_id = $1 AND ended_at IS NULL GROUP BY 1',
    [gameId],
  );
  return new Map(counts.map(({ server_id, count }) => [server_id, count]));
}
