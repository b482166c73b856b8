import { connect, type ConnectionOptions, Events, type NatsConnection } from 'nats';
import type { Logger } from 'pino';

/** A process's connection to NATS, which comes back by itself for as long as the process runs. */
export class Broker {
  private linked = true;
  private readonly reconnectListeners: (() => void)[] = [];

  private constructor(
    readonly nats: NatsConnection,
    private readonly log: Logger,
  ) {
    void this.followStatus();
  }

  /** `urls` is one URL, or a cluster's URLs with commas between them. */
  static async connect(urls: string, name: string, log: Logger): Promise<Broker> {
    const servers = urls.split(',').map((url) => new URL(url.trim()));
    const nats = await connect({
      name,
      servers: servers.map(({ host }) => host),
      ...securityOf(servers[0]),
      noAsyncTraces: true,
      ignoreAuthErrorAbort: true,
      maxReconnectAttempts: -1,
      reconnectTimeWait: 250,
      pingInterval: 5_000,
    });
    return new Broker(nats, log);
  }

  get connected(): boolean {
    return this.linked && !this.nats.isClosed() && !this.nats.isDraining();
  }

  onReconnect(listener: () => void): void {
    this.reconnectListeners.push(listener);
  }

  /** Sends what is buffered, if NATS is there to take it, and disconnects. */
  async close(): Promise<void> {
    if (this.connected) await this.nats.flush().catch(() => undefined);
    await this.nats.close();
  }

  private async followStatus(): Promise<void> {
    for await (const { type } of this.nats.status()) {
      if (type === Events.Disconnect) {
        this.linked = false;
        this.log.warn('Lost the connection to NATS; reconnecting');
      } else if (type === Events.Reconnect) {
        this.linked = true;
        this.log.info('Reconnected to NATS');
        for (const listener of this.reconnectListeners) listener();
      }
    }
  }
}

/** The `nats` client ignores the scheme and the credentials of a URL. */
function securityOf(url: URL | undefined): ConnectionOptions {
  const options: ConnectionOptions = url?.protocol === 'tls:' ? { tls: {} } : {};
  if (!url?.username) return options;
  const user = decodeURIComponent(url.username);
  return url.password
    ? { ...options, user, pass: decodeURIComponent(url.password) }
    : { ...options, token: user };
}
