import { Injectable } from '@nestjs/common';
import type { Caller } from '@playfield/contracts';
import { type Act, Audit, Clock } from '@playfield/service';
import { DataSource, type EntityManager } from 'typeorm';
import { Authority, lockAuthority } from './authority';

export interface StaffAct {
  readonly tx: EntityManager;
  readonly authority: Authority;
  readonly now: Date;
  readonly record: (act: Act) => Promise<void>;
}

/** Runs an act of staff: in one transaction, in its turn, and with the actor's present authority. */
@Injectable()
export class StaffActs {
  constructor(
    private readonly audit: Audit,
    private readonly clock: Clock,
    private readonly db: DataSource,
  ) {}

  run<Result>(caller: Caller, work: (act: StaffAct) => Promise<Result>): Promise<Result> {
    return this.db.transaction(async (tx) => {
      await lockAuthority(tx);
      const now = this.clock.now();
      const authority = await Authority.of(tx, caller, now);
      return work({ tx, authority, now, record: (act) => this.audit.record(tx, caller, act) });
    });
  }
}
