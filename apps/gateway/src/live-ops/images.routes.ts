import {
  type Asset,
  assetId,
  discardUpload,
  DomainError,
  fieldError,
  getAsset,
  hasCode,
  holds,
  lookUpGames,
  nothing,
  updateAsset,
} from '@playfield/contracts';
import { publicUrlOf, Settings } from '@playfield/service';
import { open } from '../access/access';
import { AssetFiles } from '../files/asset-files';
import { AssetsClient } from '../files/assets-client';
import { FileForm } from '../files/file-form';
import type { Exchange, Route } from '../routing/route';
import { apiRoute } from './api-route';

const FOLDER = '/uploads/images';
const MAX_IMAGE_BYTES = 32 * 2 ** 20;

const EXTENSIONS: Readonly<Record<string, string>> = {
  'image/png': 'png',
  'image/apng': 'png',
  'image/jpeg': 'jpg',
  'image/gif': 'gif',
  'image/webp': 'webp',
  'image/avif': 'avif',
  'image/bmp': 'bmp',
  'image/x-icon': 'ico',
  'image/svg+xml': 'svg',
};

export const imageRoutes: Route[] = [
  apiRoute('POST', '/images', {
    status: 201,
    address: nothing,
    handle: async (_, exchange) => {
      const asset = await FileForm.read(exchange.request, MAX_IMAGE_BYTES, async (form) => {
        await checkRunsAGame(exchange);
        return store(exchange, form);
      }).catch((error: unknown) => {
        throw hasCode(error, 'UNSUPPORTED_MEDIA_TYPE')
          ? fieldError('INVALID_INPUT', 'file', error.message)
          : error;
      });
      const name = nameOf(asset);
      const path = `${FOLDER}/${name}`;
      return {
        name,
        path,
        url: publicUrlOf(exchange.get(Settings)) + path,
        content_type: asset.mimetype,
      };
    },
  }),
  {
    method: 'GET',
    path: `${FOLDER}/{filename}`,
    allow: open,
    handle: async (exchange) => {
      const { filename } = exchange.request.params as { filename: string };
      const id = assetId.safeParse(filename.split('.')[0]).data;
      const asset = id && (await exchange.bus.call(getAsset, { id }, exchange.caller));
      if (!asset || nameOf(asset) !== filename)
        throw new DomainError('NOT_FOUND', 'There is no such image.');
      return exchange.get(AssetFiles).send(exchange, asset.id, 'file');
    },
  },
];

async function checkRunsAGame({ bus, caller }: Exchange): Promise<void> {
  if (holds(caller, 'moderate')) return;
  const { items } = await bus.call(lookUpGames, { authored: true, limit: 1 }, caller);
  if (items.length === 0)
    throw new DomainError(
      'FORBIDDEN',
      'Only staff and the authors of games may upload images here.',
    );
}

/** It is private until its bytes have shown it to be an image. */
async function store({ bus, caller, get }: Exchange, form: FileForm): Promise<Asset> {
  const asset = await get(AssetsClient).upload<Asset>('/files', await form.file(), caller);
  try {
    await form.finish();
    if (nameOf(asset)) return await bus.call(updateAsset, { id: asset.id, public: true }, caller);
    const kinds = [...new Set(Object.values(EXTENSIONS))].join(', ');
    throw fieldError(
      'INVALID_INPUT',
      'file',
      `file is ${asset.mimetype}, and must be an image: ${kinds}.`,
    );
  } catch (error) {
    await bus.call(discardUpload, { id: asset.id }, caller).catch(() => undefined);
    throw error;
  }
}

function nameOf({ id, mimetype }: Asset): string | undefined {
  const extension = EXTENSIONS[mimetype];
  return extension && `${id}.${extension}`;
}
