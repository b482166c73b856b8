import * as http from 'node:http';
import * as https from 'node:https';
import { PassThrough, Readable } from 'node:stream';
import { type BucketItem, Client } from 'minio';
import { checkKey, exactly } from './checks';
import { impatient } from './impatient';
import { explain, s3Failure } from './s3-failures';
import { type ByteRange, Storage } from './storage';
import { streamTo } from './stream-to';

/** A server may be silent for longer while it commits a large object. */
const STREAMED_PATIENCE = 4;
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
    private readonly timeoutMs: number,
  ) {
    super();
  }

  /** Makes the bucket if it is missing. */
  static async open(
    { endpoint, accessKey, secretKey, bucket, region }: S3Options,
    timeoutMs: number,
  ): Promise<S3Storage> {
    const { protocol, hostname, port } = new URL(endpoint);
    const useSSL = protocol === 'https:';
    const client = new Client({
      endPoint: hostname,
      port: port ? Number(port) : undefined,
      useSSL,
      accessKey,
      secretKey,
      region,
      transport: impatient(useSSL ? https : http, timeoutMs),
      transportAgent: new (useSSL ? https : http).Agent({ keepAlive: true, timeout: 4_000 }),
    });
    if (!(await client.bucketExists(bucket))) {
      await client.makeBucket(bucket, region).catch(async (error: unknown) => {
        // Another replica may have made it meanwhile.
        if (!(await client.bucketExists(bucket))) throw error;
      });
    }
    return new S3Storage(client, bucket, timeoutMs);
  }

  async put(key: string, bytes: Readable, size: number): Promise<void> {
    checkKey(key);
    const body = Readable.from(exactly(size, bytes), { objectMode: false });
    try {
      if (size <= BUFFERED_BYTES) await this.client.putObject(this.bucket, key, body, size);
      else {
        const url = await this.client.presignedPutObject(this.bucket, key, 600);
        await streamTo(url, body, size, STREAMED_PATIENCE * this.timeoutMs);
      }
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
      const answer = await (range
        ? this.client.getPartialObject(this.bucket, key, range.start, range.end - range.start + 1)
        : this.client.getObject(this.bucket, key));
      // An answer that breaks off must not pass for a damaged file.
      const bytes = new PassThrough()
        .on('error', () => undefined)
        .on('close', () => answer.destroy());
      return answer.on('error', (error) => bytes.destroy(explain(error))).pipe(bytes);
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
      while (keys.length > 0) {
        // The answer is 200 even if objects stay. It lists them, in a shape that its type misses.
        const answer = await this.client.removeObjects(this.bucket, keys.splice(0, REMOVE_BATCH));
        const kept = (answer as { Code?: string }[]).find(({ Code }) => Code !== 'NoSuchKey');
        if (kept) throw s3Failure(kept.Code ?? 'an object was kept');
      }
    } catch (error) {
      throw explain(error);
    }
  }

  async check(): Promise<void> {
    if (!(await this.client.bucketExists(this.bucket))) throw new Error('The bucket is gone.');
  }
}
