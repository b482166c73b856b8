import { Controller } from '@nestjs/common';
import {
  addRevision,
  assetsTakenDown,
  type Caller,
  countDownloads,
  findRevisions,
  getRevision,
  type Input,
  listRevisions,
  locateFile,
  type Nothing,
  type Output,
  type Page,
  type Payload,
  type Revision,
  type UserCaller,
  withdrawRevision,
} from '@playfield/contracts';
import { Consumes, type Delivery, Handles } from '@playfield/messaging';
import { DownloadsService } from './downloads.service';
import { RevisionViewsService } from './revision-views.service';
import { RevisionsService } from './revisions.service';
import { WithdrawalsService } from './withdrawals.service';

@Controller()
export class RevisionsController {
  constructor(
    private readonly downloads: DownloadsService,
    private readonly revisions: RevisionsService,
    private readonly views: RevisionViewsService,
    private readonly withdrawals: WithdrawalsService,
  ) {}

  @Handles(addRevision)
  async add({ id, ...wanted }: Input<typeof addRevision>, caller: UserCaller): Promise<Revision> {
    return this.views.one(id, await this.revisions.add(id, wanted, caller), caller);
  }

  @Handles(listRevisions)
  list(input: Input<typeof listRevisions>, caller: Caller): Promise<Page<Revision>> {
    return this.views.list(input, caller);
  }

  @Handles(getRevision)
  get({ id, number }: Input<typeof getRevision>, caller: Caller): Promise<Revision> {
    return this.views.one(id, number, caller);
  }

  @Handles(findRevisions)
  find(input: Input<typeof findRevisions>, caller: Caller): Promise<Page<Revision>> {
    return this.views.find(input, caller);
  }

  @Handles(withdrawRevision)
  async withdraw(input: Input<typeof withdrawRevision>, caller: UserCaller): Promise<Nothing> {
    await this.withdrawals.withdraw(input, caller);
    return {};
  }

  @Handles(locateFile)
  locate(input: Input<typeof locateFile>, caller: Caller): Promise<Output<typeof locateFile>> {
    return this.downloads.locate(input, caller);
  }

  @Handles(countDownloads)
  async count({ ids }: Input<typeof countDownloads>, caller: Caller): Promise<Nothing> {
    await this.downloads.count(ids, caller);
    return {};
  }

  @Consumes(assetsTakenDown)
  async onTakedown(
    { asset_ids }: Payload<typeof assetsTakenDown>,
    { tx }: Delivery,
  ): Promise<void> {
    await tx.query('UPDATE revision_assets SET removed = true WHERE asset_id = ANY ($1)', [
      asset_ids,
    ]);
  }
}
