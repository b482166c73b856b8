import { encodePath } from '@playfield/formats';
import { SetupError } from '@playfield/service';
import { Client } from 'minio';
import { checkStored, httpUrl, putFile, type Store, unreachable } from './store';

const SIGNATURE_SECONDS = 3_600;

export interface S3Settings {
  /** What its flags start with. */
  readonly flag: 's3' | 'b2';
  readonly endpoint: string;
  readonly accessKey: string;
  readonly secretKey: string;
  readonly bucket: string;
  readonly region?: string;
  readonly template?: string;
}

export function s3Store({ flag, endpoint, bucket, template, ...credentials }: S3Settings): Store {
  const { origin, protocol, hostname, port } = httpUrl(endpoint, `${flag}-endpoint`);
  const link = template ?? `${origin}/__BUCKET__/__NAME__`;
  httpUrl(link, `${flag}-url`);
  if (!link.includes('__NAME__')) throw new SetupError(`--${flag}-url must hold __NAME__.`);
  const useSSL = protocol === 'https:';
  const client = new Client({
    ...credentials,
    endPoint: hostname,
    port: Number(port) || undefined,
    useSSL,
  });
  return {
    urlOf: (name) =>
      link.replace(/__(BUCKET|NAME)__/g, (_, part) =>
        part === 'NAME' ? encodePath(name) : bucket,
      ),
    async put(upload) {
      const url = await client
        .presignedPutObject(bucket, upload.name, SIGNATURE_SECONDS)
        .catch((error: unknown) => {
          throw unreachable(origin, error);
        });
      checkStored(await putFile(url, upload), origin);
    },
  };
}

/** B2 is reached through its S3 endpoint, whose name holds the region. */
export function b2Endpoint(given: string): Pick<S3Settings, 'endpoint' | 'region'> {
  const host = given.includes('.') ? given : `s3.${given}.backblazeb2.com`;
  const endpoint = given.includes('://') ? given : `https://${host}`;
  return { endpoint, region: /s3\.([\w-]+)\.backblazeb2\.com/.exec(endpoint)?.[1] };
}
