import { Injectable } from '@nestjs/common';
import { ERASED_USER_ID, inboxGrew } from '@playfield/contracts';
import { afterCommit, onlyRow } from '@playfield/database';
import { Signals } from '@playfield/messaging';
import type { EntityManager } from 'typeorm';

export interface Letter {
  readonly type:
    'friend_request' | 'friend_accepted' | 'team_invitation' | 'trade' | 'gift' | 'reward';
  /** Name a user only here, so that an erasure finds them. */
  readonly from?: string;
  readonly data?: Record<string, unknown>;
}

@Injectable()
export class PostmanService {
  constructor(private readonly signals: Signals) {}

  /**
   * Puts a message in an inbox as part of a transaction. The inbox's row stays locked until the
   * commit, so ids become visible in order, and a reader that catches up can skip none.
   */
  async deliver(
    tx: EntityManager,
    user_id: string,
    { type, from, data = {} }: Letter,
  ): Promise<void> {
    if (user_id === ERASED_USER_ID) return;
    const { id } = await onlyRow<{ id: number }>(
      tx,
      `WITH inbox AS (
         INSERT INTO inboxes (user_id, last_id) VALUES ($1, 1)
         ON CONFLICT (user_id) DO UPDATE SET last_id = inboxes.last_id + 1 RETURNING last_id
       )
       INSERT INTO inbox_messages (user_id, id, type, from_user_id, data)
       SELECT $1, last_id, $2, $3, $4 FROM inbox RETURNING id`,
      [user_id, type, from, data],
    );
    afterCommit(tx, () => this.signals.send(inboxGrew, { user_id, last_id: id }));
  }
}
