import { createHmac, randomBytes } from 'node:crypto';
import { existsSync } from 'node:fs';
import { delimiter, join } from 'node:path';
import { freePort, TIER } from '@playfield/launcher';

const ACCOUNT = 'archive';
const VERSION = '2019-12-12';

// Azurite is some 370 packages, so it is not installed with ours: `npm install -g azurite`.
function program() {
  return process.env.PATH.split(delimiter)
    .map((folder) => join(folder, 'azurite-blob'))
    .find((path) => existsSync(path));
}

export function hasAzurite() {
  return program() !== undefined;
}

/** Starts it with a container that anyone may read, and gives a signature that may write. */
export async function startAzurite({ supervisor }, container) {
  const [port, key] = [await freePort(), randomBytes(32)];
  await supervisor.run({
    name: 'azurite',
    command: process.execPath,
    args: [
      program(),
      '--blobHost',
      '127.0.0.1',
      '--blobPort',
      String(port),
      '--inMemoryPersistence',
      '--disableTelemetry',
      '--silent',
    ],
    env: { AZURITE_ACCOUNTS: `${ACCOUNT}:${key.toString('base64')}` },
    readyLine: /successfully listens/,
    tier: TIER.stores,
  });
  const fields = { sp: 'rwc', ss: 'b', srt: 'co', se: '2999-01-01T00:00:00Z', sv: VERSION };
  const signed = [ACCOUNT, fields.sp, fields.ss, fields.srt, '', fields.se, '', '', VERSION, ''];
  const sig = createHmac('sha256', key).update(signed.join('\n')).digest('base64');
  const signature = String(new URLSearchParams({ ...fields, sig }));
  const url = `http://127.0.0.1:${port}/${ACCOUNT}`;
  const made = await fetch(`${url}/${container}?restype=container&${signature}`, {
    method: 'PUT',
    headers: { 'x-ms-blob-public-access': 'blob', 'x-ms-version': VERSION },
  });
  expect(made.status).toBe(201);
  return { url, signature };
}
