import { createHash } from 'node:crypto';
import { readFile } from 'node:fs/promises';
import { join } from 'node:path';
import { DEMO_ACCOUNTS, HIGH_SCORES_BOARD } from '@playfield/contracts';
import { type Platform } from '@playfield/launcher';
import { type Client, createClient, paginate, PlayfieldError, type Schema } from '@playfield/sdk';
import {
  type Environment,
  httpUrl,
  readSettings,
  variableOf,
  reachableHost,
} from '@playfield/service';
import { addDemoRewards } from './demo-rewards';
import { liveALittle } from './sample-life';
import { publishSoloGames } from './solo-games';

const RECORD = 'demo.json';
const SAMPLES_RECORD = 'demo-samples.json';
const [, , DEVELOPER] = DEMO_ACCOUNTS;
const SLUG = 'orbit-hop';
const GAME = {
  name: 'Orbit Hop',
  description: `One button, two orbits, sixty seconds. Tap or press Space to hop between the orbits: catch the stars and dodge the mines. Every five stars in a row raise your multiplier, and the ship only gets faster.

Sign in to be ranked. A game server checks your ticket, replays your run and reports the score.`,
};

/** What the last start left on the platform. */
interface DemoRecord {
  /** The digest of the zip that was uploaded. */
  readonly build?: string;
}

/** In a demo, lets the platform start the example's server when a player needs one. */
export function withDemoServer(env: Environment, examples: string): Environment {
  const { demo, serverCommands } = readSettings(env);
  if (!demo) return env;
  const command = [process.execPath, join(examples, 'game-server.js')];
  const commands = { [SLUG]: command, ...serverCommands };
  return { ...env, [variableOf('serverCommands')]: JSON.stringify(commands) };
}

/** Publishes the example game as a developer would: through the API. */
export class Demo {
  private readonly baseUrl: string;
  private readonly record: DemoRecord;

  constructor(
    private readonly platform: Platform,
    private readonly examples: string,
  ) {
    const { host, port } = platform.settings;
    this.baseUrl = httpUrl(reachableHost(host), port);
    this.record = platform.data.readJson<DemoRecord>(RECORD) ?? {};
  }

  /** Gives the game's slug, once the game can be played. */
  async publish(): Promise<string> {
    const { baseUrl } = this;
    const { access_token, user } = await createClient({ baseUrl }).auth.login({
      login: DEVELOPER.username,
      password: DEVELOPER.password,
    });
    const api = createClient({ baseUrl, token: access_token });
    const game = (await findGame(api, user.id)) ?? (await createGame(api));
    await this.upload(api, game);
    await addDemoRewards(api, game.slug);
    await publishSoloGames(api, user.id, this.examples);
    return game.slug;
  }

  /** Tried once only, so that what people have since changed or deleted stays so. */
  async addSamples(game: string): Promise<void> {
    if (this.platform.data.readJson(SAMPLES_RECORD)) return;
    this.platform.data.write(SAMPLES_RECORD, '{}');
    await liveALittle(this.baseUrl, game).catch((error: unknown) => {
      if (!(error instanceof PlayfieldError)) throw error;
      console.warn(`The demo lacks some of its sample content: ${error.message}`);
    });
  }

  private async upload(api: Client, game: Schema<'Game'>): Promise<void> {
    const zip = await readFile(join(this.examples, 'browser-game.zip'));
    const build = createHash('sha256').update(zip).digest('hex');
    if (game.latest_version && build === this.record.build) return;
    await api.catalog.addVersion({ game: game.slug, file: new File([zip], 'browser-game.zip') });
    this.platform.data.write(RECORD, JSON.stringify({ build } satisfies DemoRecord));
  }
}

/** The board comes first, so that no player can open it by posting a score of their own. */
async function createGame(api: Client): Promise<Schema<'Game'>> {
  const game = await api.catalog.createGame(GAME);
  await api.leaderboard.createBoard({ game: game.slug, board: HIGH_SCORES_BOARD });
  return game;
}

async function findGame(api: Client, author_id: string): Promise<Schema<'Game'> | undefined> {
  for await (const game of paginate(api.catalog.listGames, { author_id, limit: 100 }))
    if (game.name === GAME.name) return game;
  return undefined;
}
