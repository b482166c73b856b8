import { Controller } from '@nestjs/common';
import {
  contentDeleted,
  contentRestricted,
  findOwned,
  getContent,
  ifNotFound,
  ownershipEnded,
  type Payload,
} from '@playfield/contracts';
import { Bus, Consumes, type Delivery } from '@playfield/messaging';
import type { EntityManager } from 'typeorm';
import { ProfileRecord } from '../profiles/profile.entity';

/** Takes content off characters and profiles when its user may no longer use it. */
@Controller()
export class LostContentController {
  constructor(private readonly bus: Bus) {}

  @Consumes(ownershipEnded)
  async onOwnershipEnded(
    { content_id, user_id }: Payload<typeof ownershipEnded>,
    { tx, caller }: Delivery,
  ): Promise<void> {
    // They may have got it back since.
    const { items } = await this.bus.call(
      findOwned,
      { user_id, content_ids: [content_id] },
      caller,
    );
    if (items.length > 0) return;
    await takeOff(tx, content_id, user_id);

    const asModel = { user_id, model_id: content_id };
    if (!(await tx.existsBy(ProfileRecord, asModel))) return;
    const content = await this.bus.call(getContent, { id: content_id }, caller).catch(ifNotFound);
    if (!content?.open_source) await tx.update(ProfileRecord, asModel, { model_id: null });
  }

  @Consumes(contentRestricted)
  async onRestricted(
    { content_id, restricted }: Payload<typeof contentRestricted>,
    { tx }: Delivery,
  ): Promise<void> {
    if (restricted) await withdraw(tx, content_id);
  }

  @Consumes(contentDeleted)
  onDeleted({ content_id }: Payload<typeof contentDeleted>, { tx }: Delivery): Promise<void> {
    return withdraw(tx, content_id);
  }
}

async function withdraw(tx: EntityManager, contentId: number): Promise<void> {
  await takeOff(tx, contentId, null);
  await tx.query('UPDATE profiles SET model_id = NULL WHERE model_id = $1', [contentId]);
  await tx.query('UPDATE teams SET home_map_id = NULL WHERE home_map_id = $1', [contentId]);
}

/** Off one user's characters, or off everyone's. */
async function takeOff(tx: EntityManager, contentId: number, userId: string | null): Promise<void> {
  const theirs = '($2::uuid IS NULL OR characters.user_id = $2)';
  const joined = `USING characters WHERE characters.id = character_id AND ${theirs}`;
  for (const sql of [
    `UPDATE characters SET content_id = NULL WHERE content_id = $1 AND ${theirs}`,
    `DELETE FROM character_properties ${joined} AND related_content_id = $1`,
    `DELETE FROM worn_items ${joined} AND worn_items.content_id = $1`,
  ]) {
    await tx.query(sql, [contentId, userId]);
  }
}
