import { Controller } from '@nestjs/common';
import {
  block,
  type Caller,
  type Contact,
  follow,
  type Input,
  listBlocks,
  listFollowers,
  listFollowing,
  type Nothing,
  type Page,
  type PageRequest,
  unblock,
  unfollow,
  type UserCaller,
} from '@playfield/contracts';
import { Handles } from '@playfield/messaging';
import { UsersService } from '../users/users.service';
import { RelationsService } from './relations.service';

type Other = Input<typeof follow>;

@Controller()
export class FollowsAndBlocksController {
  constructor(
    private readonly relations: RelationsService,
    private readonly users: UsersService,
  ) {}

  @Handles(follow)
  async follow({ user_id }: Other, caller: UserCaller): Promise<Nothing> {
    await this.relations.follow(user_id, caller);
    return {};
  }

  @Handles(unfollow)
  async unfollow({ user_id }: Other, caller: UserCaller): Promise<Nothing> {
    await this.relations.unlink('follows', user_id, caller);
    return {};
  }

  @Handles(listFollowers)
  followers(
    { user_id, ...request }: Input<typeof listFollowers>,
    caller: Caller,
  ): Promise<Page<Contact>> {
    const sql = 'SELECT id, user_id AS other_id, updated_at FROM follows WHERE target_id = $1';
    return this.users.contacts(sql, [user_id], request, caller);
  }

  @Handles(listFollowing)
  following(
    { user_id, ...request }: Input<typeof listFollowing>,
    caller: Caller,
  ): Promise<Page<Contact>> {
    const sql = 'SELECT id, target_id AS other_id, updated_at FROM follows WHERE user_id = $1';
    return this.users.contacts(sql, [user_id], request, caller);
  }

  @Handles(block)
  async block({ user_id }: Other, caller: UserCaller): Promise<Nothing> {
    await this.relations.block(user_id, caller);
    return {};
  }

  @Handles(unblock)
  async unblock({ user_id }: Other, caller: UserCaller): Promise<Nothing> {
    await this.relations.unlink('blocks', user_id, caller);
    return {};
  }

  @Handles(listBlocks)
  blocks(request: PageRequest, caller: UserCaller): Promise<Page<Contact>> {
    const sql = 'SELECT id, target_id AS other_id, updated_at FROM blocks WHERE user_id = $1';
    return this.users.contacts(sql, [caller.userId], request, caller);
  }
}
