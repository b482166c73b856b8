import { join } from 'node:path';
import { type Health, required, type Settings, SetupError } from '@playfield/service';
import { FolderStorage, S3Storage, type Storage } from '@playfield/storage';

export async function openStorage(settings: Settings, health: Health): Promise<Storage> {
  const storage = await (settings.s3Endpoint
    ? openS3(settings.s3Endpoint, settings)
    : FolderStorage.open(join(settings.data, 'assets')));
  health.dependsOn('storage', () => storage.check());
  return storage;
}

function openS3(endpoint: string, settings: Settings): Promise<Storage> {
  return S3Storage.open({
    endpoint,
    accessKey: required(settings, 's3AccessKey'),
    secretKey: required(settings, 's3SecretKey'),
    bucket: settings.s3Bucket,
    region: settings.s3Region,
  }).catch(({ message, code }: NodeJS.ErrnoException) => {
    throw new SetupError(
      `The S3 server at ${endpoint} cannot be used (${message || code}). Check PLAYFIELD_S3_ENDPOINT and its keys.`,
    );
  });
}
