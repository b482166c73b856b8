import * as http from 'node:http';
import * as https from 'node:https';
import { Readable } from 'node:stream';
import { DomainError } from '@playfield/contracts';
import { type BucketItem, Client } from 'minio';
import { checkKey, exactly, missing } from './checks';
import { type ByteRange, Storage } from './storage';
import { streamTo } from './stream-to';

type Transport = Pick<typeof http, 'request'>;

const ANSWER_TIMEOUT_MS = 30_000;
const REMOVE_BATCH = 1_000;
/**
 * The client's own put holds an object in memory, or several 64 MB parts of it, and a crash leaves
 * those parts in the bucket. So anything larger is streamed, in one request that the client signs.
 */
const BUFFERED_BYTES = 2 ** 20;

export interface S3Options {
  readonly endpoint: string;
  readonly accessKey: string;
  readonly secretKey: string;
  readonly bucket: string;
  readonly region: string;
}

/** Storage in a bucket of MinIO or any other S3 server. */
export class S3Storage extends Storage {
  private constructor(
    private readonly client: Client,
    private readonly bucket: string,
  ) {
    super();
  }

  /** Makes the bucket if it is missing. */
  static async open({
    endpoint,
    accessKey,
    secretKey,
    bucket,
    region,
  }: S3Options): Promise<S3Storage> {
    const { protocol, hostname, port } = new URL(endpoint);
    const useSSL = protocol === 'https:';
    const client = new Client({
      endPoint: hostname,
      port: port ? Number(port) : undefined,
      useSSL,
      accessKey,
      secretKey,
      region,
      transport: impatient(useSSL ? https : http),
      transportAgent: new (useSSL ? https : http).Agent({ keepAlive: true, timeout: 4_000 }),
    });
    if (!(await client.bucketExists(bucket))) {
      await client.makeBucket(bucket, region).catch(async (error: unknown) => {
        // Another replica may have made it meanwhile.
        if (!(await client.bucketExists(bucket))) throw error;
      });
    }
    return new S3Storage(client, bucket);
  }

  async put(key: string, bytes: Readable, size: number): Promise<void> {
    checkKey(key);
    const body = Readable.from(exactly(size, bytes), { objectMode: false });
    try {
      if (size <= BUFFERED_BYTES) await this.client.putObject(this.bucket, key, body, size);
      else await streamTo(await this.client.presignedPutObject(this.bucket, key, 600), body, size);
    } catch (error) {
      throw body.errored ?? explain(error);
    } finally {
      body.destroy();
      bytes.destroy();
    }
  }

  async get(key: string, range?: ByteRange): Promise<Readable> {
    checkKey(key);
    try {
      return await (range
        ? this.client.getPartialObject(this.bucket, key, range.start, range.end - range.start + 1)
        : this.client.getObject(this.bucket, key));
    } catch (error) {
      throw explain(error);
    }
  }

  async *keys(): AsyncIterable<string> {
    const listing: AsyncIterable<BucketItem> = this.client.listObjectsV2(this.bucket, '', true);
    try {
      for await (const { name } of listing) if (name) yield name;
    } catch (error) {
      throw explain(error);
    }
  }

  async removeFolder(folder: string): Promise<void> {
    const listing = this.client.listObjectsV2(this.bucket, `${checkKey(folder)}/`, true);
    try {
      const keys = ((await listing.toArray()) as BucketItem[]).flatMap(({ name }) => name ?? []);
      while (keys.length > 0)
        await this.client.removeObjects(this.bucket, keys.splice(0, REMOVE_BATCH));
    } catch (error) {
      throw explain(error);
    }
  }

  async check(): Promise<void> {
    if (!(await this.client.bucketExists(this.bucket))) throw new Error('The bucket is gone.');
  }
}

/** The client would wait for ever on a server that has frozen. */
function impatient(transport: Transport): Transport {
  function request(
    options: http.RequestOptions,
    onAnswer?: (answer: http.IncomingMessage) => void,
  ): http.ClientRequest {
    const outgoing = transport.request(options, onAnswer);
    const timer = setTimeout(
      () => outgoing.destroy(new Error('No answer came.')),
      ANSWER_TIMEOUT_MS,
    );
    const stop = (): void => clearTimeout(timer);
    return outgoing.on('response', stop).on('close', stop);
  }
  return { request } as Transport;
}

function explain(error: unknown): DomainError {
  const { code = 'no answer' } = error as NodeJS.ErrnoException;
  return code === 'NoSuchKey'
    ? missing()
    : new DomainError('UNAVAILABLE', `The asset storage failed (${code}). Try again shortly.`);
}
