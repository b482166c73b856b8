import { createPublicKey, verify } from 'node:crypto';
import { sharedSite, uniqueName } from '@playfield/testing';
import { Client } from 'minio';
import { page, register, runMainJob } from './main-job';

const { url, settings } = sharedSite();

async function storedInS3(content) {
  const { hostname, port } = new URL(settings.s3Endpoint);
  const s3 = new Client({
    endPoint: hostname,
    port: Number(port),
    useSSL: false,
    accessKey: settings.s3AccessKey,
    secretKey: settings.s3SecretKey,
    region: settings.s3Region,
  });
  const objects = await s3.listObjectsV2(settings.s3Bucket, '', true).toArray();
  return objects.some(({ size }) => size === content.length);
}

it('a developer publishes a game, a player plays it on a server, and the score ranks', async () => {
  await runMainJob(url);

  expect(await storedInS3(page)).toBe(true);
});

it('anyone can verify an access token with the published keys', async () => {
  const [header, claims, signature] = (await register(url, uniqueName('user'))).access_token.split(
    '.',
  );
  const { alg, kid } = JSON.parse(Buffer.from(header, 'base64url'));

  const { keys } = await (await fetch(`${url}/.well-known/jwks.json`)).json();

  const key = createPublicKey({
    key: keys.find((candidate) => candidate.kid === kid),
    format: 'jwk',
  });
  const signed = Buffer.from(`${header}.${claims}`);
  expect([
    alg,
    verify(
      'sha256',
      signed,
      { key, dsaEncoding: 'ieee-p1363' },
      Buffer.from(signature, 'base64url'),
    ),
  ]).toEqual(['ES256', true]);
  expect(keys.filter((published) => 'd' in published)).toEqual([]);
});
