import { Controller } from '@nestjs/common';
import {
  heartbeat,
  type Input,
  listJoinableServers,
  type Nothing,
  type Output,
  registerServer,
  removeServer,
  type ServerCaller,
  type UserCaller,
  verifyServerToken,
} from '@playfield/contracts';
import { Handles } from '@playfield/messaging';
import { HostedServersService } from './hosted-servers.service';

@Controller()
export class HostedServersController {
  constructor(private readonly servers: HostedServersService) {}

  @Handles(registerServer)
  register(
    input: Input<typeof registerServer>,
    caller: UserCaller,
  ): Promise<Output<typeof registerServer>> {
    return this.servers.register(input, caller);
  }

  @Handles(removeServer)
  async remove({ id }: Input<typeof removeServer>, caller: UserCaller): Promise<Nothing> {
    await this.servers.remove(id, caller);
    return {};
  }

  @Handles(heartbeat)
  heartbeat(
    input: Input<typeof heartbeat>,
    caller: ServerCaller,
  ): Promise<Output<typeof heartbeat>> {
    return this.servers.heartbeat(input, caller);
  }

  @Handles(verifyServerToken)
  verifyToken({
    token,
  }: Input<typeof verifyServerToken>): Promise<Output<typeof verifyServerToken>> {
    return this.servers.verifyToken(token);
  }

  @Handles(listJoinableServers)
  async listJoinable({
    game_id,
  }: Input<typeof listJoinableServers>): Promise<Output<typeof listJoinableServers>> {
    return { items: await this.servers.listJoinable(game_id) };
  }
}
