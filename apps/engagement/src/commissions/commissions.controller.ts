import { Controller } from '@nestjs/common';
import {
  type Caller,
  type Commission,
  type Input,
  listCommissions,
  listOwnCommissions,
  type Page,
  type PageRequest,
  type PlayerPage,
} from '@playfield/contracts';
import { Handles } from '@playfield/messaging';
import { DataSource } from 'typeorm';
import { accountById } from '../affiliates/account';
import { newestFirst } from '../lists/newest-first';
import { type Player, Tenants } from '../tenants/tenants';
import { presentCommission } from './commission-row';

@Controller()
export class CommissionsController {
  constructor(
    private readonly db: DataSource,
    private readonly tenants: Tenants,
  ) {}

  @Handles(listCommissions)
  async list(input: Input<typeof listCommissions>, caller: Caller): Promise<Page<Commission>> {
    const game = await this.tenants.managed(input, caller);
    const { user_id } = await accountById(this.db, game.id, input.id);
    return this.page({ game, id: user_id }, input);
  }

  @Handles(listOwnCommissions)
  async listOwn(input: PlayerPage, caller: Caller): Promise<Page<Commission>> {
    return this.page(await this.tenants.player(input, caller, 'view'), input);
  }

  private page({ game, id }: Player, request: PageRequest): Promise<Page<Commission>> {
    return newestFirst(
      this.db,
      `SELECT *, (SELECT referee_id FROM referrals WHERE id = referral_id)
       FROM commissions WHERE user_id = $1 AND game_id = $2`,
      [id, game.id],
      request,
      presentCommission,
    );
  }
}
