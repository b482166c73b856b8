import { Controller } from '@nestjs/common';
import {
  type Caller,
  type Content,
  createContent,
  deleteContent,
  getContent,
  type Input,
  type Nothing,
  starContent,
  updateContent,
  type UserCaller,
} from '@playfield/contracts';
import { Handles } from '@playfield/messaging';
import { ContentViewsService } from './content-views.service';
import { ContentsService } from './contents.service';
import { DeletionService } from './deletion.service';

@Controller()
export class ContentsController {
  constructor(
    private readonly contents: ContentsService,
    private readonly deletion: DeletionService,
    private readonly views: ContentViewsService,
  ) {}

  @Handles(createContent)
  async create(input: Input<typeof createContent>, caller: UserCaller): Promise<Content> {
    return this.views.one(await this.contents.create(input, caller), caller);
  }

  @Handles(getContent)
  get({ id }: Input<typeof getContent>, caller: Caller): Promise<Content> {
    return this.views.one(id, caller);
  }

  @Handles(updateContent)
  async update(
    { id, ...changes }: Input<typeof updateContent>,
    caller: UserCaller,
  ): Promise<Content> {
    await this.contents.update(id, changes, caller);
    return this.views.one(id, caller);
  }

  @Handles(deleteContent)
  async delete({ id }: Input<typeof deleteContent>, caller: UserCaller): Promise<Nothing> {
    await this.deletion.deleteWork(id, caller);
    return {};
  }

  @Handles(starContent)
  async star({ id, starred }: Input<typeof starContent>, caller: UserCaller): Promise<Content> {
    await this.contents.star(id, starred, caller);
    return this.views.one(id, caller);
  }
}
