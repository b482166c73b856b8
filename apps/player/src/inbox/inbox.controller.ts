import { Controller } from '@nestjs/common';
import {
  getInboxState,
  INBOX_DAYS,
  type InboxMessage,
  type InboxState,
  type Input,
  listInbox,
  longId,
  markInboxRead,
  type Nothing,
  type Output,
  type Page,
  readCursor,
  readInboxAfter,
  toPage,
  type UserCaller,
} from '@playfield/contracts';
import { firstRow, rows } from '@playfield/database';
import { Handles } from '@playfield/messaging';
import { Clock, Every } from '@playfield/service';
import { DataSource } from 'typeorm';

const CATCH_UP_BATCH = 100;

type MessageRow = Omit<InboxMessage, 'created_at'> & { readonly created_at: Date };

const OWN_MESSAGES = `SELECT id, type, from_user_id, data, id <= read_id AS read, created_at
  FROM inboxes JOIN inbox_messages USING (user_id) WHERE user_id = $1`;

@Controller()
export class InboxController {
  constructor(
    private readonly clock: Clock,
    private readonly db: DataSource,
  ) {}

  @Handles(listInbox)
  async list(
    { unread, limit, cursor }: Input<typeof listInbox>,
    { userId }: UserCaller,
  ): Promise<Page<InboxMessage>> {
    const messages = await rows<MessageRow>(
      this.db,
      `${OWN_MESSAGES} AND id < $2 ${unread ? 'AND id > read_id' : ''} ORDER BY id DESC LIMIT $3`,
      [userId, readCursor(cursor, longId) ?? Number.MAX_SAFE_INTEGER, limit + 1],
    );
    return toPage(messages, limit, ({ id }) => id, present);
  }

  @Handles(readInboxAfter)
  async readAfter(
    { after }: Input<typeof readInboxAfter>,
    { userId }: UserCaller,
  ): Promise<Output<typeof readInboxAfter>> {
    const messages = await rows<MessageRow>(
      this.db,
      `${OWN_MESSAGES} AND id > $2 ORDER BY id LIMIT $3`,
      [userId, after, CATCH_UP_BATCH],
    );
    return { items: messages.map(present), more: messages.length === CATCH_UP_BATCH };
  }

  @Handles(getInboxState)
  async state(_: Nothing, { userId }: UserCaller): Promise<InboxState> {
    const state = await firstRow<InboxState>(
      this.db,
      `SELECT last_id, (SELECT count(*) FROM inbox_messages WHERE user_id = $1 AND id > read_id) AS unread
       FROM inboxes WHERE user_id = $1`,
      [userId],
    );
    return state ?? { last_id: 0, unread: 0 };
  }

  @Handles(markInboxRead)
  async markRead({ up_to }: Input<typeof markInboxRead>, caller: UserCaller): Promise<InboxState> {
    await this.db.query(
      'UPDATE inboxes SET read_id = greatest(read_id, least($2, last_id)) WHERE user_id = $1',
      [caller.userId, up_to],
    );
    return this.state({}, caller);
  }

  @Every(3_600)
  async pruneOld(): Promise<void> {
    await this.db.query('DELETE FROM inbox_messages WHERE created_at < $1', [
      this.clock.after(-INBOX_DAYS * 86_400),
    ]);
  }
}

function present(message: MessageRow): InboxMessage {
  return { ...message, created_at: message.created_at.toISOString() };
}
