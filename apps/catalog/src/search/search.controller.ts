import { Controller } from '@nestjs/common';
import {
  type Caller,
  type Content,
  type Input,
  listContents,
  type Page,
} from '@playfield/contracts';
import { Handles } from '@playfield/messaging';
import { contentPage } from '../contents/content-page';
import { ContentViewsService } from '../contents/content-views.service';
import { SearchService } from './search.service';

@Controller()
export class SearchController {
  constructor(
    private readonly search: SearchService,
    private readonly views: ContentViewsService,
  ) {}

  @Handles(listContents)
  async list(query: Input<typeof listContents>, caller: Caller): Promise<Page<Content>> {
    const hits = await this.search.find(query, caller);
    const views = await this.views.many(
      hits.slice(0, query.limit).map(({ id }) => id),
      caller,
    );
    return contentPage(hits, query.limit, ({ position }) => position, views);
  }
}
