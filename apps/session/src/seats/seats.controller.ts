import { Controller } from '@nestjs/common';
import {
  contentDeleted,
  DomainError,
  endSession,
  type Input,
  type Nothing,
  type Payload,
  type ServerCaller,
  type UserCaller,
} from '@playfield/contracts';
import { Consumes, type Delivery, Handles } from '@playfield/messaging';
import { DataSource } from 'typeorm';
import { SeatsService } from './seats.service';
import { Session } from './session.entity';

@Controller()
export class SeatsController {
  constructor(
    private readonly db: DataSource,
    private readonly seats: SeatsService,
  ) {}

  @Handles(endSession)
  async end({ id }: Input<typeof endSession>, caller: UserCaller | ServerCaller): Promise<Nothing> {
    const own =
      caller.kind === 'user' ? { id, user_id: caller.userId } : { id, server_id: caller.serverId };
    if (!(await this.db.manager.existsBy(Session, own)))
      throw new DomainError('NOT_FOUND', `You have no session ${id}.`);
    await this.seats.endWhere('id = $1', [id], 'left', caller);
    return {};
  }

  @Consumes(contentDeleted)
  async onDelete(
    { content_id, type }: Payload<typeof contentDeleted>,
    { tx, caller }: Delivery,
  ): Promise<void> {
    if (type === 'game')
      await this.seats.endWhere('game_id = $1', [content_id], 'server_gone', caller, tx);
  }
}
