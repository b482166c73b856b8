import { Readable } from 'node:stream';
import { json } from 'node:stream/consumers';
import type { MultipartFile } from '@fastify/multipart';
import { Injectable } from '@nestjs/common';
import {
  addVersion,
  BUILD_LIMITS,
  type Caller,
  discardBuild,
  DomainError,
  fieldError,
  type GameVersion,
  hasCode,
  resolveGame,
  type StoredBuild,
} from '@playfield/contracts';
import { Bus } from '@playfield/messaging';
import type { FastifyRequest } from 'fastify';
import { AssetsClient } from './assets-client';

/** Takes a zip from a form to the assets service, and makes it a game's next version. */
@Injectable()
export class BuildUploads {
  constructor(
    private readonly assets: AssetsClient,
    private readonly bus: Bus,
  ) {}

  async publish(game: string, request: FastifyRequest, caller: Caller): Promise<GameVersion> {
    try {
      await this.bus.call(resolveGame, { game, to: 'manage' }, caller);
      const build = await this.store(await findFile(request), caller);
      return await this.addVersion(game, build, caller);
    } finally {
      // A browser shows no answer until it has sent everything.
      request.raw.unpipe().resume();
    }
  }

  private async store(part: MultipartFile, caller: Caller): Promise<StoredBuild> {
    const response = await this.assets.send(
      {
        method: 'POST',
        path: '/builds',
        query: { name: part.filename.toWellFormed().replaceAll('\0', '').slice(0, 255) },
        headers: { 'content-type': 'application/zip' },
        body: Readable.from(wholeFile(part), { objectMode: false }),
      },
      caller,
    );
    return (await json(response)) as StoredBuild;
  }

  private async addVersion(game: string, build: StoredBuild, caller: Caller): Promise<GameVersion> {
    try {
      return await this.bus.call(addVersion, { game, ...build }, caller);
    } catch (error) {
      // After any other failure the version may exist, and then it needs its bytes.
      if (hasCode(error, 'NOT_FOUND', 'FORBIDDEN')) {
        await this.bus.call(discardBuild, build, caller).catch(() => undefined);
      }
      throw error;
    }
  }
}

async function findFile(request: FastifyRequest): Promise<MultipartFile> {
  if (!request.isMultipart()) {
    const message = 'Send the zip as multipart/form-data, in the field "file".';
    throw new DomainError('UNSUPPORTED_MEDIA_TYPE', message);
  }
  try {
    const parts = request.files({ limits: { fileSize: BUILD_LIMITS.zipBytes } });
    for (let next = await parts.next(); !next.done; next = await parts.next()) {
      if (next.value.fieldname === 'file') return next.value;
      next.value.file.resume();
    }
  } catch (error) {
    throw brokenForm(error);
  }
  throw fieldError('INVALID_INPUT', 'file', 'file is required: the zip of the game.');
}

/** The parser ends a file that is over the limit as if it were whole. */
async function* wholeFile({ file }: MultipartFile): AsyncGenerator<Buffer> {
  try {
    for await (const chunk of file) {
      if (file.truncated) break;
      yield chunk as Buffer;
    }
  } catch (error) {
    throw brokenForm(error);
  }
  if (file.truncated) {
    throw new DomainError(
      'PAYLOAD_TOO_LARGE',
      `The zip is over ${BUILD_LIMITS.zipBytes / 2 ** 30} GiB.`,
    );
  }
}

function brokenForm(error: unknown): DomainError {
  return new DomainError('INVALID_INPUT', `The form cannot be read: ${(error as Error).message}.`);
}
