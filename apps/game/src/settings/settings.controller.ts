import { Controller } from '@nestjs/common';
import {
  type Caller,
  createGameSettings,
  type GameSettings,
  getGameSettings,
  type Input,
  readGameSettings,
  resolveGame,
  updateGameSettings,
} from '@playfield/contracts';
import { Bus, Handles } from '@playfield/messaging';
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

  @Handles(getGameSettings)
  get({ id }: Input<typeof getGameSettings>): Promise<GameSettings> {
    return this.settings.get(id);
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
