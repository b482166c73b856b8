import { Injectable } from '@nestjs/common';
import {
  addGamemode,
  type Caller,
  DomainError,
  fieldError,
  type GameSettings,
  gameSettingsChanged,
  getContent,
  type Input,
  type Label,
  supportFlag,
  type updateGameSettings,
} from '@playfield/contracts';
import { lock } from '@playfield/database';
import { Bus, Signals } from '@playfield/messaging';
import { Audit } from '@playfield/service';
import { DataSource, IsNull, Not } from 'typeorm';
import { Game, GameSupport } from './game.entity';

type Changes = Omit<Input<typeof updateGameSettings>, 'game'>;

@Injectable()
export class SettingsService {
  constructor(
    private readonly audit: Audit,
    private readonly bus: Bus,
    private readonly db: DataSource,
    private readonly signals: Signals,
  ) {}

  async get(id: number): Promise<GameSettings> {
    const [game, rows] = await Promise.all([
      this.db.manager.findOneBy(Game, { id }),
      this.db.manager.find(GameSupport, { where: { game_id: id }, order: { id: 'ASC' } }),
    ]);
    if (!game) throw new DomainError('NOT_FOUND', `There is no game ${id}.`);
    const off = rows.filter(({ enabled }) => !enabled).map(({ flag }) => flag);
    const flags = supportFlag.options.map((flag) => [flag, !off.includes(flag)]);
    return {
      ...game,
      supports: Object.fromEntries(flags) as GameSettings['supports'],
      character_content_ids: rows.flatMap(({ content_id }) => content_id ?? []),
    };
  }

  async update(game_id: number, changes: Changes, caller: Caller): Promise<void> {
    const { supports = {}, character_content_ids: characters, modes: names, ...columns } = changes;
    await Promise.all((characters ?? []).map((id) => this.checkIsCharacter(id, caller)));
    const modes = names && (await this.labelsOf(names, caller));

    await this.db.transaction(async (tx) => {
      await lock(tx, `settings:${game_id}`);
      await tx.update(Game, game_id, { id: game_id, ...columns, modes });
      await tx.query(
        `INSERT INTO game_supports (game_id, flag, enabled)
         SELECT $1, key, value::boolean FROM json_each_text($2)
         ON CONFLICT (game_id, flag) WHERE content_id IS NULL DO UPDATE SET enabled = excluded.enabled`,
        [game_id, JSON.stringify(supports)],
      );
      if (characters) {
        await tx.delete(GameSupport, { game_id, content_id: Not(IsNull()) });
        await tx.query(
          `INSERT INTO game_supports (game_id, flag, content_id)
           SELECT $1, 'character', unnest($2::integer[])`,
          [game_id, [...new Set(characters)]],
        );
      }
      await this.audit.record(tx, caller, {
        action: 'game.update_settings',
        target: ['game', game_id],
        details: columns,
      });
    });
    this.signals.send(gameSettingsChanged, { game_id });
  }

  private async checkIsCharacter(id: number, caller: Caller): Promise<void> {
    const { type } = await this.bus.call(getContent, { id }, caller);
    if (type === 'character') return;
    throw fieldError(
      'INVALID_INPUT',
      'character_content_ids',
      `Content ${id} is of type ${type}, not character.`,
    );
  }

  private async labelsOf(names: string[], caller: Caller): Promise<Label[]> {
    const labels = new Map<number, Label>();
    for (const name of names) {
      const label = await this.bus.call(addGamemode, { name }, caller);
      labels.set(label.id, label);
    }
    return [...labels.values()];
  }
}
