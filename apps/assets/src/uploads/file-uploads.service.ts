import { Readable } from 'node:stream';
import { Injectable } from '@nestjs/common';
import type { Asset, UserCaller } from '@playfield/contracts';
import { Storage } from '@playfield/storage';
import { DataSource } from 'typeorm';
import { blobKey, type BlobRef } from '../blobs/blob-keys';
import { mediaTypeOf } from '../inspection/media-type';
import { type Picture, Pictures } from '../inspection/pictures';
import { present, viewableAsset } from '../library/asset-rows';
import { IntakeService } from './intake.service';

/** Takes in a file of any type. */
@Injectable()
export class FileUploadsService {
  constructor(
    private readonly db: DataSource,
    private readonly intake: IntakeService,
    private readonly pictures: Pictures,
    private readonly storage: Storage,
  ) {}

  receive(bytes: Readable, originalname: string, caller: UserCaller): Promise<Asset> {
    return this.intake.hold(bytes, caller, async (upload) => {
      const mimetype = await mediaTypeOf(upload.path);
      const picture = await this.pictures.read(upload, mimetype);
      const id = await this.intake.store(
        {
          kind: 'file',
          upload,
          fields: { originalname, mimetype, charged_bytes: upload.size },
          addDerived: async (blob) => picture && this.addPicture(blob, picture),
        },
        caller,
      );
      return present(await viewableAsset(this.db, id, caller), caller);
    });
  }

  private async addPicture(blob: BlobRef, { width, height, thumbnail }: Picture): Promise<void> {
    if (thumbnail)
      await this.storage.put(
        blobKey(blob, 'thumbnail'),
        Readable.from([thumbnail]),
        thumbnail.length,
      );
    await this.db.query(
      'UPDATE blobs SET width = $2, height = $3, thumbnail_size = $4 WHERE id = $1',
      [blob.id, width, height, thumbnail?.length],
    );
  }
}
