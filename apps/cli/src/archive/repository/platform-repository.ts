import { openAsBlob } from 'node:fs';
import { writeFile } from 'node:fs/promises';
import type { ArchiveRecord, Page } from '@playfield/contracts';
import { baseName } from '@playfield/formats';
import { type Client, type Input, PlayfieldError, type Schema } from '@playfield/sdk';
import { SetupError } from '@playfield/service';
import { hashFile } from '../../content/hash-file';
import type { RepositoryFlags } from '../flags';
import { PlatformSession } from './platform-session';
import type { Draft, Entry, HeldFile, LocalFile, Repository } from './repository';

const PAGE = 100;
const MAX_TRIES = 10;

type Remote = Schema<'ArchiveEntry'> & { readonly text?: string | null };
type Uploaded = NonNullable<Input<'archive.save'>['files']>;

export class PlatformRepository implements Repository {
  readonly holdsContent = true;

  private constructor(
    private readonly session: PlatformSession,
    private readonly url: string,
  ) {}

  /** A command that changes something finds out that it may not before it uploads anything. */
  static async open(flags: RepositoryFlags, asCurator: boolean): Promise<PlatformRepository> {
    const session = new PlatformSession(flags);
    if (asCurator && !flags.token && !flags.login)
      throw new SetupError(
        'Sign in with --login or --token, or work on a folder with --content-path.',
      );
    const user = asCurator ? await session.call((api) => api.auth.me()) : undefined;
    if (user && !user.privileges.includes('moderate'))
      throw new SetupError('Changing the archive takes the privilege "moderate".');
    return new PlatformRepository(session, flags.url.replace(/\/$/, ''));
  }

  async *entries({
    all,
    type,
    ...rest
  }: Parameters<Repository['entries']>[0]): AsyncGenerator<Entry> {
    const query = { ...rest, type: type && [type], hidden: all, limit: PAGE };
    for await (const remote of this.pages((api, cursor) => api.archive.list({ ...query, cursor })))
      yield this.toEntry(remote);
  }

  async find(hash: string): Promise<Entry | undefined> {
    const remote = await this.get(hash);
    return remote && this.toEntry(remote);
  }

  async write(
    hash: string,
    change: (current: Entry | undefined) => Draft | undefined,
  ): Promise<boolean> {
    for (let tries = 1; ; tries++) {
      const remote = await this.get(hash);
      const draft = change(remote && this.toEntry(remote));
      if (!draft) return false;
      const { type, record, path, text, linkVariations: link_variations } = draft;
      const files = await this.upload(draft.files ?? [], remote);
      const entry = { hash, type, record, path, text, files, link_variations };
      try {
        await this.session.call((api) =>
          api.archive.save({ ...entry, version: remote?.version ?? 0 }),
        );
        return true;
      } catch (error) {
        const isStale = error instanceof PlayfieldError && error.code === 'STALE_VERSION';
        if (!isStale || tries === MAX_TRIES) throw error;
      }
    }
  }

  locate({ hash }: Entry): string {
    return `${this.url}/v1/archive/entries/${hash}`;
  }

  async authors(): Promise<ArchiveRecord[]> {
    const records: ArchiveRecord[] = [];
    const query = { recorded: true, limit: PAGE };
    for await (const { record } of this.pages((api, cursor) =>
      api.archive.listAuthors({ ...query, cursor }),
    ))
      if (record) records.push(record);
    return records;
  }

  async saveAuthor(record: ArchiveRecord): Promise<void> {
    await this.session.call((api) => api.archive.saveAuthor({ record }));
  }

  private async *pages<Item>(
    read: (api: Client, cursor?: string) => Promise<Page<Item>>,
  ): AsyncGenerator<Item> {
    for (let cursor: string | null | undefined; cursor !== null;) {
      const after: string | undefined = cursor;
      const page: Page<Item> = await this.session.call((api) => read(api, after));
      yield* page.items;
      cursor = page.next_cursor;
    }
  }

  private get(hash: string): Promise<Remote | undefined> {
    return this.session
      .call((api) => api.archive.get({ hash }))
      .catch((error: unknown) => {
        if (error instanceof PlayfieldError && error.code === 'NOT_FOUND') return undefined;
        throw error;
      });
  }

  /** What an earlier run uploaded before it was stopped is not sent again. */
  private async upload(files: readonly LocalFile[], remote: Remote | undefined): Promise<Uploaded> {
    const uploaded: Uploaded = [];
    for (const { path, role, location } of files) {
      const sha256 = await hashFile(location);
      if (remote?.files.some((held) => held.path === path && held.sha256 === sha256)) continue;
      const { id } = await this.session.call(async ({ assets }) => {
        const [own] = (await assets.list({ sha256, limit: 1 })).items;
        return (
          own ?? assets.upload({ file: new File([await openAsBlob(location)], baseName(path)) })
        );
      });
      uploaded.push({ asset_id: id, path, role });
    }
    return uploaded;
  }

  private toEntry({ hash, type, record, path, author, text, files }: Remote): Entry {
    const held = files.map((file): HeldFile => {
      const [id = 0, number = 0, index = 0] =
        file.download_path.match(/(?<=\/)\d+/g)?.map(Number) ?? [];
      return {
        path: file.path,
        role: file.role,
        url: this.url + file.download_path,
        sha256: () => Promise.resolve(file.sha256),
        copyTo: async (location) => {
          const { body } = await this.session.call((api) =>
            api.catalog.downloadFile({ id, number, index }),
          );
          await writeFile(location, body ?? '');
        },
      };
    });
    return { hash, type, record, path, author, text: text ?? undefined, held };
  }
}
