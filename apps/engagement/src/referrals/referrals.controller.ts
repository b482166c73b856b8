import { Controller } from '@nestjs/common';
import {
  applyReferralCode,
  type Caller,
  getReferralEarnings,
  type Input,
  listGameReferrals,
  listReferralOffers,
  listReferrals,
  type Output,
  type Page,
  type PlayerPage,
  type Referral,
  type Tenant,
  type TenantPlayer,
} from '@playfield/contracts';
import { Handles } from '@playfield/messaging';
import { DataSource } from 'typeorm';
import { newestFirst } from '../lists/newest-first';
import { Tenants } from '../tenants/tenants';
import { CampaignKind } from './campaign.kind';
import { presentReferral } from './referral-row';
import { ReferralsService } from './referrals.service';

const OF_GAME = 'SELECT * FROM referrals WHERE game_id = $1';

@Controller()
export class ReferralsController {
  constructor(
    private readonly campaigns: CampaignKind,
    private readonly db: DataSource,
    private readonly referrals: ReferralsService,
    private readonly tenants: Tenants,
  ) {}

  @Handles(listReferralOffers)
  async offers(input: Tenant, caller: Caller): Promise<Output<typeof listReferralOffers>> {
    const game = await this.tenants.resolve(input, caller, 'view');
    return { items: await this.campaigns.offers(game.id) };
  }

  @Handles(applyReferralCode)
  async apply(input: Input<typeof applyReferralCode>, caller: Caller): Promise<Referral> {
    return this.referrals.apply(await this.tenants.player(input, caller, 'play'), input.code);
  }

  @Handles(listReferrals)
  async listOwn(input: PlayerPage, caller: Caller): Promise<Page<Referral>> {
    const { game, id } = await this.tenants.player(input, caller, 'view');
    return newestFirst(
      this.db,
      `${OF_GAME} AND referrer_id = $2`,
      [game.id, id],
      input,
      presentReferral,
    );
  }

  @Handles(listGameReferrals)
  async list(input: Input<typeof listGameReferrals>, caller: Caller): Promise<Page<Referral>> {
    const game = await this.tenants.managed(input, caller);
    return newestFirst(this.db, OF_GAME, [game.id], input, presentReferral);
  }

  @Handles(getReferralEarnings)
  async earnings(input: TenantPlayer, caller: Caller): Promise<Output<typeof getReferralEarnings>> {
    return this.referrals.earnings(await this.tenants.player(input, caller, 'view'));
  }
}
