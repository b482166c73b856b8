import { Cluster, Redis, type RedisOptions } from 'ioredis';

export type RedisClient = Redis | Cluster;

/** While Redis is away, commands fail at once, and one whose answer was lost is not sent again. */
const FAIL_FAST = {
  autoResendUnfulfilledCommands: false,
  maxRetriesPerRequest: 0,
} satisfies RedisOptions;

/** A machine that vanishes closes no connection, and TCP would wait a quarter of an hour for it. */
const SILENCE_MS = 20_000;

/** Connects to Redis or, if the server at `url` is a node of one, to its whole cluster. */
export async function openRedis(
  url: string,
  onError: (error: Error) => void,
  socketTimeout: number = SILENCE_MS,
): Promise<RedisClient> {
  const options = { lazyConnect: true, enableOfflineQueue: false };
  const node = await connect(
    new Redis(url, { ...options, ...FAIL_FAST, socketTimeout, retryStrategy, reconnectOnError }),
    onError,
  );
  if (!(await node.info('cluster')).includes('cluster_enabled:1')) return node;

  node.disconnect();
  const { host, port, username, password, tls } = node.options;
  const cluster = new Cluster([{ host, port }], {
    ...options,
    clusterRetryStrategy: retryStrategy,
    // It would send a command again after losing the node, though the node may have run it.
    retryDelayOnFailover: 0,
    slotsRefreshInterval: 2_000,
    redisOptions: { ...FAIL_FAST, socketTimeout, username, password, tls },
  });
  return connect(cluster, onError);
}

async function connect<Client extends RedisClient>(
  client: Client,
  onError: (error: Error) => void,
): Promise<Client> {
  client.on('error', onError);
  try {
    await client.connect();
    return client;
  } catch (error) {
    client.disconnect();
    throw error;
  }
}

/** After a failover the old primary is a replica, and its name leads to the new one. */
function reconnectOnError({ message }: Error): boolean {
  return message.startsWith('READONLY ');
}

function retryStrategy(attempt: number): number {
  return Math.min(attempt * 100, 1_000);
}
