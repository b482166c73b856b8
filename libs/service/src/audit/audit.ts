import { Inject, Injectable } from '@nestjs/common';
import { actAudited, type AuditedAct, type Caller, type ServiceName } from '@playfield/contracts';
import { Outbox } from '@playfield/messaging';
import type { EntityManager } from 'typeorm';
import { SERVICE_NAME } from '../boot/runtime.module';

export interface Act {
  /** Such as `board.delete`. */
  readonly action: `${string}.${string}`;
  readonly target: readonly [type: string, id: string | number];
  /** Name a user by id only, and only here or as the target, so that an erasure finds them. */
  readonly details?: Record<string, unknown>;
}

/** Writes to the audit log from any service: an act is logged if, and only if, it commits. */
@Injectable()
export class Audit {
  constructor(
    @Inject(SERVICE_NAME) private readonly service: ServiceName,
    private readonly outbox: Outbox,
  ) {}

  record(tx: EntityManager, caller: Caller, { action, target, details = {} }: Act): Promise<void> {
    const act: AuditedAct = {
      service: this.service,
      action,
      actor: { kind: caller.kind, id: idOfCaller(caller) },
      target: { type: target[0], id: String(target[1]) },
      details,
      ip: caller.ip ?? null,
    };
    return this.outbox.publish(tx, actAudited, act, caller);
  }
}

export function idOfCaller(caller: Caller): string | null {
  switch (caller.kind) {
    case 'user':
      return caller.userId;
    case 'player':
      return caller.playerId;
    case 'backend':
      return String(caller.keyId);
    case 'server':
      return String(caller.serverId);
    default:
      return null;
  }
}
