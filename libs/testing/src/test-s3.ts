import { join } from 'node:path';
import { freePort, LOOPBACK, type Supervisor, TIER } from '@playfield/launcher';
import type { S3Options } from '@playfield/storage';

/** The package ships without its command. */
const PROGRAM = `
  const S3rver = require('@20minutes/s3rver');
  const { accessKey, secretKey, ...options } = JSON.parse(process.argv[1]);
  require('@20minutes/s3rver/lib/models/account').DUMMY_ACCOUNT.createKeyPair(accessKey, secretKey);
  new S3rver(options).run().then(() => console.log('Listening'));
`;

/** Runs s3rver, an S3 server for tests, with its files under `folder`. */
export async function startTestS3(
  supervisor: Supervisor,
  folder: string,
  given: { port?: number; accessKey?: string; secretKey?: string } = {},
): Promise<S3Options> {
  const { port = await freePort(), accessKey = 'S3RVER', secretKey = 'S3RVER' } = given;
  const options = { directory: join(folder, 's3'), address: LOOPBACK, port, silent: true };
  await supervisor.run({
    name: 's3',
    command: process.execPath,
    args: ['--eval', PROGRAM, JSON.stringify({ ...options, accessKey, secretKey })],
    readyLine: /Listening/,
    tier: TIER.stores,
  });
  return {
    endpoint: `http://${LOOPBACK}:${port}`,
    accessKey,
    secretKey,
    bucket: 'playfield',
    region: 'us-east-1',
  };
}
