import { copyFile, mkdir, rename, rm } from 'node:fs/promises';
import { dirname, join } from 'node:path';
import { isDeepStrictEqual } from 'node:util';
import { type Lock, LOCK_FILE, lockOf, PACKAGES_FOLDER, toDependencies } from '@playfield/formats';
import type { Client } from '@playfield/sdk';
import { SetupError } from '@playfield/service';
import { clientFor, type ConnectionFlags } from '../connection/connection';
import { FileCache } from './file-cache';
import { Project } from './project';

interface PullFlags extends ConnectionFlags {
  readonly dir: string;
  readonly cache: string;
  readonly update?: boolean;
  readonly offline?: boolean;
}

/** Nothing in the folder changes until every file is in the cache and has its hash. */
export async function pull(additions: string[], flags: PullFlags): Promise<void> {
  const project = new Project(flags.dir);
  const [manifest, locked] = [await project.manifest(), await project.lock()];
  const earlier = manifest ? manifest.dependencies : locked?.requires;
  const requires = {
    ...earlier,
    ...Object.fromEntries(additions.map((one) => readAddition(one, earlier))),
  };
  if (!locked && Object.keys(requires).length === 0)
    throw new SetupError('There is nothing to pull. Name some content, as in "pull 12@^1.0".');

  const api = flags.offline ? undefined : clientFor(flags);
  const lock = await chooseVersions(api, requires, flags.update ? undefined : locked);
  const cache = new FileCache(join(flags.cache, 'content'));
  const downloads = await fillCache(api, cache, lock);
  await install(flags.dir, cache, lock);
  await project.saveLock(lock);
  if (additions.length > 0) await project.saveManifest({ ...manifest, dependencies: requires });

  for (const { content_id, name, version } of lock.packages)
    console.log(`${content_id}\t${version}\t${name}`);
  console.log(`Installed ${lock.packages.length} packages; ${downloads} files downloaded.`);
}

function readAddition(text: string, earlier: Lock['requires'] = {}): [string, string] {
  const [, id, range] = /^([1-9]\d{0,8})(?:@(.+))?$/.exec(text) ?? [];
  if (id) return [id, range ?? earlier[id] ?? '*'];
  throw new SetupError(`"${text}" names no content. Give its id, as in 12 or 12@^1.4.`);
}

async function chooseVersions(
  api: Client | undefined,
  ranges: Lock['requires'],
  locked: Lock | undefined,
): Promise<Lock> {
  if (locked && isDeepStrictEqual(locked.requires, ranges)) return locked;
  const requires = toDependencies(ranges);
  if (requires.length === 0) return lockOf([], []);
  if (!api)
    throw new SetupError(`${LOCK_FILE} is missing or out of date. Pull once without --offline.`);
  const prefer = locked?.packages.map(({ revision_id }) => revision_id);
  return lockOf(requires, (await api.catalog.resolve({ requires, prefer })).packages);
}

async function fillCache(api: Client | undefined, cache: FileCache, lock: Lock): Promise<number> {
  let downloads = 0;
  for (const { content_id: id, number, name, version, files } of lock.packages) {
    for (const { index, path, sha256 } of files) {
      if (await cache.has(sha256)) continue;
      const title = `"${path}" of ${name} ${version}`;
      if (!api)
        throw new SetupError(
          `${title} is not in the cache, or is damaged. Pull without --offline.`,
        );
      const response = await api.catalog
        .downloadFile({ id, number, index })
        .catch(({ message }: Error) => {
          throw new SetupError(`${title} cannot be had. ${message}`);
        });
      await cache.add(sha256, response, title);
      downloads++;
    }
  }
  return downloads;
}

async function install(folder: string, cache: FileCache, { packages }: Lock): Promise<void> {
  const [target, staging] = [join(folder, PACKAGES_FOLDER), join(folder, `.${PACKAGES_FOLDER}`)];
  await rm(staging, { recursive: true, force: true });
  await mkdir(staging, { recursive: true });
  for (const { content_id, files } of packages) {
    for (const { path, sha256 } of files) {
      const destination = join(staging, String(content_id), path);
      await mkdir(dirname(destination), { recursive: true });
      await copyFile(cache.pathOf(sha256), destination);
    }
  }
  await rm(target, { recursive: true, force: true });
  await rename(staging, target);
}
