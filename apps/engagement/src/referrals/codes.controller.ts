import { Controller } from '@nestjs/common';
import {
  type Caller,
  createReferralCode,
  deleteReferralCode,
  DomainError,
  type Input,
  listReferralCodes,
  type Nothing,
  type Page,
  type ReferralCode,
  type TenantPlayer,
} from '@playfield/contracts';
import { firstRow, lock, type Queryable, rows } from '@playfield/database';
import { Handles } from '@playfield/messaging';
import { Clock } from '@playfield/service';
import { DataSource } from 'typeorm';
import { type Player, Tenants } from '../tenants/tenants';
import { addCode, type CodeRow, presentCode } from './codes';

const MAX_CODES_PER_PLAYER = 20;

@Controller()
export class CodesController {
  constructor(
    private readonly clock: Clock,
    private readonly db: DataSource,
    private readonly tenants: Tenants,
  ) {}

  @Handles(createReferralCode)
  async create(input: Input<typeof createReferralCode>, caller: Caller): Promise<ReferralCode> {
    const player = await this.tenants.player(input, caller, 'play');
    return this.db.transaction(async (tx) => {
      await lock(tx, `codes:${player.game.id}:${player.id}`);
      if ((await codesOf(tx, player)).length >= MAX_CODES_PER_PLAYER) {
        throw new DomainError(
          'CONFLICT',
          `A player can have at most ${MAX_CODES_PER_PLAYER} codes. Delete one first.`,
        );
      }
      return presentCode(await addCode(tx, player, input, this.clock.now()));
    });
  }

  @Handles(listReferralCodes)
  async list(input: TenantPlayer, caller: Caller): Promise<Page<ReferralCode>> {
    const codes = await codesOf(this.db, await this.tenants.player(input, caller, 'view'));
    return { items: codes.map(presentCode), next_cursor: null };
  }

  @Handles(deleteReferralCode)
  async remove(input: Input<typeof deleteReferralCode>, caller: Caller): Promise<Nothing> {
    const { game, id } = await this.tenants.player(input, caller, 'view');
    const removed = await firstRow(
      this.db,
      `DELETE FROM referral_codes
       WHERE game_id = $1 AND code = $2 AND user_id = $3 AND affiliate_id IS NULL RETURNING true`,
      [game.id, input.code, id],
    );
    if (removed) return {};
    throw new DomainError(
      'NOT_FOUND',
      `The player has no code ${input.code} to withdraw. An affiliate's code goes with its account.`,
    );
  }
}

function codesOf(db: Queryable, { game, id }: Player): Promise<CodeRow[]> {
  return rows(
    db,
    'SELECT * FROM referral_codes WHERE user_id = $1 AND game_id = $2 ORDER BY created_at, code',
    [id, game.id],
  );
}
