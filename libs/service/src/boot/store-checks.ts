import { onlyRow, type Queryable } from '@playfield/database';
import { MAX_MESSAGE_BYTES } from '@playfield/messaging';
import type { ServerInfo } from 'nats';
import type { Log } from '../observability/log';
import { SetupError } from '../setup-error';

// A store that cannot work stops the boot. One that works, but could lose something, is warned of.

export async function checkPostgres(db: Queryable, log: Log): Promise<void> {
  const { version, encoding } = await onlyRow<{ version: string; encoding: string }>(
    db,
    `SELECT current_setting('server_version') AS version, getdatabaseencoding() AS encoding`,
  );
  // For UNIQUE NULLS NOT DISTINCT.
  requireVersion('Postgres', version, '15');
  if (encoding !== 'UTF8')
    log.warn(`The database is in ${encoding}, and cannot hold all text. Use one in UTF8.`);
}

export function checkNats({ version, max_payload, jetstream }: ServerInfo, log: Log): void {
  // The client's pull consumers take no less.
  requireVersion('NATS', version, '2.9.4');
  if (!jetstream)
    log.warn('This NATS server has no JetStream. Unless its cluster has, no event is delivered.');
  if (max_payload < MAX_MESSAGE_BYTES)
    log.warn(
      `NATS's max_payload is ${max_payload}, so large calls and events fail. Set it to 1MB.`,
    );
}

/** `info` is the answer to INFO, since hosted servers often refuse CONFIG. */
export function checkRedis(info: string, log: Log): void {
  const field = (name: string): string | undefined =>
    new RegExp(`^${name}:(\\S+)`, 'm').exec(info)?.[1];
  // For SMISMEMBER and XTRIM MINID.
  requireVersion('Redis', field('redis_version') ?? '', '6.2');
  // The other policies take only keys that expire, which those of boards do not.
  if (field('maxmemory_policy')?.startsWith('allkeys'))
    log.warn(
      'Redis may evict a part of a board and rank wrongly. Set maxmemory-policy noeviction.',
    );
  if (field('aof_enabled') === '0')
    log.warn('A crash of Redis would lose the latest scores. Set appendonly yes.');
}

function requireVersion(store: string, found: string, oldest: string): void {
  const number = /^[\d.]+/.exec(found)?.[0];
  if (number && number.localeCompare(oldest, 'en', { numeric: true }) < 0)
    throw new SetupError(`${store} ${number} is too old. Playfield needs ${oldest} or later.`);
}
