import { createHash } from 'node:crypto';
import { type ArchiveRecord, DomainError } from '@playfield/contracts';
import {
  archiveSlug,
  factsOf,
  identify,
  isCurated,
  objectsOf,
  type Release,
  safeName,
  shelfOf,
} from '@playfield/formats';
import { SetupError } from '@playfield/service';
import { bytesAt, fileNameOf } from '../download';
import { azureStore } from './azure-store';
import { davStore } from './dav-store';
import { b2Endpoint, s3Store } from './s3-store';
import type { Store } from './store';
import {
  FILE_KINDS,
  type FileKind,
  type StoreSetting,
  storeSetting,
  variableOf,
} from './store-flags';

/** A kind of file that goes to `nop` has none. */
export type Stores = Partial<Record<FileKind, Store>>;

export function openStores(flags: object): Stores {
  return Object.fromEntries(FILE_KINDS.map((kind) => [kind, openStore(flags, kind)]));
}

/** Gives the copy's link, once reading it back from there has given the same bytes. */
export async function copyTo(store: Store, name: string, location: string): Promise<string> {
  const { sha1, size } = await identify(location);
  await store.put({ name, location, size });
  const url = store.urlOf(name);
  const hash = createHash('sha1');
  for await (const chunk of bytesAt(url, undefined, store.headers)) hash.update(chunk);
  if (hash.digest('hex') === sha1) return url;
  throw new DomainError(
    'UNAVAILABLE',
    `The copy at ${url} differs from the file, so it is not linked.`,
  );
}

/** Where a file or an attachment of an entry lies in a store, and in a local mirror. */
export function storedName({ type, hash, record }: Release, file: ArchiveRecord): string {
  if (!isCurated(type)) return `${shelfOf(type, hash, record)}/${fileNameOf(file)}`;
  const { game, name } = factsOf(type, record);
  const folder = [game, type === 'GAMETYPE' ? 'GameTypes' : 'Managed', archiveSlug(name)];
  return [...folder, String(file['hash']).slice(0, 8), fileNameOf(file)].map(safeName).join('/');
}

/** A link that was marked as missing comes back as good. */
export function addDownload(file: ArchiveRecord, url: string, direct: boolean = true): void {
  const others = objectsOf(file['downloads']).filter((download) => download['url'] !== url);
  file['downloads'] = [...others, { url, direct, state: 'OK' }];
}

function openStore(flags: object, kind: FileKind): Store | undefined {
  const given = (name: StoreSetting): string | undefined => storeSetting(flags, name, kind);
  const type = given('store')?.toLowerCase() ?? 'nop';
  const needed = (name: StoreSetting): string => {
    const value = given(name);
    if (value) return value;
    throw new SetupError(
      `The ${type} store of ${kind} needs --${name}, --${name}-${kind} or ${variableOf(name)}.`,
    );
  };
  switch (type) {
    case 'nop':
      return undefined;
    case 'dav':
      return davStore(needed('dav-url'));
    case 's3':
      return s3Store({
        flag: type,
        accessKey: needed('s3-key'),
        secretKey: needed('s3-secret'),
        bucket: needed('s3-bucket'),
        endpoint: given('s3-endpoint') ?? 'https://s3.amazonaws.com',
        region: given('s3-region'),
        template: given('s3-url'),
      });
    case 'b2':
      return s3Store({
        flag: type,
        accessKey: needed('b2-acc'),
        secretKey: needed('b2-key'),
        bucket: needed('b2-bucket'),
        ...b2Endpoint(needed('b2-endpoint')),
        template: given('b2-url'),
      });
    case 'az':
      return azureStore({
        account: needed('az-acc'),
        container: needed('az-container'),
        signature: needed('az-sas'),
        endpoint: given('az-endpoint') ?? 'blob.core.windows.net',
      });
    default:
      throw new SetupError(`There is no store "${type}". Choose nop, dav, s3, az or b2.`);
  }
}
