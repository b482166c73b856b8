import { Controller } from '@nestjs/common';
import { getQuota, type Nothing, type UserCaller } from '@playfield/contracts';
import { Handles } from '@playfield/messaging';
import { DataSource } from 'typeorm';
import { type Quota, QuotasService } from './quotas.service';

@Controller()
export class QuotasController {
  constructor(
    private readonly db: DataSource,
    private readonly quotas: QuotasService,
  ) {}

  @Handles(getQuota)
  get(_input: Nothing, caller: UserCaller): Promise<Quota> {
    return this.quotas.of(this.db, caller.userId);
  }
}
