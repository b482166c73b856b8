import { createHash } from 'node:crypto';
import type { OnApplicationShutdown, Provider } from '@nestjs/common';
import { openRedis, type RedisClient } from '@playfield/database';
import { checkRedis, Health, Log, required, Settings, SetupError } from '@playfield/service';
import type { Board } from '../boards/board.entity';
import { gameKeys, windowId, windowKeys } from './keys';

type Argument = string | number;

/** The connection to Redis, and the marks there that say what may be served. */
export class RankStore implements OnApplicationShutdown {
  private readonly digests = new Map<string, string>();

  constructor(readonly redis: RedisClient) {}

  async run<Reply>(script: string, keys: string[], values: Argument[]): Promise<Reply> {
    try {
      return (await this.redis.evalsha(
        this.digest(script),
        keys.length,
        ...keys,
        ...values,
      )) as Reply;
    } catch (error) {
      if (!(error as Error).message.startsWith('NOSCRIPT')) throw error;
      return (await this.redis.eval(script, keys.length, ...keys, ...values)) as Reply;
    }
  }

  /** Calls back whenever the server that answers next may not be the one that answered last. */
  onInterruption(listener: () => void): void {
    for (const event of ['close', '-node']) this.redis.on(event, listener);
  }

  readState(gameId: number, ...fields: string[]): Promise<(string | null)[]> {
    return this.redis.hmget(gameKeys(gameId)[0], ...fields);
  }

  /** Lets calls through that were made under this revision. Hold a lock on the board's row. */
  async admit({ game_id, id, revision }: Board): Promise<void> {
    await this.redis.hset(gameKeys(game_id)[0], `board:${id}`, revision);
  }

  /** Stops every call to a board, until a replica has read its rules again. */
  async suspend({ game_id, id }: Board): Promise<void> {
    await this.redis.hdel(gameKeys(game_id)[0], `board:${id}`);
  }

  /** Stops every call to a window, and frees its memory. The journal keeps its last changes. */
  async unload({ game_id, id }: Board, windowKey: string): Promise<void> {
    const window = windowId(id, windowKey);
    await this.run(
      `redis.call('HDEL', KEYS[1], ARGV[1]); redis.call('UNLINK', unpack(KEYS, 2))`,
      [gameKeys(game_id)[0], ...windowKeys(game_id, window)],
      [`window:${window}`],
    );
  }

  onApplicationShutdown(): void {
    this.redis.disconnect();
  }

  private digest(script: string): string {
    let digest = this.digests.get(script);
    if (!digest) {
      digest = createHash('sha1').update(script).digest('hex');
      this.digests.set(script, digest);
    }
    return digest;
  }
}

export const rankStoreProvider: Provider = {
  provide: RankStore,
  inject: [Settings, Health, Log],
  useFactory: async (settings: Settings, health: Health, log: Log): Promise<RankStore> => {
    const redis = await openRedis(required(settings, 'redisUrl'), (err) =>
      log.warn({ err }, 'Redis is out of reach'),
    ).catch((error: Error) => {
      if (error instanceof SetupError) throw error;
      throw new SetupError(
        `Redis cannot be reached (${error.message}). Check PLAYFIELD_REDIS_URL.`,
      );
    });
    checkRedis(await redis.info(), log);
    health.dependsOn('redis', () => redis.ping());
    return new RankStore(redis);
  },
};
