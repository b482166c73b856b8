import { Controller, Inject, type OnModuleInit } from '@nestjs/common';
import { ModuleRef } from '@nestjs/core';
import {
  type Caller,
  ERASED_USER_ID,
  exportPersonalData,
  type Input,
  type Output,
  type Payload,
  sweepErasedUser,
  userErased,
} from '@playfield/contracts';
import { firstRow } from '@playfield/database';
import { Consumes, type Delivery, Handles, UNSENT } from '@playfield/messaging';
import { DataSource, type EntityManager } from 'typeorm';
import { SERVICE_NAME } from '../boot/runtime.module';
import { PersonalData } from './personal-data';

/** Every service's part in exporting and erasing a user. */
@Controller()
export class PrivacyController implements OnModuleInit {
  private data!: PersonalData;

  constructor(
    @Inject(SERVICE_NAME) private readonly service: string,
    private readonly db: DataSource,
    private readonly modules: ModuleRef,
  ) {}

  onModuleInit(): void {
    try {
      this.data = this.modules.get(PersonalData, { strict: false });
    } catch {
      throw new Error(
        `The ${this.service} service does not say what it holds on users. Provide PersonalData in its module.`,
      );
    }
  }

  @Handles(exportPersonalData)
  async export({
    user_id,
    position,
  }: Input<typeof exportPersonalData>): Promise<Output<typeof exportPersonalData>> {
    const names = Object.keys(this.data.sections);
    const section = position?.section ?? names[0] ?? '';
    const page = await this.data.sections[section]?.(user_id, position?.after);
    if (!page) return { section: null, records: [], next: null };

    const { records, next: after } = page;
    if (after !== undefined) return { section, records, next: { section, after } };
    const following = names[names.indexOf(section) + 1];
    return { section, records, next: following ? { section: following } : null };
  }

  @Consumes(userErased)
  onErased({ user_id }: Payload<typeof userErased>, { tx, caller }: Delivery): Promise<void> {
    return this.data.erase(user_id, tx, caller);
  }

  @Handles(sweepErasedUser)
  sweep(
    { user_id }: Input<typeof sweepErasedUser>,
    caller: Caller,
  ): Promise<Output<typeof sweepErasedUser>> {
    return this.db.transaction(async (tx) => {
      const waiting = `SELECT true FROM outbox WHERE ${UNSENT} AND strpos(envelope, $1) > 0 LIMIT 1`;
      const clear = !(await firstRow(tx, waiting, [user_id]));
      await this.data.erase(user_id, tx, caller);
      await anonymiseParkedEvents(tx, user_id);
      return { clear };
    });
  }
}

/** A parked event may concern others too, so it stays to be replayed, without this user. */
async function anonymiseParkedEvents(tx: EntityManager, userId: string): Promise<void> {
  await tx.query(
    `DELETE FROM parked_events
     WHERE $1 IN (envelope -> 'payload' ->> 'user_id', envelope -> 'payload' -> 'actor' ->> 'id')`,
    [userId],
  );
  await tx.query(
    `UPDATE parked_events
     SET envelope = replace(envelope::text, $1, $2)::json, error = replace(error, $1, $2)
     WHERE strpos(envelope::text || error, $1) > 0`,
    [userId, ERASED_USER_ID],
  );
}
