import { type ArchiveRecord, authorFields, validate } from '@playfield/contracts';
import { authorSlug, writeYamlRecord } from '@playfield/formats';
import { SetupError } from '@playfield/service';
import type { RepositoryFlags } from '../flags';
import { row } from '../printing';
import { openRepository } from '../repository/open';

export async function list(flags: RepositoryFlags): Promise<void> {
  for (const record of await (await openRepository(flags, 'reads')).authors())
    if (!record['deleted']) console.log(describe(record));
}

export async function show(name: string, flags: RepositoryFlags): Promise<void> {
  const records = await (await openRepository(flags, 'reads')).authors();
  process.stdout.write(await writeYamlRecord(called(records, name) ?? noSuchAuthor(name)));
}

export async function add(name: string, aliases: string[], flags: RepositoryFlags): Promise<void> {
  const repository = await openRepository(flags, 'adds');
  const before = called(await repository.authors(), name) ?? {
    name,
    aliases: [],
    links: {},
    about: '',
  };
  const record = {
    ...before,
    aliases: [...new Set([...aliasesOf(before), ...aliases])],
    deleted: false,
  };
  await repository.saveAuthor(record);
  console.log(describe(record));
}

export async function remove(
  name: string,
  aliases: string[],
  flags: RepositoryFlags,
): Promise<void> {
  const repository = await openRepository(flags, 'changes');
  const before = called(await repository.authors(), name) ?? noSuchAuthor(name);
  const foreign = aliases.find((alias) => !has(aliasesOf(before), alias));
  if (foreign) throw new SetupError(`"${foreign}" is no alias of ${name}.`);
  const kept = aliasesOf(before).filter((alias) => !has(aliases, alias));
  const record = { ...before, aliases: kept, deleted: aliases.length === 0 };
  await repository.saveAuthor(record);
  console.log(record.deleted ? 'Marked as deleted.' : describe(record));
}

function called(records: ArchiveRecord[], name: string): ArchiveRecord | undefined {
  return (
    records.find((record) => has([String(record['name'])], name)) ??
    records.find((record) => !record['deleted'] && has(aliasesOf(record), name))
  );
}

function has(names: string[], name: string): boolean {
  return names.map(authorSlug).includes(authorSlug(name));
}

function aliasesOf(record: ArchiveRecord): string[] {
  return validate(authorFields, record).aliases ?? [];
}

function describe(record: ArchiveRecord): string {
  return row([String(record['name']), 32], aliasesOf(record).join(', ')).trim();
}

function noSuchAuthor(name: string): never {
  throw new SetupError(
    `No author "${name}" has a record. Add one with "playfield archive authors add".`,
  );
}
