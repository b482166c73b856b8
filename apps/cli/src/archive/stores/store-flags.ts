import { type Command, Option } from 'commander';

export const FILE_KINDS = ['images', 'attachments', 'content'] as const;
export type FileKind = (typeof FILE_KINDS)[number];

const SETTINGS = {
  store: 'nop (the default), dav, s3, az or b2',
  'dav-url': 'a WebDAV folder, with user:password@ if it needs them',
  's3-key': 'the access key id',
  's3-secret': 'its secret',
  's3-bucket': 'a bucket that anyone may read',
  's3-endpoint': 'the root of the S3 API (default: https://s3.amazonaws.com)',
  's3-region': 'if the server does not tell it',
  's3-url': 'the public link, with __BUCKET__ and __NAME__',
  'az-acc': 'the storage account',
  'az-container': 'a container whose blobs anyone may read',
  'az-sas': 'a shared access signature that may write',
  'az-endpoint': "a suffix (default: blob.core.windows.net), or the account's whole URL",
  'b2-acc': 'the key id',
  'b2-key': 'the application key',
  'b2-bucket': 'a public bucket, by its name',
  'b2-endpoint': "the bucket's S3 endpoint, or just its region, such as us-west-002",
  'b2-url': 'the public link, with __BUCKET__ and __NAME__',
};
export type StoreSetting = keyof typeof SETTINGS;

const NOTE = `
Every store flag also comes with -images, -attachments or -content at its end, for that kind of
file alone, and as a variable: --s3-key-images is S3_KEY_IMAGES.`;

export function withStores(command: Command): Command {
  for (const [name, description] of Object.entries(SETTINGS)) {
    command.option(`--${name} <value>`, description);
    for (const kind of FILE_KINDS)
      command.addOption(new Option(`--${name}-${kind} <value>`).hideHelp());
  }
  return command.addHelpText('after', NOTE);
}

/** One kind's own setting comes before the general one, and a flag before its variable. */
export function storeSetting(
  flags: object,
  name: StoreSetting,
  kind: FileKind,
): string | undefined {
  return [`${name}-${kind}`, name]
    .flatMap((flag) => [
      (flags as Record<string, string | undefined>)[new Option(`--${flag}`).attributeName()],
      process.env[variableOf(flag)],
    ])
    .find(Boolean);
}

export function variableOf(flag: string): string {
  return flag.toUpperCase().replaceAll('-', '_');
}
