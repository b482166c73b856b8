import { Controller } from '@nestjs/common';
import {
  type Affiliate,
  type AffiliateLine,
  type Caller,
  clearAffiliateUpline,
  DomainError,
  type GameRef,
  getHierarchyPolicy,
  type Input,
  listDownline,
  listOwnDownline,
  listUpline,
  type Nothing,
  type OffsetRequest,
  type Output,
  setAffiliateUpline,
  setHierarchyPolicy,
  type Tenant,
} from '@playfield/contracts';
import { Handles } from '@playfield/messaging';
import { Audit } from '@playfield/service';
import { DataSource } from 'typeorm';
import { Tenants } from '../tenants/tenants';
import { accountById, accountOf, type AccountRow, presentAccount } from './account';
import { AffiliatesService } from './affiliates.service';
import { type Direction, measure, policyOf, relatives } from './tree';

type Policy = Output<typeof getHierarchyPolicy>;

@Controller()
export class HierarchyController {
  constructor(
    private readonly affiliates: AffiliatesService,
    private readonly audit: Audit,
    private readonly db: DataSource,
    private readonly tenants: Tenants,
  ) {}

  @Handles(getHierarchyPolicy)
  async getPolicy(input: Tenant, caller: Caller): Promise<Policy> {
    const game = await this.tenants.managed(input, caller);
    const policy = await policyOf(this.db, game.id);
    if (!policy)
      throw new DomainError(
        'NOT_FOUND',
        'The game has no hierarchy policy. The first PUT makes it.',
      );
    return { tenant_id: game.slug, ...policy };
  }

  @Handles(setHierarchyPolicy)
  async setPolicy(
    { tenant_id, ...policy }: Input<typeof setHierarchyPolicy>,
    caller: Caller,
  ): Promise<Policy> {
    const game = await this.tenants.managed({ tenant_id }, caller);
    await this.db.transaction(async (tx) => {
      await tx.query(
        'INSERT INTO hierarchy_policies VALUES ($1, $2) ON CONFLICT (game_id) DO UPDATE SET policy = $2',
        [game.id, policy],
      );
      await this.audit.record(tx, caller, {
        action: 'hierarchy_policy.replace',
        target: ['game', game.id],
        details: policy,
      });
    });
    return { tenant_id: game.slug, ...policy };
  }

  @Handles(setAffiliateUpline)
  async place(input: Input<typeof setAffiliateUpline>, caller: Caller): Promise<Affiliate> {
    return this.affiliates.place(
      input.id,
      input.parent_affiliate_id,
      await this.tenants.author(input, caller),
    );
  }

  @Handles(clearAffiliateUpline)
  async detach(input: Input<typeof clearAffiliateUpline>, caller: Caller): Promise<Nothing> {
    await this.affiliates.place(input.id, null, await this.tenants.author(input, caller));
    return {};
  }

  @Handles(listUpline)
  async upline(input: Input<typeof listUpline>, caller: Caller): Promise<AffiliateLine> {
    const game = await this.tenants.managed(input, caller);
    return this.line(await accountById(this.db, game.id, input.id), game, 'up', input);
  }

  @Handles(listDownline)
  async downline(input: Input<typeof listDownline>, caller: Caller): Promise<AffiliateLine> {
    const game = await this.tenants.managed(input, caller);
    return this.line(await accountById(this.db, game.id, input.id), game, 'down', input);
  }

  @Handles(listOwnDownline)
  async ownDownline(input: Input<typeof listOwnDownline>, caller: Caller): Promise<AffiliateLine> {
    const player = await this.tenants.player(input, caller, 'view');
    return this.line(await accountOf(this.db, player), player.game, 'down', input);
  }

  private async line(
    { id }: AccountRow,
    game: GameRef,
    direction: Direction,
    range: OffsetRequest,
  ): Promise<AffiliateLine> {
    const found = await relatives(this.db, id, direction, range);
    const { total } = await measure(this.db, id, direction);
    return {
      items: found.map((row) => ({ ...presentAccount(row, game), level: row.level })),
      total,
    };
  }
}
