import { Controller } from '@nestjs/common';
import {
  type Caller,
  configChanged,
  connectModule,
  describeGames,
  disconnectModule,
  DomainError,
  type Input,
  listGameModules,
  listModules,
  type LiveOpsModule,
  type Nothing,
  type Output,
  requireModule,
  setGameImage,
} from '@playfield/contracts';
import { firstRow, onlyRow, rows } from '@playfield/database';
import { Handles, Signals } from '@playfield/messaging';
import { Audit } from '@playfield/service';
import { DataSource } from 'typeorm';
import { GameAccess } from '../access/game-access.service';
import { lockGame } from '../settings/lock-game';
import { checkModule } from './check-module';

const MODULES_OF_GAME = `coalesce((
  SELECT json_agg(modules ORDER BY modules.id) FROM modules JOIN game_modules ON module_key = key
  WHERE game_id = games.id), '[]')`;

@Controller()
export class ModulesController {
  constructor(
    private readonly access: GameAccess,
    private readonly audit: Audit,
    private readonly db: DataSource,
    private readonly signals: Signals,
  ) {}

  @Handles(listModules)
  async list(): Promise<Output<typeof listModules>> {
    return { items: await rows(this.db, 'SELECT * FROM modules ORDER BY id') };
  }

  @Handles(listGameModules)
  async listOfGame(
    { game }: Input<typeof listGameModules>,
    caller: Caller,
  ): Promise<Output<typeof listGameModules>> {
    const { items } = await this.describe({ ids: [(await this.access.visible(game, caller)).id] });
    return { items: items[0]?.modules ?? [] };
  }

  @Handles(connectModule)
  async connect(
    { game, module_key }: Input<typeof connectModule>,
    caller: Caller,
  ): Promise<LiveOpsModule> {
    const { id } = await this.access.operated(game, caller);
    return this.db.transaction(async (tx) => {
      await lockGame(tx, id);
      const insert =
        'INSERT INTO game_modules VALUES ($1, $2) ON CONFLICT DO NOTHING RETURNING true';
      if (!(await firstRow(tx, insert, [id, module_key]))) {
        throw new DomainError('CONFLICT', `The module "${module_key}" is connected already.`);
      }
      await this.audit.record(tx, caller, {
        action: 'module.connect',
        target: ['game', id],
        details: { module_key },
      });
      return onlyRow<LiveOpsModule>(tx, 'SELECT * FROM modules WHERE key = $1', [module_key]);
    });
  }

  @Handles(disconnectModule)
  async disconnect(
    { game, module_key }: Input<typeof disconnectModule>,
    caller: Caller,
  ): Promise<Nothing> {
    const { id } = await this.access.operated(game, caller);
    await this.db.transaction(async (tx) => {
      await lockGame(tx, id);
      const remove =
        'DELETE FROM game_modules WHERE game_id = $1 AND module_key = $2 RETURNING true';
      if (!(await firstRow(tx, remove, [id, module_key]))) {
        throw new DomainError('NOT_FOUND', `The module "${module_key}" is not connected.`);
      }
      await this.audit.record(tx, caller, {
        action: 'module.disconnect',
        target: ['game', id],
        details: { module_key },
      });
    });
    this.signals.send(configChanged, { game_id: id });
    return {};
  }

  @Handles(requireModule)
  async require({ game_id, module_key }: Input<typeof requireModule>): Promise<Nothing> {
    await checkModule(this.db, game_id, module_key);
    return {};
  }

  @Handles(describeGames)
  async describe({ ids }: Input<typeof describeGames>): Promise<Output<typeof describeGames>> {
    const sql = `SELECT id, coalesce(url, '') AS image_url, ${MODULES_OF_GAME} AS modules
      FROM games LEFT JOIN game_images ON game_id = id WHERE id = ANY ($1)`;
    return { items: await rows(this.db, sql, [ids]) };
  }

  @Handles(setGameImage)
  async setImage(
    { game, image_url }: Input<typeof setGameImage>,
    caller: Caller,
  ): Promise<Nothing> {
    const { id } = await this.access.operated(game, caller);
    await this.db.transaction(async (tx) => {
      await lockGame(tx, id);
      await tx.query(
        'INSERT INTO game_images VALUES ($1, $2) ON CONFLICT (game_id) DO UPDATE SET url = $2',
        [id, image_url],
      );
      await this.audit.record(tx, caller, { action: 'game.set_image', target: ['game', id] });
    });
    return {};
  }
}
