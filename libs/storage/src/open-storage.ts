import { join } from 'node:path';
import { required, type Settings, SetupError } from '@playfield/service';
import { FolderStorage } from './folder-storage';
import type { Storage } from './storage';

/** The storage that the settings name. */
export async function openStorage(settings: Settings): Promise<Storage> {
  const endpoint = settings.s3Endpoint;
  if (!endpoint) return FolderStorage.open(join(settings.data, 'assets'));
  const { S3Storage } = await import('./s3-storage');
  return S3Storage.open(
    {
      endpoint,
      accessKey: required(settings, 's3AccessKey'),
      secretKey: required(settings, 's3SecretKey'),
      bucket: settings.s3Bucket,
      region: settings.s3Region,
    },
    settings.s3TimeoutSeconds * 1_000,
  ).catch(({ message, code }: NodeJS.ErrnoException) => {
    throw new SetupError(
      `The S3 server at ${endpoint} cannot be used (${message || code}). Check PLAYFIELD_S3_ENDPOINT and its keys.`,
    );
  });
}
