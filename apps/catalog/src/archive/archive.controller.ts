import { Controller } from '@nestjs/common';
import {
  type ArchiveAuthor,
  type ArchiveEntry,
  type ArchiveEntryDetail,
  type Caller,
  checkInUpload,
  getArchiveAuthor,
  getArchiveEntry,
  type Input,
  listArchive,
  listArchiveAuthors,
  type Output,
  type Page,
  saveArchiveAuthor,
  saveArchiveEntry,
  summarizeArchive,
  type UserCaller,
} from '@playfield/contracts';
import { Handles } from '@playfield/messaging';
import { AuthorsService } from './authors.service';
import { EntriesService } from './entries.service';
import { EntryViewsService } from './entry-views.service';

@Controller()
export class ArchiveController {
  constructor(
    private readonly authors: AuthorsService,
    private readonly entries: EntriesService,
    private readonly views: EntryViewsService,
  ) {}

  @Handles(listArchive)
  list(input: Input<typeof listArchive>, caller: Caller): Promise<Page<ArchiveEntry>> {
    return this.views.list(input, caller);
  }

  @Handles(getArchiveEntry)
  get({ hash }: Input<typeof getArchiveEntry>, caller: Caller): Promise<ArchiveEntryDetail> {
    return this.views.one(hash, caller);
  }

  @Handles(summarizeArchive)
  async summarize(
    input: Input<typeof summarizeArchive>,
    caller: Caller,
  ): Promise<Output<typeof summarizeArchive>> {
    return { items: await this.views.shelves(input, caller), next_cursor: null };
  }

  @Handles(saveArchiveEntry)
  async save(
    input: Input<typeof saveArchiveEntry>,
    caller: UserCaller,
  ): Promise<ArchiveEntryDetail> {
    await this.entries.save(input, caller);
    return this.views.one(input.hash, caller);
  }

  @Handles(checkInUpload)
  async checkIn(
    input: Input<typeof checkInUpload>,
    caller: UserCaller,
  ): Promise<Output<typeof checkInUpload>> {
    return { holds_files: await this.entries.checkIn(input, caller) };
  }

  @Handles(listArchiveAuthors)
  listAuthors(input: Input<typeof listArchiveAuthors>): Promise<Page<ArchiveAuthor>> {
    return this.authors.list(input);
  }

  @Handles(getArchiveAuthor)
  getAuthor({ author }: Input<typeof getArchiveAuthor>): Promise<ArchiveAuthor> {
    return this.authors.one(author);
  }

  @Handles(saveArchiveAuthor)
  saveAuthor(
    { record }: Input<typeof saveArchiveAuthor>,
    caller: UserCaller,
  ): Promise<ArchiveAuthor> {
    return this.authors.save(record, caller);
  }
}
