import {
  lstat,
  mkdir,
  readdir,
  readFile,
  readlink,
  rm,
  symlink,
  utimes,
  writeFile,
} from 'node:fs/promises';
import { join, sep } from 'node:path';
import { comparePaths, INDEX_FILE, joinPath, targetPath, treePathFault } from '@playfield/formats';
import { counted } from '@playfield/pages';
import type { Client, Schema } from '@playfield/sdk';
import { SetupError } from '@playfield/service';
import { clientFor, type ConnectionFlags } from '../connection/connection';
import { hashFile } from '../content/hash-file';
import { REDIRECTS_FILE } from './local-tree';
import { eachInParallel, saveChecked, wholeTree } from './transfers';

type Entry = Schema<'TreeEntry'>;

export async function exportTree(folder: string, flags: ConnectionFlags): Promise<void> {
  const api = clientFor(flags);
  const entries = (await wholeTree(api)).sort((a, b) => comparePaths(a.path, b.path));
  const ofKind = (wanted: Entry['kind']): Entry[] => entries.filter(({ kind }) => kind === wanted);
  const place = (path: string): string => join(folder, path);
  checkPaths(entries);
  await claim(folder);

  const moves = ofKind('redirect').map(({ path, link }) => [
    path,
    targetPath(path, link?.target ?? ''),
  ]);
  await replace(place(REDIRECTS_FILE), `${JSON.stringify(Object.fromEntries(moves), null, 2)}\n`);
  // From the top down, so that nothing is ever written through a link that an earlier export left.
  for (const { path } of ofKind('directory').slice(1)) {
    if (!(await lstat(place(path)).catch(() => undefined))?.isDirectory()) {
      await rm(place(path), { force: true });
      await mkdir(place(path));
    }
  }
  await eachInParallel(ofKind('directory'), 'directories', ({ path }) =>
    writeIndex(api, folder, path),
  );

  const failures: string[] = [];
  const attempt = (entry: Entry, work: Promise<void>): Promise<unknown> =>
    work.catch((error: Error) => {
      if (error instanceof SetupError) throw error;
      failures.push(`${JSON.stringify(entry.path)}: ${error.message}`);
    });
  await eachInParallel(ofKind('file'), 'files', (file) =>
    attempt(file, writeBytes(api, place(file.path), file)),
  );
  for (const link of ofKind('link')) await attempt(link, writeLink(place(link.path), link));

  if (failures.length > 0) throw new SetupError(`These were left out:\n${failures.join('\n')}`);
  const [files, links] = [
    counted(ofKind('file').length, 'file'),
    counted(ofKind('link').length, 'link'),
  ];
  console.log(`${folder} holds the tree: ${files} and ${links}.`);
}

/** The platform's word is not taken for where to write. */
function checkPaths(entries: Entry[]): void {
  const seen = new Set<string>();
  for (const { path, kind, link } of entries.filter((entry) => entry.path !== '')) {
    const fault = treePathFault(path) ?? (sep !== '/' && path.includes(sep) && `holds a ${sep}`);
    if (fault) throw new SetupError(`The path ${JSON.stringify(path)} ${fault}.`);
    if (link) targetPath(path, link.target);
    const folded = path.toLowerCase();
    if (kind === 'redirect' || kind === 'missing') continue;
    if (seen.has(folded) && process.platform !== 'linux')
      throw new SetupError(
        `"${path}" differs from another path only in letter case. Export on Linux.`,
      );
    seen.add(folded);
  }
}

async function claim(folder: string): Promise<void> {
  const names = await mkdir(folder, { recursive: true }).then(
    () => readdir(folder),
    (error: Error) => Promise.reject(new SetupError(`${folder} cannot be made: ${error.message}`)),
  );
  if (names.length > 0 && !names.includes(REDIRECTS_FILE))
    throw new SetupError(
      `${folder} is neither empty nor an earlier export. Choose another folder.`,
    );
}

async function writeIndex(api: Client, folder: string, path: string): Promise<void> {
  const { index, index_modified_at } = await api.tree.get({ path });
  if (index === null) return;
  const target = join(folder, joinPath(path, INDEX_FILE));
  await replace(target, index);
  await date(target, index_modified_at);
}

async function writeBytes(
  api: Client,
  target: string,
  { path, sha256, modified_at }: Entry,
): Promise<void> {
  const isThere =
    (await lstat(target).catch(() => undefined))?.isFile() && (await hashFile(target)) === sha256;
  if (!isThere) {
    const { body } = await api.tree.download({ path });
    await saveChecked(body as AsyncIterable<Uint8Array>, target, sha256);
  }
  await date(target, modified_at);
}

async function writeLink(target: string, { link }: Entry): Promise<void> {
  if (!link || (await readlink(target).catch(() => undefined)) === link.target) return;
  await rm(target, { force: true });
  await symlink(link.target, target, link.kind === 'file' ? 'file' : 'dir');
}

async function replace(target: string, text: string): Promise<void> {
  if ((await readFile(target, 'utf8').catch(() => undefined)) === text) return;
  await rm(target, { force: true });
  await writeFile(target, text);
}

async function date(target: string, time: string | null): Promise<void> {
  if (time) await utimes(target, new Date(time), new Date(time));
}
