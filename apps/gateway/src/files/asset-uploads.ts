import { Injectable } from '@nestjs/common';
import {
  type Asset,
  ASSET_LIMITS,
  assetLabels,
  type Caller,
  discardUpload,
  DomainError,
  ERROR_STATUS,
  updateAsset,
  validate,
} from '@playfield/contracts';
import { Bus } from '@playfield/messaging';
import type { FastifyRequest } from 'fastify';
import type { z } from 'zod';
import { AssetsClient } from './assets-client';
import { FileForm } from './file-form';

const TRUTHS: Readonly<Record<string, boolean>> = {
  true: true,
  on: true,
  1: true,
  false: false,
  0: false,
};

/** Takes a file from a form to the assets service. */
@Injectable()
export class AssetUploads {
  constructor(
    private readonly assets: AssetsClient,
    private readonly bus: Bus,
  ) {}

  receive(request: FastifyRequest, caller: Caller): Promise<Asset> {
    return FileForm.read(request, ASSET_LIMITS.fileBytes, async (form) => {
      const file = await form.file();
      // A wrong field that came before the file is refused without waiting for it.
      labelsOf(form);
      const asset = await this.assets.upload<Asset>('/files', file, caller);
      try {
        await form.finish();
        const labels = labelsOf(form);
        if (Object.keys(labels).length === 0) return asset;
        return await this.bus.call(updateAsset, { ...labels, id: asset.id }, caller);
      } catch (error) {
        await this.discard(asset.id, caller);
        throw error;
      }
    });
  }

  /** Drops an upload if the call that should keep it is refused, but not if it may have gone through. */
  unlessRefused<Result>(id: string, caller: Caller, keep: () => Promise<Result>): Promise<Result> {
    return keep().catch(async (error: unknown) => {
      if (error instanceof DomainError && ERROR_STATUS[error.code] < 500)
        await this.discard(id, caller);
      throw error;
    });
  }

  async discard(id: string, caller: Caller): Promise<void> {
    await this.bus.call(discardUpload, { id }, caller).catch(() => undefined);
  }
}

/** A form holds only text, and sends the fields that were left empty too. */
function labelsOf({ fields }: FileForm): z.output<typeof assetLabels> {
  const given = Object.fromEntries([...fields].filter(([, value]) => value !== ''));
  const truth = TRUTHS[String(given['public']).toLowerCase()];
  return validate(assetLabels, truth === undefined ? given : { ...given, public: truth });
}
