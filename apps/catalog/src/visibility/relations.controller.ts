import { Controller } from '@nestjs/common';
import { type Payload, relationChanged } from '@playfield/contracts';
import { Consumes, type Delivery } from '@playfield/messaging';

/** Keeps a copy of friendships and blocks, so that one query can page by them. */
@Controller()
export class RelationsController {
  @Consumes(relationChanged)
  async onChange(
    { user_id, other_id, friends, blocked, version }: Payload<typeof relationChanged>,
    { tx }: Delivery,
  ): Promise<void> {
    await tx.query(
      `INSERT INTO relations (user_id, other_id, friends, blocked, version)
       VALUES ($1, $2, $3, $4, $5), ($2, $1, $3, $4, $5)
       ON CONFLICT (user_id, other_id) DO UPDATE
       SET friends = $3, blocked = $4, version = $5 WHERE relations.version < $5`,
      [...[user_id, other_id].sort(), friends, blocked, version],
    );
  }
}
