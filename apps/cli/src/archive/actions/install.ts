import { existsSync } from 'node:fs';
import { chmod, copyFile, lstat, readdir, utimes, writeFile } from 'node:fs/promises';
import { join } from 'node:path';
import { unescape } from 'node:querystring';
import {
  baseName,
  downloadablesOf,
  extensionOf,
  identify,
  installFolder,
  isInstallerManifest,
  safeName,
  type Submission,
  type UnpackedFile,
} from '@playfield/formats';
import { SetupError } from '@playfield/service';
import { ifAbsent, withTemporaryFile, writeWhole } from '../disk';
import { bytesAt, fileNameOf, obtain } from '../download';
import type { RepositoryFlags } from '../flags';
import { printable } from '../printing';
import { onlyEntryCalled, openRepository } from '../repository/open';
import { submissionAt } from '../submissions';
import { withInspector } from '../with-inspector';

interface ForceFlag {
  readonly force?: boolean;
}

/** Gives the steps of the path that a file goes to, or nothing to leave it out. */
type Placement = (file: UnpackedFile, all: readonly UnpackedFile[]) => string[] | undefined;

export async function unpack(path: string, folder: string, flags: ForceFlag): Promise<void> {
  const submission = await localFile(path);
  await writeOut(submission, folder, flags, ({ path: inner }) => {
    if (inner === submission.path) throw new SetupError(`${path} is no archive.`);
    const steps = inner.split('/').filter((step) => !['', '.', '..'].includes(step));
    return steps[0] === submission.path ? steps.slice(1) : steps;
  });
}

export async function install(
  source: string,
  folder: string,
  flags: RepositoryFlags & ForceFlag,
): Promise<void> {
  await withTemporaryFile(async (location) => {
    let forUt3: boolean | undefined;
    await writeOut(await fetchSource(source, location, flags), folder, flags, ({ path }, all) => {
      forUt3 ??= all.some((file) => ['ut3', 'upk'].includes(extensionOf(file.path)));
      const place = isInstallerManifest(path)
        ? undefined
        : installFolder(extensionOf(path), forUt3);
      return place ? [...place.split('/'), baseName(path)] : undefined;
    });
  });
}

async function fetchSource(
  source: string,
  location: string,
  flags: RepositoryFlags,
): Promise<Submission> {
  if (/^https?:\/\//i.test(source) && URL.canParse(source)) {
    await writeFile(location, bytesAt(source));
    return {
      ...(await identify(location)),
      path: safeName(unescape(baseName(new URL(source).pathname))),
    };
  }
  if (existsSync(source) || !/^[\da-f]{8,40}$/i.test(source)) return localFile(source);
  const entry = await onlyEntryCalled(await openRepository(flags, 'reads'), source);
  const file = downloadablesOf(entry.type, entry.record).at(-1);
  if (!file) throw new SetupError(`${source} has no file to install.`);
  await obtain(entry, file, location);
  return { ...(await identify(location)), path: fileNameOf(file) };
}

function localFile(path: string): Promise<Submission> {
  return submissionAt(path).catch(({ message }: Error) => {
    throw new SetupError(`${path}: ${message}`);
  });
}

function writeOut(
  submission: Submission,
  folder: string,
  { force }: ForceFlag,
  place: Placement,
): Promise<void> {
  return withInspector((inspector) =>
    inspector.unpack(submission, async ({ files, problems }) => {
      for (const problem of problems) console.error(printable(problem));
      const placed = files.flatMap((file) => {
        const steps = file.opened ? undefined : place(file, files);
        return steps?.length ? [{ file, steps }] : [];
      });
      if (placed.length === 0)
        throw new SetupError(`${submission.path} holds no file to put there.`);
      for (const { file, steps } of placed) {
        const target = await asSpeltOnDisk(folder, steps.map(safeName));
        const isKept = !force && (await lstat(target).catch(ifAbsent));
        if (!isKept) await writeWhole(target, (partial) => copyDated(file, partial));
        console.log(printable(isKept ? `${target} exists, and was kept` : target));
      }
    }),
  );
}

/** The games do not tell `Maps` from `maps`, so a second spelling would only hide the first. */
async function asSpeltOnDisk(folder: string, steps: string[]): Promise<string> {
  let path = folder;
  for (const step of steps) {
    const names = (await readdir(path).catch(ifAbsent)) ?? [];
    const isSame = (name: string): boolean => name.toLowerCase() === step.toLowerCase();
    path = join(path, names.includes(step) ? step : (names.find(isSame) ?? step));
  }
  return path;
}

async function copyDated({ location, modified }: UnpackedFile, to: string): Promise<void> {
  await copyFile(location, to);
  await chmod(to, 0o644);
  if (modified) await utimes(to, modified, modified);
}
