import { Controller } from '@nestjs/common';
import {
  type Caller,
  createGameSettings,
  findGameHosting,
  gameDeleted,
  type GameSettings,
  getGameSettings,
  type Input,
  type Output,
  type Payload,
  readGameSettings,
  resolveGame,
  updateGameSettings,
} from '@playfield/contracts';
import { rows } from '@playfield/database';
import { Bus, Consumes, type Delivery, Handles } from '@playfield/messaging';
import { DataSource } from 'typeorm';
import { SettingsService } from './settings.service';

@Controller()
export class SettingsController {
  constructor(
    private readonly bus: Bus,
    private readonly db: DataSource,
    private readonly settings: SettingsService,
  ) {}

  @Handles(createGameSettings)
  async create({ id, max_players }: Input<typeof createGameSettings>): Promise<GameSettings> {
    await this.db.query('INSERT INTO games (id, max_players) VALUES ($1, $2)', [id, max_players]);
    return this.settings.get(id);
  }

  /** Everything else that this service keeps for a game hangs on this row. */
  @Consumes(gameDeleted)
  async onDeleted({ game_id }: Payload<typeof gameDeleted>, { tx }: Delivery): Promise<void> {
    await tx.query('DELETE FROM games WHERE id = $1', [game_id]);
  }

  @Handles(getGameSettings)
  get({ id }: Input<typeof getGameSettings>): Promise<GameSettings> {
    return this.settings.get(id);
  }

  @Handles(findGameHosting)
  async findHosting({
    ids,
  }: Input<typeof findGameHosting>): Promise<Output<typeof findGameHosting>> {
    const sql = 'SELECT id, hosted, open_hosting, max_players FROM games WHERE id = ANY ($1)';
    return { items: await rows(this.db, sql, [ids]) };
  }

  @Handles(readGameSettings)
  async read({ game }: Input<typeof readGameSettings>, caller: Caller): Promise<GameSettings> {
    const { id } = await this.bus.call(resolveGame, { game, to: 'view' }, caller);
    return this.settings.get(id);
  }

  @Handles(updateGameSettings)
  async update(
    { game, ...changes }: Input<typeof updateGameSettings>,
    caller: Caller,
  ): Promise<GameSettings> {
    const { id } = await this.bus.call(resolveGame, { game, to: 'manage' }, caller);
    await this.settings.update(id, changes, caller);
    return this.settings.get(id);
  }
}
