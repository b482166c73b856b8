import { Agent as HttpAgent } from 'node:http';
import { Agent as HttpsAgent } from 'node:https';
import { Readable } from 'node:stream';
import { DomainError } from '@playfield/contracts';
import { type BucketItem, Client } from 'minio';
import { checkKey, exactly, missing } from './checks';
import { type ByteRange, Storage } from './storage';

const REMOVE_BATCH = 1_000;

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
      transportAgent: new (useSSL ? HttpsAgent : HttpAgent)({ keepAlive: true, timeout: 4_000 }),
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
    // In a multipart upload, the client neither hears of a failed source nor stops waiting for it.
    const sourceFailure = new Promise((_, reject) => body.once('error', reject));
    try {
      await Promise.race([this.client.putObject(this.bucket, key, body, size), sourceFailure]);
    } catch (error) {
      await this.client.removeIncompleteUpload(this.bucket, key).catch(() => undefined);
      throw body.errored ?? explain(error);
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

function explain(error: unknown): DomainError {
  const { code = 'no answer' } = error as NodeJS.ErrnoException;
  return code === 'NoSuchKey'
    ? missing()
    : new DomainError('UNAVAILABLE', `The asset storage failed (${code}). Try again shortly.`);
}
