import { readFile } from 'node:fs/promises';
import * as http from 'node:http';
import * as https from 'node:https';
import { join } from 'node:path';
import { json } from 'node:stream/consumers';
import { setTimeout as sleep } from 'node:timers/promises';
import { Injectable } from '@nestjs/common';
import { port } from '@playfield/contracts';
import { required, Settings } from '@playfield/service';
import { z } from 'zod';
import type { ServerRecord } from '../servers/server.entity';
import type { Allocation, Order, Source } from './source';

const ATTEMPTS = 4;
const CONTENTION_PAUSE_MS = 100;
const TIMEOUT_MS = 10_000;

const allocationAnswer = z.object({
  status: z.discriminatedUnion('state', [
    z.object({
      state: z.literal('Allocated'),
      gameServerName: z.string().min(1),
      address: z.string().min(1),
      ports: z.tuple([z.object({ port })], z.unknown()),
    }),
    z.object({ state: z.enum(['UnAllocated', 'Contention']) }),
  ]),
});

/** Takes servers from Agones's fleets, through the Kubernetes API. */
@Injectable()
export class AgonesSource implements Source {
  readonly name = 'agones';
  private readonly fleets: ReadonlyMap<string, string>;

  constructor(private readonly settings: Settings) {
    this.fleets = new Map(Object.entries(settings.agonesFleets ?? {}));
    if (this.fleets.size > 0) required(settings, 'agonesUrl');
  }

  serves(game: string): boolean {
    return this.fleets.has(game);
  }

  async allocate({ id, game, token }: Order): Promise<Allocation | undefined> {
    const allocation = {
      apiVersion: 'allocation.agones.dev/v1',
      kind: 'GameServerAllocation',
      spec: {
        selectors: [{ matchLabels: { 'agones.dev/fleet': this.fleets.get(game) } }],
        // A label's value is too short and too strict for a token.
        metadata: {
          labels: { 'playfield/server-id': String(id) },
          annotations: { 'playfield/server-token': token, 'playfield/game': game },
        },
      },
    };
    for (let attempt = 1; attempt <= ATTEMPTS; attempt++) {
      // Every outcome comes as 201, so only the state tells whether there is a server.
      const { status } = allocationAnswer.parse(
        await this.send('POST', 'allocation.agones.dev', 'gameserverallocations', allocation),
      );
      if (status.state === 'Allocated') {
        const { gameServerName: reference, address, ports } = status;
        return { reference, socket_host: address, socket_port: ports[0].port };
      }
      if (status.state === 'UnAllocated') break;
      await sleep(attempt * CONTENTION_PAUSE_MS);
    }
    return undefined;
  }

  async release({ reference }: Pick<ServerRecord, 'reference'>): Promise<void> {
    if (reference)
      await this.send('DELETE', 'agones.dev', `gameservers/${encodeURIComponent(reference)}`);
  }

  private async send(method: string, group: string, path: string, body?: object): Promise<unknown> {
    const { agonesNamespace, agonesAccountFolder } = this.settings;
    const url = new URL(
      `/apis/${group}/v1/namespaces/${encodeURIComponent(agonesNamespace)}/${path}`,
      required(this.settings, 'agonesUrl'),
    );
    const secure = url.protocol === 'https:';
    // The kubelet replaces the token before it expires, so it is never kept.
    const token = await readFile(join(agonesAccountFolder, 'token'), 'utf8');
    const options = {
      method,
      ca: secure ? await readFile(join(agonesAccountFolder, 'ca.crt')) : undefined,
      signal: AbortSignal.timeout(TIMEOUT_MS),
      headers: {
        authorization: `Bearer ${token.trim()}`,
        accept: 'application/json',
        'content-type': 'application/json',
      },
    };
    const response = await new Promise<http.IncomingMessage>((resolve, reject) => {
      (secure ? https : http)
        .request(url, options, resolve)
        .on('error', reject)
        .end(body && JSON.stringify(body));
    });
    const { statusCode = 0 } = response;
    const answer = await json(response).catch(() => undefined);
    if (statusCode < 300 || (statusCode === 404 && method === 'DELETE')) return answer;
    // Its message may quote the request, and with that the server's token.
    const { reason = '' } = (answer ?? {}) as { reason?: string };
    throw new Error(`Kubernetes answered ${method} ${url.pathname} with ${statusCode} ${reason}`);
  }
}
