import { Injectable } from '@nestjs/common';
import {
  addVersion,
  type Asset,
  BUILD_LIMITS,
  type Caller,
  discardUpload,
  fieldError,
  type GameVersion,
  hasCode,
  resolveGame,
  type StoredBuild,
} from '@playfield/contracts';
import { Bus } from '@playfield/messaging';
import type { FastifyRequest } from 'fastify';
import { AssetsClient } from '../files/assets-client';
import { FileForm, type FormFile } from '../files/file-form';

const COVER_FIELD = 'thumbnail';

/** Takes a zip from a form to the assets service, and makes it a game's next version. */
@Injectable()
export class BuildUploads {
  constructor(
    private readonly assets: AssetsClient,
    private readonly bus: Bus,
  ) {}

  fromForm(game: string, request: FastifyRequest, caller: Caller): Promise<GameVersion> {
    return FileForm.read(request, BUILD_LIMITS.zipBytes, (form) =>
      this.publish(game, form.files('file', COVER_FIELD), 'file', caller),
    );
  }

  /** The files are the zip, in `zipField`, and perhaps a `thumbnail`, in either order. */
  async publish(
    game: string,
    files: AsyncIterable<FormFile>,
    zipField: string,
    caller: Caller,
  ): Promise<GameVersion> {
    await this.bus.call(resolveGame, { game, to: 'manage' }, caller);
    let build: StoredBuild | undefined;
    let cover: Asset | undefined;
    try {
      for await (const file of files) {
        if (file.field === zipField ? build : cover)
          throw fieldError('INVALID_INPUT', file.field, `Send one file as ${file.field}.`);
        if (file.field === zipField) build = await this.assets.upload('/builds', file, caller);
        else cover = await this.assets.upload('/files', file, caller);
      }
      if (!build)
        throw fieldError('INVALID_INPUT', zipField, `${zipField} is required, as a file.`);
      if (cover && !cover.thumbnail_path) {
        const message = 'thumbnail must be a PNG, JPEG, GIF, WebP or AVIF picture.';
        throw fieldError('INVALID_INPUT', COVER_FIELD, message);
      }
      return await this.bus.call(addVersion, { game, ...build, cover_asset_id: cover?.id }, caller);
    } catch (error) {
      // After a timeout the version may exist. If it does not, the sweep takes the build.
      if (!hasCode(error, 'TIMEOUT', 'INTERNAL_ERROR', 'UNAVAILABLE'))
        await this.discard([build?.asset_id, cover?.id], caller);
      throw error;
    }
  }

  private async discard(ids: (string | undefined)[], caller: Caller): Promise<void> {
    for (const id of ids) {
      if (id) await this.bus.call(discardUpload, { id }, caller).catch(() => undefined);
    }
  }
}
