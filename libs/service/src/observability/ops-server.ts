import { once } from 'node:events';
import { createServer, type Server, type ServerResponse } from 'node:http';
import type { Settings } from '../settings/settings';
import { listenError } from '../setup-error';
import type { Health } from './health';
import type { Metrics } from './metrics';

/** Serves a process's probes and metrics, on a port of their own that is not for the public. */
export async function startOpsServer(
  { internalHost, opsPort }: Settings,
  health: Health,
  { registry }: Metrics,
): Promise<Server> {
  async function answer(path: string | undefined, response: ServerResponse): Promise<void> {
    if (path === '/metrics') {
      response.setHeader('content-type', registry.contentType).end(await registry.metrics());
    } else if (path === '/readyz') {
      const readiness = await health.readiness();
      sendJson(response, readiness.ready ? 200 : 503, readiness);
    } else if (path === '/healthz') {
      sendJson(response, 200, { alive: true });
    } else {
      sendJson(response, 404, { error: 'This port serves /healthz, /readyz and /metrics.' });
    }
  }

  const server = createServer((request, response) => {
    answer(request.url?.split('?')[0], response).catch(() => response.destroy());
  });
  await once(server.listen(opsPort, internalHost), 'listening').catch((error: unknown) => {
    throw listenError(error, internalHost, opsPort, (port) => `set PLAYFIELD_OPS_PORT=${port}`);
  });
  return server;
}

function sendJson(response: ServerResponse, status: number, body: object): void {
  response.writeHead(status, { 'content-type': 'application/json' }).end(JSON.stringify(body));
}
