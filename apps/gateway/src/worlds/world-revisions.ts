import { Injectable } from '@nestjs/common';
import {
  addRevision,
  type Asset,
  type Caller,
  configureOption,
  type Content,
  createContent,
  createWorld,
  deleteContent,
  deleteWorld,
  discardUpload,
  fieldError,
  getContent,
  getRevision,
  getWorld,
  hasCode,
  ifNotFound,
  locateFile,
  type Revision,
  serialId,
  systemCaller,
  updateWorld,
  type World,
  worldAddress,
} from '@playfield/contracts';
import { Bus } from '@playfield/messaging';
import { z } from 'zod';
import { AssetsClient } from '../files/assets-client';
import { WorldDocuments } from './world-documents';

const FILE_NAME = 'world.json';

export const publication = worldAddress.extend({
  ...addRevision.input.pick({ version: true, notes: true }).shape,
  content_id: serialId
    .optional()
    .describe('By default the one that it was last published as, or else a new one'),
});

export const worldSource = createWorld.input.extend({
  from: z
    .object({ content_id: serialId, number: serialId })
    .optional()
    .describe('A revision that has a file of the type `world`'),
  configure: configureOption,
});

/** Moves worlds into and out of the catalog. A step that fails takes back the ones before it. */
@Injectable()
export class WorldRevisions {
  constructor(
    private readonly assets: AssetsClient,
    private readonly bus: Bus,
    private readonly documents: WorldDocuments,
  ) {}

  async publish(
    { id, content_id, ...notes }: z.output<typeof publication>,
    caller: Caller,
  ): Promise<Revision> {
    const { bus } = this;
    const world = await bus.call(getWorld, { id }, caller);
    const known = content_id ?? (await this.lastContentOf(world, caller));
    const { body } = await this.documents.export({ id, configure: false }, caller);
    const asset = await this.assets
      .upload<Asset>('/files', { name: FILE_NAME, body }, caller)
      .finally(() => body.destroy());

    let created: Content | undefined;
    let revision: Revision;
    try {
      const fields = {
        name: world.name,
        type: 'world',
        parent_id: world.game_id,
        published: true,
      } as const;
      const target = known ?? (created = await bus.call(createContent, fields, caller)).id;
      revision = await bus.call(
        addRevision,
        { id: target, ...notes, assets: [{ asset_id: asset.id, type: 'world' }] },
        caller,
      );
    } catch (error) {
      // After a timeout the revision may be there, and need both.
      if (hasCode(error, 'TIMEOUT')) throw error;
      if (created) await bus.call(deleteContent, { id: created.id }, caller).catch(() => undefined);
      await bus.call(discardUpload, { id: asset.id }, caller).catch(() => undefined);
      throw error;
    }
    await bus.call(updateWorld, { id, content_id: revision.content_id }, caller);
    return revision;
  }

  async create(
    { from, configure, ...fields }: z.output<typeof worldSource>,
    caller: Caller,
  ): Promise<World> {
    const assetId = from && (await this.locate(from.content_id, from.number, caller));
    const world = await this.bus.call(createWorld, fields, caller);
    if (!assetId) return world;
    let file;
    try {
      file = await this.assets.send(
        { method: 'GET', path: `/files/${assetId}`, query: { part: 'file' } },
        systemCaller(caller),
      );
      return await this.documents.import({ id: world.id, configure }, file, caller);
    } catch (error) {
      file?.destroy();
      await this.bus.call(deleteWorld, { id: world.id }, caller).catch(() => undefined);
      throw error;
    }
  }

  private async lastContentOf(
    { content_id: id }: World,
    caller: Caller,
  ): Promise<number | undefined> {
    return id === null
      ? undefined
      : (await this.bus.call(getContent, { id }, caller).catch(ifNotFound))?.id;
  }

  /** Fails unless the caller may have the file. */
  private async locate(id: number, number: number, caller: Caller): Promise<string> {
    const { assets } = await this.bus.call(getRevision, { id, number }, caller);
    const file = assets.find(({ type }) => type === 'world');
    if (!file)
      throw fieldError('INVALID_INPUT', 'from', 'That revision has no file of the type world.');
    return (
      await this.bus.call(locateFile, { id, number, index: file.index, counts: true }, caller)
    ).asset_id;
  }
}
