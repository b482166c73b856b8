import { spawnSync } from 'node:child_process';
import { mkdtemp, readFile, rm, writeFile } from 'node:fs/promises';
import { tmpdir } from 'node:os';
import { join } from 'node:path';
import { isDeepStrictEqual } from 'node:util';
import type { ArchiveRecord } from '@playfield/contracts';
import {
  gameNamed,
  isCurated,
  readYamlRecord,
  toRelease,
  writeYamlRecord,
} from '@playfield/formats';
import { SetupError } from '@playfield/service';
import type { RepositoryFlags } from '../flags';
import { printable } from '../printing';
import { editRecord, onlyEntryCalled, openRepository } from '../repository/open';
import type { Draft, Entry } from '../repository/repository';

/** Keys that can be set though a record lacks them, each with a value of its type. */
const OPTIONAL_KEYS: ArchiveRecord = {
  variationOf: '',
  author: '',
  description: '',
  releaseDate: '',
  deleted: false,
};
const TRUTHS = new Map([
  ['true', true],
  ['yes', true],
  ['false', false],
  ['no', false],
]);

export async function edit(typed: string, flags: RepositoryFlags): Promise<void> {
  const repository = await openRepository(flags, 'changes');
  const entry = await onlyEntryCalled(repository, typed);
  const folder = await mkdtemp(join(tmpdir(), 'playfield-edit-'));
  const file = join(folder, `${entry.hash.slice(0, 8)}.yml`);
  await writeFile(file, await writeYamlRecord(entry.record));
  try {
    const { VISUAL, EDITOR } = process.env;
    const editor = VISUAL || EDITOR || (process.platform === 'win32' ? 'notepad' : 'vi');
    if (spawnSync(`${editor} "${file}"`, { shell: true, stdio: 'inherit' }).status !== 0)
      throw new Error(`The editor, ${editor}, failed.`);
    const edited = await readYamlRecord(await readFile(file));
    if (isDeepStrictEqual(edited, entry.record)) console.log('Nothing was changed.');
    else {
      await editRecord(repository, entry.hash, (record) => {
        if (isDeepStrictEqual(record, entry.record)) return checked(entry, edited);
        throw new Error('Someone else changed the record meanwhile.');
      });
      console.log('Saved.');
    }
  } catch (error) {
    throw new SetupError(`${(error as Error).message} Nothing was saved; your text is in ${file}.`);
  }
  await rm(folder, { recursive: true });
}

export async function set(
  typed: string,
  attribute: string,
  value: string,
  flags: RepositoryFlags,
): Promise<void> {
  const repository = await openRepository(flags, 'changes');
  const { hash } = await onlyEntryCalled(repository, typed);
  await editRecord(repository, hash, (record, entry) => {
    const known = { ...OPTIONAL_KEYS, ...record };
    const key = Object.keys(known).find((name) => name.toLowerCase() === attribute.toLowerCase());
    if (!key)
      throw new SetupError(
        `The record has no "${attribute}". It has ${Object.keys(record).join(', ')}.`,
      );
    record[key] = key === 'game' ? gameNamed(value) : likeBefore(known[key], key, value);
    if (key === 'variationOf' && !value) delete record[key];
    return checked(entry, record);
  });
  console.log(printable(`Set ${attribute} of ${hash} to ${value}.`));
}

function likeBefore(before: unknown, key: string, text: string): unknown {
  if (typeof before === 'string' || before === null) return text;
  const value = TRUTHS.get(text.toLowerCase()) ?? jsonOrNothing(text);
  const kind = (of: unknown): string =>
    Array.isArray(of) ? 'list' : of === null ? 'null' : typeof of;
  if (kind(value) === kind(before)) return value;
  throw new SetupError(`${key} must be a ${kind(before)}, written as JSON.`);
}

function jsonOrNothing(text: string): unknown {
  try {
    return JSON.parse(text);
  } catch {
    return undefined;
  }
}

function checked({ hash, type }: Entry, record: ArchiveRecord): Partial<Draft> {
  if (isCurated(type)) return { record };
  const release = toRelease(record);
  if (release.hash !== hash) throw new SetupError("The hash is the file's own, and cannot change.");
  return release;
}
