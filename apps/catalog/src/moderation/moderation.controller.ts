import { Controller } from '@nestjs/common';
import {
  type Input,
  listModeratorActions,
  listQueue,
  moderate,
  type ModeratorAction,
  type Output,
  type Page,
  type QueueItem,
  restrictContent,
  type UserCaller,
} from '@playfield/contracts';
import { Handles } from '@playfield/messaging';
import { DataSource } from 'typeorm';
import { ContentAccessService } from '../visibility/content-access.service';
import { readDecision } from './decision';
import { DecisionsService } from './decisions.service';
import { ModerationViewsService } from './moderation-views.service';
import { PenaltiesService } from './penalties.service';
import { RestrictionsService } from './restrictions.service';

@Controller()
export class ModerationController {
  constructor(
    private readonly access: ContentAccessService,
    private readonly db: DataSource,
    private readonly decisions: DecisionsService,
    private readonly penalties: PenaltiesService,
    private readonly restrictions: RestrictionsService,
    private readonly views: ModerationViewsService,
  ) {}

  @Handles(listQueue)
  queue(query: Input<typeof listQueue>): Promise<Page<QueueItem>> {
    return this.views.queue(query);
  }

  @Handles(moderate)
  async moderate(input: Input<typeof moderate>, caller: UserCaller): Promise<ModeratorAction> {
    const id = await this.decisions.decide(readDecision(input, caller), caller);
    if (input.penalty) await this.penalties.impose(id, caller);
    return this.views.action(id);
  }

  @Handles(listModeratorActions)
  actions(
    input: Input<typeof listModeratorActions>,
    caller: UserCaller,
  ): Promise<Page<ModeratorAction>> {
    return this.views.actions(input, caller);
  }

  @Handles(restrictContent)
  async restrict(
    input: Input<typeof restrictContent>,
    caller: UserCaller,
  ): Promise<Output<typeof restrictContent>> {
    const { id } = await this.access.viewable(input.id, caller);
    await this.db.transaction((tx) => this.restrictions.set(tx, input, caller));
    return { id, restricted: input.restricted };
  }
}
