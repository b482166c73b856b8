import { openAsBlob } from 'node:fs';
import { basename, join } from 'node:path';
import { type Manifest, MANIFEST_FILE, toDependencies } from '@playfield/formats';
import type { Client, Schema } from '@playfield/sdk';
import { SetupError } from '@playfield/service';
import { connect, type ConnectionFlags } from '../connection/connection';
import { type LocalFile, localFiles } from './local-files';
import { Project } from './project';

const TYPES_BY_MEDIA: Readonly<Record<string, LocalFile['type']>> = {
  image: 'image',
  audio: 'sound',
  model: 'mesh',
};
const SYNCED = ['name', 'description', 'published', 'privacy', 'open_source'] as const;

interface PushFlags extends ConnectionFlags {
  readonly dir: string;
  readonly notes?: string;
  readonly dryRun?: boolean;
}

interface Stored {
  readonly asset_id: string | null;
  readonly mimetype: string;
}

export async function push(flags: PushFlags): Promise<void> {
  const project = new Project(flags.dir);
  const manifest = await project.manifest();
  if (!manifest?.name || !manifest.version) {
    throw new SetupError(
      `${join(flags.dir, MANIFEST_FILE)} must give a name and a version, as in {"name": "Bricks", "type": "texture", "version": "1.0.0"}.`,
    );
  }
  const { name, version, type } = manifest;
  const files = await localFiles(flags.dir, manifest);
  if (flags.dryRun) return console.log(JSON.stringify({ ...manifest, files }, null, 2));

  const api = connect(flags);
  const content = manifest.id
    ? await api.catalog.getContent({ id: manifest.id })
    : await api.catalog.createContent({ name, type });
  const { id } = content;
  // Saved at once, so that a push that fails further on is not followed by a second content.
  if (!manifest.id) await project.saveManifest({ id, published: true, ...manifest });
  if (!content.mine.editable)
    throw new SetupError(`You are no author of content ${id}. Remove "id" to publish your own.`);

  const { assets, uploads } = await storeFiles(api, id, flags.dir, files);
  const dependencies = toDependencies(manifest.dependencies);
  const revision = await api.catalog.addRevision({
    id,
    version,
    notes: flags.notes,
    assets,
    dependencies,
  });
  const { open_source } = await syncFields(
    api,
    content,
    manifest.id ? manifest : { published: true, ...manifest },
  );

  console.log(
    `Pushed ${name} ${revision.version} as content ${id}: ${files.length} files, ${uploads} uploaded.`,
  );
  if (!revision.released) console.log('Others get it once a moderator has approved it.');
  if (!open_source)
    console.log('Only its owners can pull it. Set "open_source": true to let anyone.');
}

/** Uploads only the bytes that neither the last revision nor the user's own assets have. */
async function storeFiles(
  api: Client,
  id: number,
  folder: string,
  files: LocalFile[],
): Promise<{ assets: (Omit<LocalFile, 'sha256'> & { asset_id: string })[]; uploads: number }> {
  const [last] = (await api.catalog.listRevisions({ id, limit: 1 })).items;
  const known = new Map<string, Stored>(last?.assets.map((file) => [file.sha256, file]));
  const assets = [];
  let uploads = 0;
  for (const { sha256, ...file } of files) {
    let { asset_id, mimetype = '' } = known.get(sha256) ?? {};
    if (!asset_id) {
      const [own] = (await api.assets.list({ sha256, limit: 1 })).items;
      ({ id: asset_id, mimetype } = own ?? (await upload(api, join(folder, file.path), sha256)));
      if (!own) uploads++;
    }
    assets.push({ type: TYPES_BY_MEDIA[mimetype.replace(/\/.*/, '')], ...file, asset_id });
  }
  return { assets, uploads };
}

async function upload(api: Client, path: string, sha256: string): Promise<Schema<'Asset'>> {
  const asset = await api.assets.upload({
    file: new File([await openAsBlob(path)], basename(path)),
  });
  if (asset.sha256 === sha256) return asset;
  throw new SetupError(`${path} changed while it was pushed. Push again.`);
}

/** Only what differs is sent, since a co-author may not so much as name the terms of sale. */
async function syncFields(
  api: Client,
  content: Schema<'Content'>,
  manifest: Manifest,
): Promise<Schema<'Content'>> {
  const changed = SYNCED.filter((field) => (manifest[field] ?? content[field]) !== content[field]);
  if (changed.length === 0) return content;
  const changes = Object.fromEntries(changed.map((field) => [field, manifest[field]]));
  return api.catalog.updateContent({ ...changes, id: content.id });
}
