import { setTimeout as sleep } from 'node:timers/promises';

const HEALTH_MS = 2_000;
const LOOK_AGAIN_MS = 200;

interface Resource {
  readonly object_meta?: { readonly annotations?: Record<string, string | undefined> };
}

/** The sidecar that Agones runs beside each server of a fleet. */
export class Agones {
  constructor(private readonly port: string) {}

  /** Offers this server, and gives what the platform wrote on it when it took it. */
  async allocation(): Promise<{ token: string; game?: string }> {
    // The sidecar may start after this process.
    while (!(await this.send('POST', 'ready'))) await sleep(LOOK_AGAIN_MS);
    setInterval(() => void this.send('POST', 'health'), HEALTH_MS);
    for (;;) {
      const { annotations = {} } = (await this.send('GET', 'gameserver'))?.object_meta ?? {};
      const token = annotations['playfield/server-token'];
      if (token) return { token, game: annotations['playfield/game'] };
      await sleep(LOOK_AGAIN_MS);
    }
  }

  async shutDown(): Promise<void> {
    await this.send('POST', 'shutdown');
  }

  private send(method: 'GET' | 'POST', path: string): Promise<Resource | undefined> {
    const request = {
      method,
      headers: { 'content-type': 'application/json' },
      body: method === 'POST' ? '{}' : undefined,
    };
    return fetch(`http://localhost:${this.port}/${path}`, request)
      .then((response) => (response.ok ? (response.json() as Promise<Resource>) : undefined))
      .catch(() => undefined);
  }
}
