import { Controller } from '@nestjs/common';
import {
  type Caller,
  CONNECTION_REPORT_SECONDS,
  type Input,
  listFriendsPresent,
  type Nothing,
  type Output,
  type Payload,
  playerJoined,
  playerLeft,
  reportConnections,
  systemCaller,
  type UserCaller,
} from '@playfield/contracts';
import { rows } from '@playfield/database';
import { Consumes, type Delivery, Handles } from '@playfield/messaging';
import { Clock, Every } from '@playfield/service';
import { DataSource } from 'typeorm';
import { friendsOf } from '../relations/pairs';
import { PresenceService } from './presence.service';

@Controller()
export class PresenceController {
  constructor(
    private readonly clock: Clock,
    private readonly db: DataSource,
    private readonly presence: PresenceService,
  ) {}

  @Handles(listFriendsPresent)
  async friendsPresent(_: Nothing, caller: UserCaller): Promise<Output<typeof listFriendsPresent>> {
    const friends = await this.presence.of(await friendsOf(this.db, caller.userId), caller);
    return { items: friends.filter(({ status }) => status !== 'offline') };
  }

  @Handles(reportConnections)
  async report(
    { gateway_id, user_ids, connected }: Input<typeof reportConnections>,
    caller: Caller,
  ): Promise<Output<typeof reportConnections>> {
    if (!connected) {
      await this.endConnections(
        'gateway_id = $1 AND user_id = ANY ($2)',
        [gateway_id, user_ids],
        caller,
      );
      return { inboxes: [] };
    }
    // The outer query sees the table as it was before the insert.
    const arrivals = await rows<{ user_id: string }>(
      this.db,
      `WITH reported AS (
         INSERT INTO connections (user_id, gateway_id, expires_at)
         SELECT DISTINCT unnest($2::uuid[]), $1::uuid, $3::timestamptz ORDER BY 1
         ON CONFLICT (user_id, gateway_id) DO UPDATE SET expires_at = $3 RETURNING user_id
       )
       SELECT user_id FROM reported WHERE NOT EXISTS (SELECT FROM connections WHERE user_id = reported.user_id)`,
      [gateway_id, user_ids, this.clock.after(3 * CONNECTION_REPORT_SECONDS)],
    );
    this.presence.announce(
      arrivals.map(({ user_id }) => user_id),
      caller,
    );
    return {
      inboxes: await rows(
        this.db,
        'SELECT user_id, last_id FROM inboxes WHERE user_id = ANY ($1)',
        [user_ids],
      ),
    };
  }

  @Consumes(playerJoined)
  onJoined({ user_id }: Payload<typeof playerJoined>, { caller }: Delivery): void {
    this.presence.announce([user_id], caller);
  }

  @Consumes(playerLeft)
  onLeft({ user_id }: Payload<typeof playerLeft>, { caller }: Delivery): void {
    this.presence.announce([user_id], caller);
  }

  /** Those of a gateway that died. */
  @Every(5)
  endExpired(): Promise<void> {
    return this.endConnections('expires_at < $1', [this.clock.now()], systemCaller());
  }

  private async endConnections(
    condition: string,
    values: unknown[],
    caller: Caller,
  ): Promise<void> {
    const ended = await rows<{ user_id: string }>(
      this.db,
      `DELETE FROM connections WHERE ${condition} RETURNING user_id`,
      values,
    );
    this.presence.announce(
      ended.map(({ user_id }) => user_id),
      caller,
    );
  }
}
