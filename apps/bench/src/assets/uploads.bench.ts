import { createHash, randomBytes } from 'node:crypto';
import { once } from 'node:events';
import { readFileSync } from 'node:fs';
import { type IncomingMessage, request } from 'node:http';
import { Readable } from 'node:stream';
import { json } from 'node:stream/consumers';
import type { Asset } from '@playfield/contracts';
import type { Environment } from '@playfield/service';
import { newUser, startTestS3, type TestPlatform, TestStores } from '@playfield/testing';
import type { Bench, Suite } from '../bench';

const MIB = 2 ** 20;
const FILE_MIB = 1_024;
const SAMPLE_MS = 20;

/** How far one upload of 1 GiB raises each process's resident memory. It reads Linux's /proc. */
export const uploadsSuite: Suite = async (bench) => {
  const storages = { Folder: () => Promise.resolve({}), S3: () => startS3(bench) };
  console.log('\n| Storage | Seconds | Rise in MB (from) |\n| --- | --- | --- |');
  for (const [name, start] of Object.entries(storages)) {
    if (bench.options.only && !bench.options.only.test(name)) continue;
    const site = await bench.platform('separate', await start());
    const { token } = await newUser(site);
    const stopWatching = watchMemory(site);
    const startedAt = performance.now();
    await uploadOne(site.url, token);
    const seconds = (performance.now() - startedAt) / 1_000;
    console.log(`| ${name} | ${seconds.toFixed(1)} | ${stopWatching().join(', ')} |`);
    await bench.stop();
  }
};

async function startS3(bench: Bench): Promise<Environment> {
  const stores = new TestStores();
  bench.afterwards(() => stores.stop());
  const { endpoint, accessKey, secretKey } = await startTestS3(stores.supervisor, stores.folder);
  return {
    PLAYFIELD_S3_ENDPOINT: endpoint,
    PLAYFIELD_S3_ACCESS_KEY: accessKey,
    PLAYFIELD_S3_SECRET_KEY: secretKey,
  };
}

async function uploadOne(url: string, token: string): Promise<void> {
  const hash = createHash('sha256');
  function* form(): Generator<string | Buffer> {
    yield '--edge\r\nContent-Disposition: form-data; name="file"; filename="large"\r\n\r\n';
    for (let sent = 0; sent < FILE_MIB; sent++) {
      const chunk = randomBytes(MIB);
      hash.update(chunk);
      yield chunk;
    }
    yield '\r\n--edge--\r\n';
  }
  const outgoing = request(`${url}/v1/assets`, {
    method: 'POST',
    headers: {
      authorization: `Bearer ${token}`,
      'content-type': 'multipart/form-data; boundary=edge',
    },
  });
  Readable.from(form()).pipe(outgoing);
  const [answer] = (await once(outgoing, 'response')) as [IncomingMessage];
  const asset = (await json(answer)) as Asset;
  if (asset.sha256 !== hash.digest('hex'))
    throw new Error(`The upload failed: ${JSON.stringify(asset)}`);
}

/** The kernel's own peak is exact, but counts only if it was reached meanwhile; else samples do. */
function watchMemory({ platform }: TestPlatform): () => string[] {
  const watched = platform.supervisor.all().map(({ spec: { name }, pid }) => {
    const before = megabytes(pid, 'VmRSS');
    return { name, pid, before, peak: before, oldPeak: megabytes(pid, 'VmHWM') };
  });
  const timer = setInterval(() => {
    for (const one of watched) one.peak = Math.max(one.peak, megabytes(one.pid, 'VmRSS'));
  }, SAMPLE_MS).unref();
  return () => {
    clearInterval(timer);
    return watched.map(({ name, pid, before, peak, oldPeak }) => {
      const newPeak = megabytes(pid, 'VmHWM');
      return `${name} ${Math.round((newPeak > oldPeak ? newPeak : peak) - before)} (${Math.round(before)})`;
    });
  };
}

function megabytes(pid: number | undefined, field: 'VmRSS' | 'VmHWM'): number {
  const status = readFileSync(`/proc/${pid}/status`, 'utf8');
  return (Number(new RegExp(`${field}:\\s*(\\d+)`).exec(status)?.[1]) * 1_024) / 1e6;
}
