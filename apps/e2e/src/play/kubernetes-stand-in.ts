import { once } from 'node:events';
import { writeFileSync } from 'node:fs';
import { createServer } from 'node:http';
import { join } from 'node:path';
import { text } from 'node:stream/consumers';
import { removeScratch, scratchFolder } from '@playfield/testing';

const ALLOCATIONS = '/apis/allocation.agones.dev/v1/namespaces/games/gameserverallocations';
const SERVERS = '/apis/agones.dev/v1/namespaces/games/gameservers/';

/** As much of the Kubernetes API with Agones as the platform uses, on loopback. */
export async function startKubernetes() {
  const folder = scratchFolder();
  let token;
  const cluster = {
    /** The next answers: a state, or a status to fail with. Afterwards, `Allocated`. */
    script: [],
    requests: [],
    allocated: new Map(),
    onAllocated: () => undefined,
    rotateToken: (next) => writeFileSync(join(folder, 'token'), `${(token = next)}\n`),
  };
  cluster.rotateToken('first');

  async function answer(request) {
    const { method, url, headers } = request;
    if (headers.authorization !== `Bearer ${token}`) return [401, { reason: 'Unauthorized' }];
    if (method === 'DELETE' && url.startsWith(SERVERS))
      return [cluster.allocated.delete(url.slice(SERVERS.length)) ? 200 : 404, {}];
    if (method !== 'POST' || url !== ALLOCATIONS) return [404, { reason: 'NotFound' }];

    const allocation = JSON.parse(await text(request));
    const gameServerName = `fleet-${cluster.requests.push(allocation)}`;
    const state = cluster.script.shift() ?? 'Allocated';
    if (typeof state === 'number') return [state, { reason: 'InternalError' }];
    if (state !== 'Allocated')
      return [201, { ...allocation, status: { state, gameServerName: '' } }];
    cluster.allocated.set(gameServerName, allocation);
    await cluster.onAllocated(allocation.spec.metadata.annotations);
    const ports = [{ name: 'default', port: 7654 }];
    return [201, { ...allocation, status: { state, gameServerName, address: '127.0.0.1', ports } }];
  }

  const server = createServer(async (request, response) => {
    const [status, body] = await answer(request);
    response.writeHead(status, { 'content-type': 'application/json' }).end(JSON.stringify(body));
  }).listen(0, '127.0.0.1');
  await once(server, 'listening');
  return Object.assign(cluster, {
    settings: {
      PLAYFIELD_AGONES_URL: `http://127.0.0.1:${server.address().port}`,
      PLAYFIELD_AGONES_NAMESPACE: 'games',
      PLAYFIELD_AGONES_ACCOUNT_FOLDER: folder,
    },
    stop() {
      server.close().closeAllConnections();
      removeScratch(folder);
    },
  });
}
