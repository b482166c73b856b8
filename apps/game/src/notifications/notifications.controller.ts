import { Controller } from '@nestjs/common';
import {
  type Caller,
  createNotification,
  deleteNotification,
  DomainError,
  getNotification,
  type Input,
  listNotifications,
  type Nothing,
  type Notification,
  NOTIFICATION_LIMITS,
  type NotificationAddress,
  type NotificationDraft,
  type Page,
  type RenderedNotification,
  renderNotification,
  replaceNotification,
} from '@playfield/contracts';
import { firstRow } from '@playfield/database';
import { Handles } from '@playfield/messaging';
import { type Act, Audit, Clock } from '@playfield/service';
import { DataSource, type EntityManager } from 'typeorm';
import { GameAccess } from '../access/game-access.service';
import { checkModule } from '../modules/check-module';
import { lockGame } from '../settings/lock-game';
import { chooseLanguage } from './choose-language';
import { fill } from './macros';
import { readNotification, readNotifications, replaceDescriptions } from './notification-rows';
import { checkNotification } from './notification-rules';

@Controller()
export class NotificationsController {
  constructor(
    private readonly access: GameAccess,
    private readonly audit: Audit,
    private readonly clock: Clock,
    private readonly db: DataSource,
  ) {}

  @Handles(listNotifications)
  async list(query: Input<typeof listNotifications>, caller: Caller): Promise<Page<Notification>> {
    return readNotifications(this.db, await this.gameToRead(query.game, caller), query);
  }

  @Handles(getNotification)
  async get({ game, id }: NotificationAddress, caller: Caller): Promise<Notification> {
    return readNotification(this.db, await this.gameToRead(game, caller), id);
  }

  @Handles(renderNotification)
  async render(
    input: Input<typeof renderNotification>,
    caller: Caller,
  ): Promise<RenderedNotification> {
    const { id, name, descriptions, entries } = await this.get(input, caller);
    const { language = '', description = '' } = chooseLanguage(descriptions, input.language) ?? {};
    const rendered = entries.map((entry) => {
      const { time_second, image, login } = entry;
      return { time_second, image, login, text: fill(description, entry) };
    });
    return { id, name, language, entries: rendered };
  }

  @Handles(createNotification)
  create(
    { game, ...draft }: Input<typeof createNotification>,
    caller: Caller,
  ): Promise<Notification> {
    return this.change('notification.create', game, caller, async (tx, gameId) => {
      const { perGame } = NOTIFICATION_LIMITS;
      const created = await firstRow<{ id: number }>(
        tx,
        `INSERT INTO notifications (game_id, name, variables, entries, created_at, updated_at)
         SELECT $1, '', '{}', '[]', $2, $2 WHERE (SELECT count(*) FROM notifications WHERE game_id = $1) < $3
         RETURNING id`,
        [gameId, this.clock.now(), perGame],
      );
      if (created) return this.write(tx, gameId, created.id, draft);
      throw new DomainError(
        'CONFLICT',
        `A game may have ${perGame} notifications. Delete some first.`,
      );
    });
  }

  @Handles(replaceNotification)
  replace(
    { game, id, ...draft }: Input<typeof replaceNotification>,
    caller: Caller,
  ): Promise<Notification> {
    return this.change('notification.replace', game, caller, async (tx, gameId) => {
      await readNotification(tx, gameId, id);
      return this.write(tx, gameId, id, draft);
    });
  }

  @Handles(deleteNotification)
  async delete({ game, id }: NotificationAddress, caller: Caller): Promise<Nothing> {
    await this.change('notification.delete', game, caller, async (tx, gameId) => {
      const deleted = await readNotification(tx, gameId, id);
      await tx.query('DELETE FROM notifications WHERE id = $1', [id]);
      return deleted;
    });
    return {};
  }

  private async write(
    tx: EntityManager,
    gameId: number,
    id: number,
    draft: NotificationDraft,
  ): Promise<Notification> {
    checkNotification(draft);
    await tx.query(
      'UPDATE notifications SET name = $2, variables = $3, entries = $4, updated_at = $5 WHERE id = $1',
      [id, draft.name, draft.variables, JSON.stringify(draft.entries), this.clock.now()],
    );
    await replaceDescriptions(tx, id, draft.descriptions);
    return readNotification(tx, gameId, id);
  }

  private async gameToRead(game: string, caller: Caller): Promise<number> {
    const { id } = await this.access.visible(game, caller);
    await checkModule(this.db, id, 'notification');
    return id;
  }

  private async change(
    action: Act['action'],
    game: string,
    caller: Caller,
    work: (tx: EntityManager, gameId: number) => Promise<Notification>,
  ): Promise<Notification> {
    const { id } = await this.access.operated(game, caller);
    return this.db.transaction(async (tx) => {
      await lockGame(tx, id);
      await checkModule(tx, id, 'notification');
      const result = await work(tx, id);
      await this.audit.record(tx, caller, {
        action,
        target: ['game', id],
        details: { notification_id: result.id },
      });
      return result;
    });
  }
}
