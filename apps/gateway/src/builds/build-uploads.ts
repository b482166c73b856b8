import { Injectable } from '@nestjs/common';
import {
  addVersion,
  BUILD_LIMITS,
  type Caller,
  discardUpload,
  type GameVersion,
  hasCode,
  resolveGame,
  type StoredBuild,
} from '@playfield/contracts';
import { Bus } from '@playfield/messaging';
import type { FastifyRequest } from 'fastify';
import { AssetsClient } from '../files/assets-client';
import { FileForm } from '../files/file-form';

/** Takes a zip from a form to the assets service, and makes it a game's next version. */
@Injectable()
export class BuildUploads {
  constructor(
    private readonly assets: AssetsClient,
    private readonly bus: Bus,
  ) {}

  publish(game: string, request: FastifyRequest, caller: Caller): Promise<GameVersion> {
    return FileForm.read(request, BUILD_LIMITS.zipBytes, async (form) => {
      await this.bus.call(resolveGame, { game, to: 'manage' }, caller);
      const build = await this.assets.upload<StoredBuild>('/builds', await form.file(), caller);
      return this.addVersion(game, build, caller);
    });
  }

  private async addVersion(game: string, build: StoredBuild, caller: Caller): Promise<GameVersion> {
    try {
      return await this.bus.call(addVersion, { game, ...build }, caller);
    } catch (error) {
      // After any other failure the version may exist. If it does not, the sweep takes the build.
      if (hasCode(error, 'NOT_FOUND', 'FORBIDDEN', 'CONFLICT'))
        await this.bus.call(discardUpload, { id: build.asset_id }, caller).catch(() => undefined);
      throw error;
    }
  }
}
