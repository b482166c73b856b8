import { Controller } from '@nestjs/common';
import {
  contentDeleted,
  type Input,
  type Nothing,
  type Output,
  type Payload,
  quarantineServer,
  registerServer,
  removeServer,
  type Server,
  updateServer,
  type UserCaller,
} from '@playfield/contracts';
import { Consumes, type Delivery, Handles } from '@playfield/messaging';
import { ServerViews } from '../browser/server-views';
import { ServerStore } from './server-store';
import { running, ServerGame, ServerRecord } from './server.entity';
import { ServersService } from './servers.service';

@Controller()
export class ServersController {
  constructor(
    private readonly servers: ServersService,
    private readonly store: ServerStore,
    private readonly views: ServerViews,
  ) {}

  @Handles(registerServer)
  register(
    input: Input<typeof registerServer>,
    caller: UserCaller,
  ): Promise<Output<typeof registerServer>> {
    return this.servers.register(input, caller);
  }

  @Handles(updateServer)
  async update(
    { id, ...changes }: Input<typeof updateServer>,
    caller: UserCaller,
  ): Promise<Server> {
    return this.views.one(await this.servers.update(id, changes, caller), caller);
  }

  @Handles(removeServer)
  async remove({ id }: Input<typeof removeServer>, caller: UserCaller): Promise<Nothing> {
    await this.servers.remove(id, caller);
    return {};
  }

  @Handles(quarantineServer)
  async quarantine(
    { id, quarantine }: Input<typeof quarantineServer>,
    caller: UserCaller,
  ): Promise<Server> {
    return this.views.one(await this.servers.quarantine(id, quarantine, caller), caller);
  }

  /** A deleted game's hosted servers run nothing. Provisioned ones empty, and are released. */
  @Consumes(contentDeleted)
  async onDelete(
    { content_id, type }: Payload<typeof contentDeleted>,
    { tx, caller }: Delivery,
  ): Promise<void> {
    if (type === 'map' || type === 'world')
      await tx.update(ServerRecord, { map_id: content_id }, { map_id: null });
    if (type !== 'game') return;
    const servers = await tx.find(ServerRecord, {
      where: { game_id: content_id },
      lock: { mode: 'pessimistic_write' },
    });
    for (const server of servers.filter(({ source }) => !source))
      await this.store.write(tx, server, running(undefined), caller);
    await tx.delete(ServerGame, { game_id: content_id });
  }
}
