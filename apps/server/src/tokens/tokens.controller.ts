import { Controller } from '@nestjs/common';
import {
  type Caller,
  DomainError,
  hasCode,
  type Input,
  type Nothing,
  type Output,
  plainUser,
  replaceServerToken,
  rotateServerToken,
  SERVER_TOKEN_PREFIX,
  type ServerCaller,
  type UserCaller,
  verifyServerToken,
} from '@playfield/contracts';
import { Handles } from '@playfield/messaging';
import { Audit, hashToken, newToken } from '@playfield/service';
import { DataSource } from 'typeorm';
import { HostingRules } from '../servers/hosting-rules';
import { checkOwner, ServerStore } from '../servers/server-store';
import { ServerGame, ServerRecord } from '../servers/server.entity';

@Controller()
export class TokensController {
  constructor(
    private readonly audit: Audit,
    private readonly db: DataSource,
    private readonly rules: HostingRules,
    private readonly store: ServerStore,
  ) {}

  @Handles(replaceServerToken)
  async replace(
    { id }: Input<typeof replaceServerToken>,
    caller: UserCaller,
  ): Promise<Output<typeof replaceServerToken>> {
    const token = newToken(SERVER_TOKEN_PREFIX);
    await this.store.change(id, caller, async (server, tx) => {
      checkOwner(server, caller.userId);
      await this.audit.record(tx, caller, {
        action: 'server.replace_token',
        target: ['server', id],
      });
      return { token: hashToken(token), previous_token: null, updated_by: caller.userId };
    });
    return { token };
  }

  /** The answer may be lost, so the token that the server is known to have stays good for now. */
  @Handles(rotateServerToken)
  async rotate(_: Nothing, caller: ServerCaller): Promise<Output<typeof rotateServerToken>> {
    const token = newToken(SERVER_TOKEN_PREFIX);
    await this.store.change(caller.serverId, caller, (server) => ({
      token: hashToken(token),
      previous_token: server.previous_token ?? server.token,
    }));
    return { token };
  }

  @Handles(verifyServerToken)
  async verify(
    input: Input<typeof verifyServerToken>,
    caller: Caller,
  ): Promise<Output<typeof verifyServerToken>> {
    const token = hashToken(input.token);
    const { manager } = this.db;
    const server = await manager.findOneBy(ServerRecord, [{ token }, { previous_token: token }]);
    if (!server || server.released_at) throw invalidToken();
    if (server.previous_token && server.token === token) {
      await this.store.change(server.id, caller, (now) =>
        now.token === token ? { previous_token: null } : undefined,
      );
    }

    // A lent server that has no work still needs to heartbeat, and is trusted with nothing.
    const { game_id: id, game_slug: slug } = server.game_id
      ? server
      : ((await manager.findOneBy(ServerGame, { server_id: server.id })) ?? server);
    if (!id || !slug) {
      throw new DomainError('UNAUTHORIZED', "The server's game was deleted. Give it another.");
    }
    return {
      id: server.id,
      game: { id, slug },
      trusted: !server.quarantine && (await this.currentTrust(server, caller)),
      own_players_only: server.own_players_only || server.source !== null,
    };
  }

  /** Authors come and go, so trust is checked again whenever a gateway asks about a token. */
  private async currentTrust(server: ServerRecord, caller: Caller): Promise<boolean> {
    const { id, user_id, game_id, game_slug } = server;
    if (!user_id || !game_id || !game_slug || server.by_operator) return server.trusted;
    const trusted = await this.rules
      .isAuthor(game_slug, plainUser(user_id, caller))
      .catch((error: unknown) => {
        if (hasCode(error, 'UNAVAILABLE', 'TIMEOUT')) return server.trusted;
        throw error;
      });
    if (trusted !== server.trusted) {
      await this.store.change(id, caller, async (now, tx) => {
        await tx.update(ServerGame, { server_id: id, game_id }, { trusted });
        return now.game_id === game_id ? { trusted } : undefined;
      });
    }
    return trusted;
  }
}

export function invalidToken(): DomainError {
  return new DomainError('UNAUTHORIZED', 'The server token is not valid.');
}
