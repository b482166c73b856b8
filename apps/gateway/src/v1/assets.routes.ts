import * as ops from '@playfield/contracts';
import { z } from 'zod';
import { anyone, privilege, user } from '../access/access';
import { AssetFiles } from '../files/asset-files';
import { AssetUploads } from '../files/asset-uploads';
import { composedRoute } from '../routing/composed-route';
import { type Route, route } from '../routing/route';

const publish = privilege('publish');

function bytesRoute(part: ops.AssetPart, name: string, summary: string): Route {
  return composedRoute('GET', `/v1/assets/{id}/${part}`, {
    allow: anyone,
    docs: {
      name,
      summary,
      input: ops.assetAddress.extend({
        token: z.string().max(2_048).optional().describe('Of a signed link'),
        download: z.boolean().optional().describe('Have a browser save what it could show'),
      }),
      output: z.file(),
      errors: ['NOT_FOUND', 'FORBIDDEN'],
    },
    handle: ({ id, token }, exchange) => exchange.get(AssetFiles).send(exchange, id, part, token),
  });
}

export const assetRoutes: Route[] = [
  {
    method: 'POST',
    path: '/v1/assets',
    allow: publish,
    status: 201,
    docs: {
      name: 'assets.upload',
      summary: 'Upload a file of any type; it is private unless you say otherwise',
      input: ops.assetLabels.extend({ file: z.file() }),
      output: ops.asset,
      errors: ['PAYLOAD_TOO_LARGE', 'QUOTA_EXCEEDED'],
    },
    handle: ({ request, caller, get }) => get(AssetUploads).receive(request, caller),
  },
  route('GET', '/v1/assets', ops.listAssets, { allow: user }),
  route('GET', '/v1/me/quota', ops.getQuota, { allow: user }),
  route('GET', '/v1/assets/{id}', ops.getAsset, { allow: anyone }),
  route('PATCH', '/v1/assets/{id}', ops.updateAsset, { allow: publish }),
  route('DELETE', '/v1/assets/{id}', ops.deleteAsset, { allow: user, status: 204 }),
  route('POST', '/v1/assets/{id}/restore', ops.restoreAsset, { allow: publish }),
  bytesRoute('file', 'assets.download', "Get an asset's bytes, whole or by Range"),
  bytesRoute('thumbnail', 'assets.thumbnail', "Get an image's thumbnail, a WebP"),
  composedRoute('POST', '/v1/assets/{id}/links', {
    allow: user,
    status: 201,
    docs: {
      name: 'assets.createLink',
      summary: 'Make a short-lived link to an asset, which works without a token',
      input: ops.linkRequest.extend(ops.assetAddress.shape),
      output: ops.signedLink,
      errors: ['NOT_FOUND'],
    },
    handle: async ({ id, expires_in }, { bus, caller, get }) => {
      const { originalname, thumbnail_path } = await bus.call(ops.getAsset, { id }, caller);
      const asset = { asset_id: id, name: originalname, has_thumbnail: thumbnail_path !== null };
      return get(AssetFiles).link(asset, expires_in);
    },
  }),
];
