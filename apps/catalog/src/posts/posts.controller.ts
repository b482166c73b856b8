import { Controller } from '@nestjs/common';
import {
  addComment,
  addStatus,
  type Caller,
  deletePost,
  editPost,
  type Input,
  listComments,
  listStatuses,
  type Nothing,
  type Page,
  type Post,
  type UserCaller,
} from '@playfield/contracts';
import { Handles } from '@playfield/messaging';
import { PostViewsService } from './post-views.service';
import { PostsService } from './posts.service';

@Controller()
export class PostsController {
  constructor(
    private readonly posts: PostsService,
    private readonly views: PostViewsService,
  ) {}

  @Handles(addComment)
  async comment({ id, text }: Input<typeof addComment>, caller: UserCaller): Promise<Post> {
    return this.views.one(await this.posts.comment(id, text, caller), caller);
  }

  @Handles(listComments)
  listComments(input: Input<typeof listComments>, caller: Caller): Promise<Page<Post>> {
    return this.views.comments(input, caller);
  }

  @Handles(addStatus)
  async addStatus(input: Input<typeof addStatus>, caller: UserCaller): Promise<Post> {
    return this.views.one(await this.posts.addStatus(input, caller), caller);
  }

  @Handles(listStatuses)
  listStatuses(input: Input<typeof listStatuses>, caller: Caller): Promise<Page<Post>> {
    return this.views.statuses(input, caller);
  }

  @Handles(editPost)
  async edit({ id, text }: Input<typeof editPost>, caller: UserCaller): Promise<Post> {
    await this.posts.edit(id, text, caller);
    return this.views.one(id, caller);
  }

  @Handles(deletePost)
  async delete({ id }: Input<typeof deletePost>, caller: UserCaller): Promise<Nothing> {
    await this.posts.delete(id, caller);
    return {};
  }
}
