import { createHash } from 'node:crypto';
import { readFile } from 'node:fs/promises';
import { join } from 'node:path';
import { DEMO_ACCOUNTS } from '@playfield/contracts';
import { freePort, LOOPBACK, type Platform, TIER } from '@playfield/launcher';
import { type Client, createClient, PlayfieldError, type Schema } from '@playfield/sdk';
import { httpUrl } from '@playfield/service';

const RECORD = 'demo.json';
const [, , DEVELOPER] = DEMO_ACCOUNTS;
const GAME = {
  name: 'Orbit Hop',
  description: `One button, two orbits, sixty seconds. Tap or press Space to hop between the orbits: catch the stars and dodge the mines. Every five stars in a row raise your multiplier, and the ship only gets faster.

Sign in to be ranked. A game server checks your ticket, replays your run and reports the score.`,
};

/** What the last start left on the platform. */
interface DemoRecord {
  /** The digest of the zip that was uploaded. */
  readonly build?: string;
  readonly serverId?: number;
}

/** Publishes the example game and runs its server, as a developer would: through the API. */
export class Demo {
  private readonly baseUrl: string;
  private record: DemoRecord;

  constructor(
    private readonly platform: Platform,
    private readonly examples: string,
  ) {
    const { host, port } = platform.settings;
    this.baseUrl = httpUrl(reachable(host), port);
    this.record = platform.data.readJson<DemoRecord>(RECORD) ?? {};
  }

  /** Gives the address of the game's page, once the game can be played there. */
  async start(): Promise<string> {
    const { baseUrl } = this;
    const { access_token, user } = await createClient({ baseUrl }).auth.login({
      login: DEVELOPER.username,
      password: DEVELOPER.password,
    });
    const api = createClient({ baseUrl, token: access_token });
    const game = (await findGame(api, user.id)) ?? (await api.catalog.createGame(GAME));
    await this.upload(api, game);
    await this.runServer(api, game.slug);
    return `${this.platform.url}/games/${game.slug}`;
  }

  private async upload(api: Client, game: Schema<'Game'>): Promise<void> {
    const zip = await readFile(join(this.examples, 'browser-game.zip'));
    const build = createHash('sha256').update(zip).digest('hex');
    if (game.latest_version && build === this.record.build) return;
    await api.catalog.addVersion({ game: game.slug, file: new File([zip], 'browser-game.zip') });
    this.remember({ build });
  }

  /** Each start's server replaces the last one, so that no token is kept and any port will do. */
  private async runServer(api: Client, game: string): Promise<void> {
    const { settings, supervisor, url } = this.platform;
    if (this.record.serverId) {
      await api.server.remove({ id: this.record.serverId }).catch((error: unknown) => {
        if (!(error instanceof PlayfieldError && error.code === 'NOT_FOUND')) throw error;
      });
    }
    const port = await freePort();
    const { id, token } = await api.server.register({
      game,
      socket_host: reachable(new URL(url).hostname.replace(/^\[|\]$/g, '')),
      socket_port: port,
    });
    this.remember({ serverId: id });
    await supervisor.run({
      name: 'demo-server',
      command: process.execPath,
      args: [join(this.examples, 'game-server.js')],
      env: {
        PLAYFIELD_URL: this.baseUrl,
        GAME: game,
        SERVER_TOKEN: token,
        HOST: settings.host,
        PORT: String(port),
      },
      readyLine: /^Online/m,
      tier: TIER.clients,
    });
  }

  private remember(change: DemoRecord): void {
    this.record = { ...this.record, ...change };
    this.platform.data.write(RECORD, JSON.stringify(this.record));
  }
}

async function findGame(api: Client, author_id: string): Promise<Schema<'Game'> | undefined> {
  let cursor: string | undefined;
  do {
    const page = await api.catalog.listGames({ author_id, cursor, limit: 100 });
    const game = page.items.find(({ name }) => name === GAME.name);
    if (game) return game;
    cursor = page.next_cursor ?? undefined;
  } while (cursor);
  return undefined;
}

function reachable(host: string): string {
  return ['0.0.0.0', '::'].includes(host) ? LOOPBACK : host;
}
