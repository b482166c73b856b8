import { randomUUID } from 'node:crypto';
import { once } from 'node:events';
import { type AddressInfo, createServer } from 'node:net';
import { hostname } from 'node:os';
import { Injectable } from '@nestjs/common';
import { httpUrl, Log, publicUrlOf, Settings, reachableHost } from '@playfield/service';
import type { ServerRecord } from '../servers/server.entity';
import type { Allocation, Order, Source } from './source';
import { TetheredProcess } from './tethered-process';

type Command = readonly [string, ...string[]];

/** Runs servers as children of this replica, from the commands in the operator's settings. */
@Injectable()
export class ProcessSource implements Source {
  readonly name = 'process';
  /** Told the id of a server whose process ended without being asked to. */
  onExit: (id: number) => void = () => undefined;

  private readonly commands: ReadonlyMap<string, Command>;
  private readonly children = new Map<number, TetheredProcess>();
  private readonly ports = new Set<number>();
  /** The machine, the process and, since a container's process ids repeat, this run of it. */
  private readonly parent = `${hostname()} ${process.pid} ${randomUUID()}`;

  constructor(
    private readonly log: Log,
    private readonly settings: Settings,
  ) {
    this.commands = new Map(Object.entries(settings.serverCommands ?? {}));
  }

  get runningIds(): number[] {
    return [...this.children.keys()];
  }

  serves(game: string): boolean {
    return this.commands.has(game);
  }

  async allocate({ id, game, token }: Order): Promise<Allocation | undefined> {
    const command = this.commands.get(game);
    const port = command && (await this.takePort());
    if (!command || !port) return undefined;

    const { host } = this.settings;
    const log = this.log.child({ game, server_id: id });
    // None of the platform's own variables is passed on: they hold its secrets.
    const env = {
      PATH: process.env['PATH'],
      PLAYFIELD_URL: httpUrl(reachableHost(host), this.settings.port),
      GAME: game,
      SERVER_TOKEN: token,
      HOST: host,
      PORT: String(port),
    };
    const child = await TetheredProcess.start(command, env, (line) =>
      log.info(line.replaceAll(token, '<token>')),
    ).catch((error: unknown) => {
      this.ports.delete(port);
      throw error;
    });
    this.children.set(id, child);
    log.info({ server_pid: child.pid, port }, 'A game server was started');
    void child.exited.then((how) => {
      this.ports.delete(port);
      if (!this.children.delete(id)) return;
      log.warn(`A game server stopped by itself (${how})`);
      this.onExit(id);
    });

    const publicHost = new URL(publicUrlOf(this.settings)).hostname.replace(/^\[|\]$/g, '');
    return { reference: this.parent, socket_host: reachableHost(publicHost), socket_port: port };
  }

  /** Another replica's child is stopped by that replica, when it finds the server gone. */
  async release({ id }: Pick<ServerRecord, 'id'>): Promise<void> {
    const child = this.children.get(id);
    this.children.delete(id);
    await child?.stop();
  }

  /** Whether a server's process is known to have ended: by itself, or with its parent. */
  hasEnded({ id, reference }: ServerRecord): boolean {
    if (reference === this.parent) return !this.children.has(id);
    const [machine, pid] = reference?.split(' ') ?? [];
    return machine === hostname() && (Number(pid) === process.pid || !exists(Number(pid)));
  }

  private async takePort(): Promise<number | undefined> {
    const { first = 0, last = 0 } = this.settings.serverPorts ?? {};
    for (let wanted = first; wanted <= last; wanted++) {
      const port = this.ports.has(wanted) ? undefined : await tryPort(this.settings.host, wanted);
      if (!port || this.ports.has(port)) continue;
      this.ports.add(port);
      return port;
    }
    return undefined;
  }
}

async function tryPort(host: string, wanted: number): Promise<number | undefined> {
  const probe = createServer().listen(wanted, host);
  try {
    await once(probe, 'listening');
  } catch {
    return undefined;
  }
  const { port } = probe.address() as AddressInfo;
  await once(probe.close(), 'close');
  return port;
}

function exists(pid: number): boolean {
  try {
    return process.kill(pid, 0);
  } catch (error) {
    return (error as NodeJS.ErrnoException).code !== 'ESRCH';
  }
}
