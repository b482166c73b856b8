import { setTimeout as sleep } from 'node:timers/promises';
import { connect, type ConnectionOptions, ErrorCode, type NatsError } from 'nats';
import type { Supervised } from '../processes/supervised';

const PATIENCE_MS = 5_000;
const STRIKES = 3;

/**
 * Kills a NATS that takes connections while its stream does not answer, so that it is started
 * again. Version 2.9.10 deadlocks like that when a write fails, as on a full disk.
 */
export async function watchNats(nats: Supervised, options: ConnectionOptions): Promise<never> {
  for (let strikes = 0; ;) {
    await sleep(strikes === 0 ? PATIENCE_MS : 0, undefined, { ref: false });
    const { pid } = nats;
    strikes = pid && (await isStuck(options)) ? strikes + 1 : 0;
    if (!pid || pid !== nats.pid || strikes < STRIKES) continue;
    process.kill(pid, 'SIGKILL');
    strikes = 0;
  }
}

async function isStuck(options: ConnectionOptions): Promise<boolean> {
  const connection = await connect({ ...options, reconnect: false, timeout: PATIENCE_MS }).catch(
    () => undefined,
  );
  try {
    await connection?.request('$JS.API.STREAM.LIST', undefined, { timeout: PATIENCE_MS });
    return false;
  } catch (error) {
    return (error as NatsError).code === (ErrorCode.Timeout as string);
  } finally {
    await connection?.close();
  }
}
