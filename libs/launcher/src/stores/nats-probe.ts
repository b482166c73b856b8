import { connect, type ConnectionOptions, ErrorCode, type NatsError } from 'nats';

const PATIENCE_MS = 5_000;

/**
 * Tells whether NATS takes connections while its stream does not answer. Version 2.9.10 deadlocks
 * like that when a write fails, as on a full disk.
 */
export async function isStreamStuck(
  options: ConnectionOptions,
  patienceMs: number = PATIENCE_MS,
): Promise<boolean> {
  const connection = await connect({ ...options, reconnect: false, timeout: PATIENCE_MS }).catch(
    () => undefined,
  );
  try {
    await connection?.request('$JS.API.STREAM.LIST', undefined, { timeout: patienceMs });
    return false;
  } catch (error) {
    return (error as NatsError).code === (ErrorCode.Timeout as string);
  } finally {
    await connection?.close();
  }
}
