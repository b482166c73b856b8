import { Controller } from '@nestjs/common';
import {
  type Caller,
  checkRelations,
  findPlayers,
  getServer,
  type Input,
  listJoined,
  listOwnServers,
  listServerPlayers,
  listServers,
  type Output,
  type Page,
  type PageRequest,
  readCursor,
  serialId,
  type Server,
  toPage,
  type UserCaller,
} from '@playfield/contracts';
import { Bus, Handles } from '@playfield/messaging';
import { DataSource, MoreThan } from 'typeorm';
import { ServerRecord } from '../servers/server.entity';
import { BrowserService } from './browser.service';
import { ServerViews } from './server-views';

@Controller()
export class BrowserController {
  constructor(
    private readonly browser: BrowserService,
    private readonly bus: Bus,
    private readonly db: DataSource,
    private readonly views: ServerViews,
  ) {}

  @Handles(listServers)
  list(query: Input<typeof listServers>, caller: Caller): Promise<Page<Server>> {
    return this.browser.list(query, caller);
  }

  @Handles(listOwnServers)
  async listOwn({ limit, cursor }: PageRequest, caller: UserCaller): Promise<Page<Server>> {
    const servers = await this.db.manager.find(ServerRecord, {
      where: { user_id: caller.userId, id: MoreThan(readCursor(cursor, serialId) ?? 0) },
      order: { id: 'ASC' },
      take: limit + 1,
    });
    return toPage(
      await this.views.many(servers, caller),
      limit,
      ({ id }) => id,
      (server) => server,
    );
  }

  @Handles(getServer)
  async get({ id }: Input<typeof getServer>, caller: Caller): Promise<Server> {
    return this.views.one(await this.browser.viewable(id, caller), caller);
  }

  @Handles(listServerPlayers)
  async listPlayers(
    { id }: Input<typeof listServerPlayers>,
    caller: Caller,
  ): Promise<Output<typeof listServerPlayers>> {
    await this.browser.viewable(id, caller);
    const joined = await this.bus.call(listJoined, { server_ids: [id] }, caller);
    const ids = joined.items.map(({ user_id }) => user_id);
    const [players, relations] = await Promise.all([
      this.bus.call(findPlayers, { ids }, caller),
      caller.kind === 'user'
        ? this.bus.call(checkRelations, { user_id: caller.userId, other_ids: ids }, caller)
        : undefined,
    ]);
    const users = players.items.map(({ user }) => user);
    return {
      items: users.filter((user) => !relations?.blocked.includes(user.id)),
      next_cursor: null,
    };
  }
}
