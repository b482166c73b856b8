import { buffer } from 'node:stream/consumers';
import { SERVICES } from '@playfield/contracts';
import { Broker } from '@playfield/messaging';
import { createLog, required } from '@playfield/service';
import { Redis } from 'ioredis';
import { Client as S3Client } from 'minio';
import type { NatsError } from 'nats';
import pg from 'pg';
import { allMail } from './mail';
import type { Site } from './test-platform';

type Found = AsyncGenerator<[place: string, content: string | Buffer]>;

const REDIS_READS: Readonly<Record<string, string[]>> = {
  string: ['GET'],
  hash: ['HGETALL'],
  set: ['SMEMBERS'],
  list: ['LRANGE', '0', '-1'],
  zset: ['ZRANGE', '0', '-1'],
  stream: ['XRANGE', '-', '+'],
};

/**
 * Names every place that holds one of these texts: each table of each schema, Redis, JetStream,
 * storage and the mail folder. It lists what is there, so later services are searched too.
 */
export async function findTraces(site: Site, texts: string[]): Promise<string[]> {
  const places = new Set<string>();
  for (const store of [tables, redisKeys, events, storedObjects, mails]) {
    for await (const [place, content] of store(site, texts)) {
      if (texts.some((text) => content.includes(text))) places.add(place);
    }
  }
  return [...places].sort();
}

async function* tables({ settings }: Site, texts: string[]): Found {
  for (const service of SERVICES) {
    const client = new pg.Client(settings[`${service}DatabaseUrl`]);
    await client.connect();
    try {
      const names = await client.query<{ tablename: string }>(
        'SELECT tablename FROM pg_tables WHERE schemaname = current_schema',
      );
      for (const { tablename } of names.rows) {
        const { rows } = await client.query<{ text: string }>(
          `SELECT wanted.text FROM ${pg.escapeIdentifier(tablename)} AS whole_row, unnest($1::text[]) AS wanted (text)
           WHERE strpos(whole_row::text, wanted.text) > 0 LIMIT 1`,
          [texts],
        );
        if (rows[0]) yield [`${service}.${tablename}`, rows[0].text];
      }
    } finally {
      await client.end();
    }
  }
}

async function* redisKeys({ settings }: Site): Found {
  const redis = new Redis(required(settings, 'redisUrl'));
  try {
    for (const key of await redis.keys('*')) {
      const [command, ...rest] = REDIS_READS[await redis.type(key)] ?? [];
      yield ['redis', key + JSON.stringify(command && (await redis.call(command, key, ...rest)))];
    }
  } finally {
    redis.disconnect();
  }
}

async function* events({ settings }: Site): Found {
  const broker = await Broker.connect(required(settings, 'natsUrl'), 'test', createLog('silent'));
  try {
    const { streams } = await broker.nats.jetstreamManager();
    for await (const { config, state } of streams.list()) {
      for (let seq = Math.max(state.first_seq, 1); seq <= state.last_seq; seq++) {
        const message = await streams.getMessage(config.name, { seq }).catch((error: NatsError) => {
          if (error.api_error?.code !== 404) throw error;
        });
        if (message) yield ['jetstream', message.string()];
      }
    }
  } finally {
    await broker.close();
  }
}

async function* storedObjects({ settings }: Site): Found {
  const { hostname, port } = new URL(required(settings, 's3Endpoint'));
  const s3 = new S3Client({
    endPoint: hostname,
    port: Number(port),
    useSSL: false,
    region: settings.s3Region,
    accessKey: settings.s3AccessKey,
    secretKey: settings.s3SecretKey,
  });
  const objects = s3.listObjectsV2(settings.s3Bucket, '', true) as AsyncIterable<{ name: string }>;
  for await (const { name } of objects) {
    yield ['storage', name];
    const bytes = await s3.getObject(settings.s3Bucket, name).catch((error: { code?: string }) => {
      if (error.code !== 'NoSuchKey') throw error;
    });
    if (bytes) yield ['storage', await buffer(bytes)];
  }
}

function mails(site: Site): [string, string][] {
  return allMail(site).map(({ name, text }) => ['mail', name + text]);
}
