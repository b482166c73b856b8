import {
  type ClaimedAsset,
  fieldError,
  type RevisionFile,
  SHOWCASE_TYPE_NAMES,
} from '@playfield/contracts';
import { pathClash, pathFault } from '@playfield/formats';

/** A file as its author asks for it. */
export interface WantedFile {
  readonly asset_id: string;
  readonly type: RevisionFile['type'];
  readonly type_name?: string | null;
  readonly path?: string;
  /** Of a build: whether it holds a cover. */
  readonly has_thumbnail?: boolean;
}

/** A row of `revision_assets`. */
export interface FileRow extends Required<WantedFile> {
  readonly index: number;
  readonly mimetype: string;
  readonly filesize: number;
  readonly sha256: string;
}

export function isShowcase({ type_name }: Pick<FileRow, 'type_name'>): boolean {
  return SHOWCASE_TYPE_NAMES.some((name) => name === type_name);
}

/** A build's thumbnail is a file inside it, served with the game. */
export function hasOwnThumbnail({ type, has_thumbnail }: FileRow): boolean {
  return has_thumbnail && type !== 'build';
}

export function layOut(wanted: WantedFile[], assets: ClaimedAsset[]): FileRow[] {
  const byId = new Map(assets.map((asset) => [asset.id, asset]));
  const files = wanted.map((file, index): FileRow => {
    const asset = byId.get(file.asset_id);
    if (!asset) throw new Error(`Asset ${file.asset_id} was not claimed.`);
    const { originalname, mimetype, filesize, sha256, has_thumbnail } = asset;
    const path = (file.path ?? originalname).replaceAll('\\', '/').normalize();
    const fault = pathFault(path);
    if (fault)
      throw fieldError('INVALID_INPUT', `assets.${index}.path`, `The path "${path}" ${fault}.`);
    return { type_name: null, has_thumbnail, ...file, index, path, mimetype, filesize, sha256 };
  });

  const clash = pathClash(files.map(({ path }) => path));
  if (!clash) return files;
  const message = `"${clash[0]}" and "${clash[1]}" cannot both be in a revision. Give one another path.`;
  throw fieldError('INVALID_INPUT', 'assets', message);
}
