import { createHash, randomUUID } from 'node:crypto';
import { asUpload, sharedSite, sqlAs, uniqueName } from '@playfield/testing';
import { Client } from 'minio';
import sharp from 'sharp';

export const sha256Of = (bytes) => createHash('sha256').update(bytes).digest('hex');

export const bytesOf = async (response) => Buffer.from(await (await response).arrayBuffer());

/** An image that no other test has uploaded. */
export function picture(width = 800, height = 400) {
  return sharp({ create: { width, height, channels: 3, background: 'teal' } })
    .withExif({ IFD0: { ImageDescription: randomUUID() } })
    .png()
    .toBuffer();
}

export function upload(user, bytes = randomUUID(), name = 'file.bin', fields = {}) {
  return user.api.assets.upload({ file: asUpload(Buffer.from(bytes), name), ...fields });
}

export function newWork(author, fields = {}) {
  return author.api.catalog.createContent({ name: uniqueName('Work'), published: true, ...fields });
}

/** Adds a revision of files given by their paths. */
export async function revise(author, { id }, files = {}, fields = {}) {
  const assets = await Promise.all(
    Object.entries(files).map(async ([path, bytes]) => ({
      path,
      asset_id: (await upload(author, bytes)).id,
      type_name: path.startsWith('preview') ? 'preview' : null,
    })),
  );
  return author.api.catalog.addRevision({ id, assets, ...fields });
}

/** Gives a function that lists what the shared platform's bucket holds of an asset, also once it is gone. */
export async function watchStorage(assetId) {
  const site = sharedSite();
  const { s3Endpoint, s3AccessKey, s3SecretKey, s3Bucket, s3Region } = site.settings;
  const { hostname, port } = new URL(s3Endpoint);
  const s3 = new Client({
    endPoint: hostname,
    port: Number(port),
    useSSL: false,
    region: s3Region,
    accessKey: s3AccessKey,
    secretKey: s3SecretKey,
  });
  const [{ folder }] = await sqlAs(
    site,
    'assets',
    `SELECT kind || 's/' || blob_id || '/' AS folder FROM assets a JOIN blobs b ON b.id = blob_id WHERE a.id = $1`,
    [assetId],
  );
  return async () => {
    const objects = await s3.listObjectsV2(s3Bucket, folder, true).toArray();
    return objects.map(({ name }) => name.slice(folder.length)).sort();
  };
}
