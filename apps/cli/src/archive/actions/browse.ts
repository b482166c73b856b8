import { factsOf, writeYamlRecord } from '@playfield/formats';
import { SetupError } from '@playfield/service';
import type { RepositoryFlags, SelectionFlags } from '../flags';
import { JsonArray, row } from '../printing';
import { entriesCalled, openRepository, select } from '../repository/open';
import type { Entry } from '../repository/repository';

type ListFlags = RepositoryFlags & SelectionFlags & { readonly json?: boolean };

export function list(flags: ListFlags): Promise<void> {
  return filter([], flags);
}

export async function filter(pairs: string[], flags: ListFlags): Promise<void> {
  const tests = pairs.map(toTest);
  const all =
    flags.all || flags.type === 'UNKNOWN' || pairs.some((pair) => /^deleted=/i.test(pair));
  const json = flags.json ? new JsonArray() : undefined;
  for await (const entry of select(await openRepository(flags, 'reads'), { ...flags, all })) {
    if (!tests.every((test) => test(entry))) continue;
    const { game, name } = factsOf(entry.type, entry.record);
    if (json) json.add(entry.record);
    else console.log(row(entry.hash, [game, 22], [entry.type, 9], [name, 28], entry.author));
  }
  json?.end();
}

export async function show(wanted: string[], flags: ListFlags): Promise<void> {
  const repository = await openRepository(flags, 'reads');
  const entries: Entry[] = [];
  for (const typed of wanted) entries.push(...(await entriesCalled(repository, typed)));
  if (flags.json)
    return console.log(
      JSON.stringify(
        entries.map(({ record }) => record),
        null,
        2,
      ),
    );
  for (const { record } of entries) process.stdout.write(await writeYamlRecord(record));
}

export async function summary(flags: RepositoryFlags): Promise<void> {
  const groups = new Map<string, { count: number; bytes: number }>();
  const total = { count: 0, bytes: 0 };
  const authors = new Set<string>();
  for await (const entry of select(await openRepository(flags, 'reads'), { all: true })) {
    const { game, bytes, withdrawn } = factsOf(entry.type, entry.record);
    if (withdrawn) continue;
    const label = row([game, 22], entry.type);
    const group = groups.get(label) ?? { count: 0, bytes: 0 };
    groups.set(label, group);
    for (const sum of [group, total]) [sum.count, sum.bytes] = [sum.count + 1, sum.bytes + bytes];
    authors.add(entry.author.toLowerCase());
  }
  authors.delete('unknown');
  const last = [`In all, by ${authors.size} authors`, total] as const;
  for (const [label, { count, bytes }] of [...[...groups].sort(), last])
    console.log(
      row(
        [label, 34],
        String(count).padStart(7),
        `${(bytes / 2 ** 20).toFixed(1).padStart(10)} MiB`,
      ),
    );
}

/** `files.name=*.umx` holds if any value at that path matches, in any letter case. */
function toTest(pair: string): (entry: Entry) => boolean {
  const [, path, wanted = ''] = /^([^=]+)=(.*)$/s.exec(pair) ?? [];
  if (!path) throw new SetupError(`"${pair}" must be attribute=value, as in author=Bob.`);
  const literal = (text: string): string => text.replace(/[\\^$.+?()[\]{}|]/g, '\\$&');
  const pattern = new RegExp(`^${wanted.split(/\*+/).map(literal).join('.*')}$`, 'is');
  const keys = path.trim().toLowerCase().split('.');
  return ({ record, author }) =>
    [...valuesAt(record, keys), ...valuesAt({ author }, keys)].some((value) =>
      pattern.test(String(value)),
    );
}

function valuesAt(value: unknown, keys: string[]): unknown[] {
  if (Array.isArray(value)) return value.flatMap((item) => valuesAt(item, keys));
  if (keys.length === 0) return [value];
  return Object.entries(value ?? {})
    .filter(([key]) => key.toLowerCase() === keys[0])
    .flatMap(([, inner]) => valuesAt(inner, keys.slice(1)));
}
