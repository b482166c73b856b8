import { join } from 'node:path';
import {
  cacheFolder,
  findProgram,
  freePort,
  fromCondaForge,
  LOOPBACK,
  type ProcessSpec,
  type Supervisor,
  TIER,
} from '@playfield/launcher';
import type { S3Options } from '@playfield/storage';

interface Server {
  readonly directory: string;
  readonly port: number;
  readonly accessKey: string;
  readonly secretKey: string;
}

type Program = Omit<ProcessSpec, 'name' | 'tier'>;

/** The package ships without its command. */
const S3RVER = `
  const S3rver = require('@20minutes/s3rver');
  const { accessKey, secretKey, ...options } = JSON.parse(process.argv[1]);
  require('@20minutes/s3rver/lib/models/account').DUMMY_ACCOUNT.createKeyPair(accessKey, secretKey);
  new S3rver(options).run().then(() => console.log('Listening'));
`;

/** MinIO, from the PATH or from conda-forge. */
export async function findMinio(): Promise<string | undefined> {
  const installed = findProgram('minio');
  if (installed) return installed;
  const fetched = await fromCondaForge('minio-server', cacheFolder(process.env['PLAYFIELD_CACHE']));
  return fetched && join(fetched, 'minio');
}

/** Runs MinIO, or s3rver on a machine that cannot get it, with its files under `folder`. */
export async function startTestS3(
  supervisor: Supervisor,
  folder: string,
  given: Partial<Omit<Server, 'directory'>> = {},
): Promise<S3Options> {
  const { port = await freePort(), accessKey = 'test-key', secretKey = 'test-secret' } = given;
  const server = { directory: join(folder, 's3'), port, accessKey, secretKey };
  const command = await findMinio();
  const program = command ? minio(command, server) : s3rver(server);
  await supervisor.run({ ...program, name: 's3', tier: TIER.stores });
  return {
    endpoint: `http://${LOOPBACK}:${port}`,
    accessKey,
    secretKey,
    bucket: 'playfield',
    region: 'us-east-1',
  };
}

function minio(command: string, { directory, port, accessKey, secretKey }: Server): Program {
  return {
    command,
    args: ['server', directory, '--address', `${LOOPBACK}:${port}`],
    env: {
      HOME: `${directory}-home`,
      MINIO_ROOT_USER: accessKey,
      MINIO_ROOT_PASSWORD: secretKey,
      MINIO_BROWSER: 'off',
      MINIO_UPDATE: 'off',
    },
    readyLine: /API: http/,
  };
}

function s3rver(server: Server): Program {
  return {
    command: process.execPath,
    args: ['--eval', S3RVER, JSON.stringify({ ...server, address: LOOPBACK, silent: true })],
    readyLine: /Listening/,
  };
}
