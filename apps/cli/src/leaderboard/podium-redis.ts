import { MAX_SCORE } from '@playfield/contracts';
import type { RedisClient } from '@playfield/database';
import type { SheetEntry } from '@playfield/formats';
import { SetupError } from '@playfield/service';
import { Cluster } from 'ioredis';

const SCAN_COUNT = 1_000;
/** Podium keeps a board's `scoreTTL` deadlines in a second sorted set, named like this. */
const DEADLINES = ':ttl';

export async function podiumBoards(redis: RedisClient, match: string): Promise<string[]> {
  const names = new Set<string>();
  for (const node of redis instanceof Cluster ? redis.nodes('master') : [redis]) {
    for await (const keys of node.scanStream({ match, type: 'zset', count: SCAN_COUNT })) {
      for (const key of keys as string[]) if (!key.endsWith(DEADLINES)) names.add(key);
    }
  }
  return [...names].sort();
}

/** Reads a board whole, without the scores that are due but that Podium has not swept yet. */
export async function podiumEntries(redis: RedisClient, board: string): Promise<SheetEntry[]> {
  const deadlines = await readSortedSet(redis, board + DEADLINES);
  return [...(await readSortedSet(redis, board))].flatMap(([user_id, score]) => {
    if (!(Math.abs(score) <= MAX_SCORE)) {
      throw new SetupError(`The score of "${user_id}" is beyond ±${MAX_SCORE}. Correct it first.`);
    }
    const deadline = deadlines.get(user_id);
    if (deadline === undefined) return [{ user_id, score }];
    const expiry = new Date(deadline * 1000);
    return expiry > new Date() ? [{ user_id, score, expires_at: expiry.toISOString() }] : [];
  });
}

async function readSortedSet(redis: RedisClient, key: string): Promise<Map<string, number>> {
  const scores = new Map<string, number>();
  let cursor = '0';
  do {
    const [next, pairs] = await redis.zscan(key, cursor, 'COUNT', SCAN_COUNT);
    for (let at = 0; at < pairs.length; at += 2) scores.set(pairs[at] ?? '', Number(pairs[at + 1]));
    cursor = next;
  } while (cursor !== '0');
  return scores;
}
