import { Controller } from '@nestjs/common';
import {
  type Affiliate,
  applyAsAffiliate,
  type Caller,
  createAffiliate,
  deleteAffiliate,
  getAffiliate,
  getOwnAffiliate,
  type Input,
  listAffiliates,
  type Nothing,
  type Page,
  replaceAffiliate,
  type TenantPlayer,
} from '@playfield/contracts';
import { Handles } from '@playfield/messaging';
import { DataSource } from 'typeorm';
import { newestFirst } from '../lists/newest-first';
import { Tenants } from '../tenants/tenants';
import { accountById, accountOf, type AccountRow, ACCOUNTS } from './account';
import { AffiliatesService } from './affiliates.service';
import { presentAffiliate, presentAffiliates } from './standing';

@Controller()
export class AffiliatesController {
  constructor(
    private readonly affiliates: AffiliatesService,
    private readonly db: DataSource,
    private readonly tenants: Tenants,
  ) {}

  @Handles(createAffiliate)
  async create(input: Input<typeof createAffiliate>, caller: Caller): Promise<Affiliate> {
    return this.affiliates.create(input, await this.tenants.author(input, caller));
  }

  @Handles(applyAsAffiliate)
  async apply(input: Input<typeof applyAsAffiliate>, caller: Caller): Promise<Affiliate> {
    return this.affiliates.apply(
      await this.tenants.player(input, caller, 'play'),
      input.affiliate_code,
    );
  }

  @Handles(replaceAffiliate)
  async replace(input: Input<typeof replaceAffiliate>, caller: Caller): Promise<Affiliate> {
    return this.affiliates.replace(input.id, input, await this.tenants.author(input, caller));
  }

  @Handles(deleteAffiliate)
  async remove(input: Input<typeof deleteAffiliate>, caller: Caller): Promise<Nothing> {
    await this.affiliates.remove(input.id, await this.tenants.author(input, caller));
    return {};
  }

  @Handles(getAffiliate)
  async get(input: Input<typeof getAffiliate>, caller: Caller): Promise<Affiliate> {
    const game = await this.tenants.managed(input, caller);
    return presentAffiliate(this.db, await accountById(this.db, game.id, input.id), game);
  }

  @Handles(getOwnAffiliate)
  async getOwn(input: TenantPlayer, caller: Caller): Promise<Affiliate> {
    const player = await this.tenants.player(input, caller, 'view');
    return presentAffiliate(this.db, await accountOf(this.db, player), player.game);
  }

  @Handles(listAffiliates)
  async list(input: Input<typeof listAffiliates>, caller: Caller): Promise<Page<Affiliate>> {
    const game = await this.tenants.managed(input, caller);
    const { items: accounts, next_cursor } = await newestFirst(
      this.db,
      `SELECT * FROM ${ACCOUNTS} WHERE game_id = $1 AND ($2::text IS NULL OR status = $2)`,
      [game.id, input.status],
      input,
      (account: AccountRow) => account,
    );
    return { items: await presentAffiliates(this.db, accounts, game), next_cursor };
  }
}
