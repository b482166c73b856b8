import { copyFile, readFile, rm, writeFile } from 'node:fs/promises';
import { join, posix, resolve } from 'node:path';
import { type ArchiveRecord, DomainError } from '@playfield/contracts';
import {
  archiveSlug,
  authorSlug,
  curatedHash,
  curatedPathFault,
  factsOf,
  isCurated,
  legacyText,
  linkVariations,
  pathFault,
  readYamlRecord,
  recordPath,
  type Release,
  textFileOf,
  toRelease,
  variationKey,
  writeYamlRecord,
} from '@playfield/formats';
import { hashFile } from '../../content/hash-file';
import { writeWhole } from '../disk';
import { printable } from '../printing';
import { FolderAuthors } from './folder-authors';
import { FolderLayout } from './folder-layout';
import type { Draft, Entry, HeldFile, Repository } from './repository';

type Selection = Parameters<Repository['entries']>[0];

/** A data repository: a YAML file for each entry. A file that cannot be read is reported and skipped. */
export class FolderRepository implements Repository {
  readonly holdsContent = false;
  private readonly layout: Promise<FolderLayout>;
  private readonly authorFiles: Promise<FolderAuthors>;
  private readonly reported = new Set<string>();
  private lastWrite: Promise<unknown> = Promise.resolve();

  constructor(private readonly root: string) {
    this.layout = FolderLayout.read(root);
    this.authorFiles = FolderAuthors.read(root, (path, error) => this.report(path, error));
  }

  async *entries(selection: Selection): AsyncGenerator<Entry> {
    const author = selection.author && (await this.authorFiles).primaryName(selection.author);
    for await (const entry of this.readAll([...(await this.layout).records.keys()]))
      if (matches(entry, { ...selection, author })) yield entry;
  }

  async find(hash: string): Promise<Entry | undefined> {
    for await (const entry of this.readAll((await this.layout).mayHaveHash(hash)))
      if (entry.hash === hash) return entry;
    return undefined;
  }

  /** One at a time, since linking variations rewrites other records. */
  write(hash: string, change: (current: Entry | undefined) => Draft | undefined): Promise<boolean> {
    const written = this.lastWrite.then(async () => {
      const current = await this.find(hash);
      const draft = change(current);
      if (draft?.linkVariations) await this.putLinked(draft, current);
      else if (draft) await this.put(draft, current);
      return draft !== undefined;
    });
    this.lastWrite = written.catch(() => undefined);
    return written;
  }

  locate({ path }: Entry): string {
    return resolve(this.root, path);
  }

  async authors(): Promise<ArchiveRecord[]> {
    return (await this.authorFiles).records();
  }

  async saveAuthor(record: ArchiveRecord): Promise<void> {
    await (await this.authorFiles).save(record);
  }

  private async putLinked(draft: Draft, current: Entry | undefined): Promise<void> {
    const key = variationKey(draft);
    const slug = archiveSlug(factsOf(draft.type, draft.record).name);
    const others: Entry[] = [];
    for await (const other of this.readAll(key ? (await this.layout).mayHaveSlug(slug) : []))
      if (other.hash !== draft.hash && variationKey(other) === key) others.push(other);
    const changed = key ? linkVariations<Release>([draft, ...others]) : [];
    // The others first: were this cut off after the new one, a next run would skip it as known.
    for (const other of others) {
      const linked = changed.find(({ hash }) => hash === other.hash);
      if (linked) await this.put(linked, other);
    }
    await this.put(changed.find(({ hash }) => hash === draft.hash) ?? draft, current);
  }

  private async put(draft: Draft, current: Entry | undefined): Promise<void> {
    const layout = await this.layout;
    const path = placeOf(draft, current);
    const curated = isCurated(draft.type) ? draft.type : undefined;
    const beside = async (
      name: string,
      write: (partial: string) => Promise<void>,
    ): Promise<string> => {
      const fault = pathFault(name);
      if (fault) throw new DomainError('INVALID_INPUT', `The path "${name}" ${fault}.`);
      const own = posix.join(posix.dirname(path), name);
      await writeWhole(join(this.root, own), write);
      return own;
    };
    const files: string[] = [];
    for (const file of curated ? (draft.files ?? []) : [])
      files.push(await beside(file.path, (partial) => copyFile(file.location, partial)));
    const { text } = draft;
    if (curated && text !== undefined && text !== current?.text)
      files.push(
        await beside(textFileOf(curated, draft.record), (partial) => writeFile(partial, text)),
      );

    const yaml = await writeYamlRecord(draft.record);
    await writeWhole(join(this.root, path), (partial) => writeFile(partial, yaml));
    layout.add(path, curated);
    for (const file of files) layout.addFile(file);
    if (!current || current.path === path) return;
    layout.records.delete(current.path);
    await rm(join(this.root, current.path));
  }

  private async *readAll(paths: readonly string[]): AsyncGenerator<Entry> {
    for (const path of paths) {
      const entry = await this.read(path).catch((error: Error) =>
        this.report(join(this.root, path), error),
      );
      if (entry) yield entry;
    }
  }

  private async read(path: string): Promise<Entry> {
    const layout = await this.layout;
    const record = await readYamlRecord(await readFile(join(this.root, path)));
    const type = layout.records.get(path);
    const release = type ? { hash: curatedHash(path), type, record } : toRelease(record);
    const author = (await this.authorFiles).primaryName(factsOf(release.type, record).author);
    if (!type) return { ...release, path, author, held: [] };

    const folder = join(this.root, posix.dirname(path));
    const names = layout.filesBeside(path);
    const textFile = names.find((name) => name === textFileOf(type, record));
    const text = textFile && legacyText(await readFile(join(folder, textFile)));
    const held = names.filter((name) => name !== textFile).map((name) => heldFile(folder, name));
    return { ...release, path, author, text, held };
  }

  private report(path: string, { message }: Error): undefined {
    if (!this.reported.has(path)) console.error(printable(`${path}: ${message}`));
    this.reported.add(path);
    process.exitCode = 1;
    return undefined;
  }
}

/** A record stays where it is, until what its path is made of changes. */
function placeOf({ type, hash, record, path = '' }: Draft, current: Entry | undefined): string {
  if (isCurated(type)) {
    const fault = curatedPathFault(type, path);
    if (fault) throw new DomainError('INVALID_INPUT', `The path "${path}" ${fault}.`);
    return path;
  }
  const usual = recordPath(type, hash, record);
  return current && recordPath(current.type, hash, current.record) === usual ? current.path : usual;
}

function heldFile(folder: string, path: string): HeldFile {
  return {
    path,
    role: /\.(png|jpe?g|gif|webp)$/i.test(path) ? 'image' : 'file',
    sha256: () => hashFile(join(folder, path)),
    copyTo: (location) => copyFile(join(folder, path), location),
  };
}

function matches(
  entry: Entry,
  { game, type, gametype, author, name = '', all }: Selection,
): boolean {
  const facts = factsOf(entry.type, entry.record);
  const same = (wanted: string | undefined, own: string | null): boolean =>
    wanted === undefined || wanted.toLowerCase() === own?.toLowerCase();
  return (
    (all || (!facts.withdrawn && entry.type !== 'UNKNOWN')) &&
    (!type || type === entry.type || facts.also_types.includes(type)) &&
    (!author || authorSlug(author) === authorSlug(entry.author)) &&
    same(game, facts.game) &&
    same(gametype, facts.gametype) &&
    facts.name.toLowerCase().includes(name)
  );
}
