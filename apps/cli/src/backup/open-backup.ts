import { readFile } from 'node:fs/promises';
import { join } from 'node:path';
import { DataSecret, SetupError } from '@playfield/service';
import { hashFile } from '../content/hash-file';
import { inParallel } from './in-parallel';
import {
  ASSETS_FOLDER,
  CHECKSUMS_FILE,
  FORMAT,
  type Manifest,
  MANIFEST_FILE,
  manifestSchema,
  PASSPHRASE_VARIABLE,
  passphraseBox,
} from './manifest';

const CHECKSUM_LINE = /^([\da-f]{64}) {2}((?:[\w-]+\/)*[\w-][\w.-]*)$/;

/** A backup whose every file has been checked. */
export interface Backup {
  readonly folder: string;
  readonly manifest: Manifest;
  readonly secret: DataSecret;
  readonly assetKeys: string[];
}

export async function openBackup(folder: string, passphrase: string | undefined): Promise<Backup> {
  const paths = await checkFiles(folder);
  const given = JSON.parse(await readFile(join(folder, MANIFEST_FILE), 'utf8')) as Manifest;
  if (given.format > FORMAT) throw tooNew();
  const { data: manifest } = manifestSchema.safeParse(given);
  if (!manifest) throw damaged(folder, MANIFEST_FILE);
  const prefix = `${ASSETS_FOLDER}/`;
  const assetKeys = paths.flatMap((path) =>
    path.startsWith(prefix) ? path.slice(prefix.length) : [],
  );
  return { folder, manifest, assetKeys, secret: openSecret(manifest, passphrase) };
}

export function tooNew(): SetupError {
  return new SetupError('A later version of Playfield made this backup. Upgrade, then restore it.');
}

async function checkFiles(folder: string): Promise<string[]> {
  const listing = await readFile(join(folder, CHECKSUMS_FILE), 'utf8').catch(() => {
    throw new SetupError(`${folder} is no backup of Playfield: it has no ${CHECKSUMS_FILE}.`);
  });
  const paths: string[] = [];
  const lines = listing.trim().split(/\r?\n/);
  // The manifest is written last, so a list that was cut short lacks it.
  if (!lines.at(-1)?.endsWith(MANIFEST_FILE)) throw damaged(folder, CHECKSUMS_FILE);
  await inParallel(lines, async (line) => {
    const [, expected, path] = CHECKSUM_LINE.exec(line) ?? [];
    if (!path) throw damaged(folder, CHECKSUMS_FILE);
    if ((await hashFile(join(folder, path)).catch(() => '')) !== expected)
      throw damaged(folder, path);
    paths.push(path);
  });
  return paths;
}

function openSecret({ secret: { value, salt } }: Manifest, passphrase?: string): DataSecret {
  try {
    return new DataSecret(salt ? passphraseBox(passphrase ?? '', salt).open(value) : value);
  } catch {
    throw new SetupError(`Set ${PASSPHRASE_VARIABLE} to the one that this backup was made with.`);
  }
}

function damaged(folder: string, path: string): SetupError {
  return new SetupError(`${join(folder, path)} is missing or damaged. Nothing was restored.`);
}
