import { mkdir, readdir, rm } from 'node:fs/promises';
import { join } from 'node:path';
import { run } from './run';

const env = { ...process.env, LC_ALL: 'C' };

/**
 * Unpacks a package of the machine's own distribution into `folder`, with the libraries that it
 * needs and the machine lacks. This takes no root, and changes nothing on the system.
 */
export async function unpackDebianPackage(name: string, folder: string): Promise<void> {
  const work = join(folder, 'downloads');
  await mkdir(join(work, 'lists/partial'), { recursive: true });
  await mkdir(join(work, 'archives/partial'), { recursive: true });
  const unprivileged = ['-o', 'Debug::NoLocking=true', '-o', `Dir::Cache=${work}`];
  try {
    await download(name, work, unprivileged);
  } catch {
    // The system's package lists may be stale or never fetched, and only root can fetch those.
    const ownLists = [...unprivileged, '-o', `Dir::State::Lists=${join(work, 'lists')}`];
    // A failure here is of one source among several, or else the download reports it.
    await run('apt-get', [...ownLists, 'update'], { env }).catch(() => undefined);
    await download(name, work, ownLists);
  }
  for (const file of await readdir(work)) {
    if (file.endsWith('.deb')) await run('dpkg-deb', ['--extract', join(work, file), folder]);
  }
  await rm(work, { recursive: true });
}

/** The folders of an unpacked package that hold shared libraries. */
export async function libraryFolders(folder: string): Promise<string[]> {
  const found = ['lib', 'usr/lib'].map(async (lib) => {
    const names = await readdir(join(folder, lib)).catch(() => []);
    return names.filter((name) => name.includes('-linux-')).map((name) => join(folder, lib, name));
  });
  return (await Promise.all(found)).flat();
}

async function download(name: string, cwd: string, options: string[]): Promise<void> {
  const plan = await run(
    'apt-get',
    [...options, '--simulate', '--no-install-recommends', 'install', name],
    { env },
  );
  const libraries = [...plan.matchAll(/^Inst (lib\S+)/gm)].flatMap(([, library]) => library ?? []);
  await run('apt-get', [...options, 'download', name, ...libraries], { cwd, env });
}
