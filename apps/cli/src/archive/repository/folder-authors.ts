import { readFile, writeFile } from 'node:fs/promises';
import { join } from 'node:path';
import { type ArchiveRecord, authorFields, DomainError, validate } from '@playfield/contracts';
import { authorSlug, readYamlRecord, writeYamlRecord } from '@playfield/formats';
import { filesBelow, ifAbsent, writeWhole } from '../disk';

interface Author {
  readonly path: string;
  readonly name: string;
  readonly record: ArchiveRecord;
}

/** The `authors` folder of a data repository. */
export class FolderAuthors {
  private readonly bySlug = new Map<string, Author>();
  private readonly byAlias = new Map<string, string>();

  private constructor(private readonly folder: string) {}

  static async read(
    root: string,
    report: (path: string, error: Error) => void,
  ): Promise<FolderAuthors> {
    const authors = new FolderAuthors(join(root, 'authors'));
    for (const name of (await filesBelow(authors.folder).catch(ifAbsent)) ?? []) {
      if (!/\.ya?ml$/i.test(name)) continue;
      const path = join(authors.folder, name);
      try {
        authors.remember(path, await readYamlRecord(await readFile(path)));
      } catch (error) {
        report(path, error as Error);
      }
    }
    return authors;
  }

  records(): ArchiveRecord[] {
    return [...this.bySlug.values()].map(({ record }) => record);
  }

  primaryName(name: string): string {
    return this.byAlias.get(authorSlug(name)) ?? name;
  }

  async save(record: ArchiveRecord): Promise<void> {
    const slug = authorSlug(validate(authorFields, record).name);
    for (const alias of namesOf(record)) {
      const owner = this.byAlias.get(alias);
      if (!owner || authorSlug(owner) === slug) continue;
      const message = `"${alias}" already stands for ${owner}. Take it from that author first.`;
      throw new DomainError('CONFLICT', message);
    }
    const path = this.bySlug.get(slug)?.path ?? join(this.folder, slug, 'author.yml');
    await writeWhole(path, async (partial) => writeFile(partial, await writeYamlRecord(record)));
    this.remember(path, record);
  }

  private remember(path: string, record: ArchiveRecord): void {
    const { name } = validate(authorFields, record);
    const before = this.bySlug.get(authorSlug(name));
    for (const alias of before ? namesOf(before.record) : []) this.byAlias.delete(alias);
    this.bySlug.set(authorSlug(name), { path, name, record });
    for (const alias of namesOf(record)) this.byAlias.set(alias, name);
  }
}

function namesOf(record: ArchiveRecord): string[] {
  const { name, aliases, deleted } = validate(authorFields, record);
  return deleted ? [] : [name, ...(aliases ?? [])].map(authorSlug);
}
