import { Controller } from '@nestjs/common';
import { InjectRepository } from '@nestjs/typeorm';
import {
  createGameSettings,
  DomainError,
  type GameSettings,
  getGameSettings,
  type Input,
} from '@playfield/contracts';
import { Handles } from '@playfield/messaging';
import { Repository } from 'typeorm';
import { Game } from './game.entity';

@Controller()
export class SettingsController {
  constructor(@InjectRepository(Game) private readonly games: Repository<Game>) {}

  @Handles(createGameSettings)
  async create(settings: Input<typeof createGameSettings>): Promise<GameSettings> {
    await this.games.insert(settings);
    return settings;
  }

  @Handles(getGameSettings)
  async get({ id }: Input<typeof getGameSettings>): Promise<GameSettings> {
    const game = await this.games.findOneBy({ id });
    if (!game) throw new DomainError('NOT_FOUND', `There is no game ${id}.`);
    return { id, max_players: game.max_players };
  }
}
