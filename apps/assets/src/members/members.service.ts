import { Readable } from 'node:stream';
import { Injectable } from '@nestjs/common';
import { type Caller, DomainError, MEMBER_LIMITS, type MemberList } from '@playfield/contracts';
import { type Member, membersOf } from '@playfield/formats';
import { Storage } from '@playfield/storage';
import { LRUCache } from 'lru-cache';
import { StoredFilesService } from '../library/stored-files.service';

/** Looks into stored zips and tars. Nothing is unpacked to disk. */
@Injectable()
export class MembersService {
  // To list a tar is to read all of it, and an asset's bytes never change.
  private readonly lists = new LRUCache<string, MemberList>({
    maxSize: 8 * 2 ** 20,
    sizeCalculation: (list) => JSON.stringify(list).length,
  });
  private searching = 0;

  constructor(
    private readonly storage: Storage,
    private readonly storedFiles: StoredFilesService,
  ) {}

  async list(id: string, caller: Caller): Promise<MemberList> {
    const members = await this.open(id, caller);
    const list = this.lists.get(id) ?? (await this.search(() => listOf(members)));
    this.lists.set(id, list);
    return list;
  }

  async read(id: string, name: string, caller: Caller): Promise<{ size: number; bytes: Readable }> {
    const members = await this.open(id, caller);
    const member = await this.search(async () => {
      // Not `for await`, which would close the package on the way out.
      for (let next = await members.next(); !next.done; next = await members.next())
        if (next.value.name === name) return next.value;
      throw new DomainError('NOT_FOUND', `The package has no member "${name}".`);
    });
    const bytes = Readable.from(member.read(), { objectMode: false });
    bytes.once('close', () => void members.return(undefined).catch(() => undefined));
    return { size: member.size, bytes };
  }

  private async open(id: string, caller: Caller): Promise<AsyncGenerator<Member>> {
    const { key, size } = await this.storedFiles.find(id, { part: 'file' }, caller);
    return membersOf({
      size,
      read: (start, end) => this.storage.get(key, { start, end: end - 1 }),
    });
  }

  private async search<Result>(work: () => Promise<Result>): Promise<Result> {
    try {
      if (++this.searching <= MEMBER_LIMITS.readsAtOnce) return await work();
      throw new DomainError(
        'RATE_LIMITED',
        'Too many packages are being opened. Try again shortly.',
      );
    } finally {
      this.searching--;
    }
  }
}

async function listOf(members: AsyncIterable<Member>): Promise<MemberList> {
  const items = [];
  for await (const { name, size } of members) items.push({ name, size });
  return { items, next_cursor: null };
}
