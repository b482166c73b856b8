import { Injectable } from '@nestjs/common';
import {
  type BackendIdentity,
  type KeyGrant,
  type Origin,
  serverAccessChanged,
  type ServerIdentity,
  systemCaller,
  verifyApiKey,
  verifyServerToken,
} from '@playfield/contracts';
import { Bus, Signals } from '@playfield/messaging';
import { LookupCache } from '../caching/lookup-cache';

const CACHE = { max: 50_000, freshMs: 30_000 };

/** Resolves API keys and server tokens through the services that own them. */
@Injectable()
export class MachineCredentials {
  private readonly keys = new LookupCache<BackendIdentity>(CACHE);
  private readonly servers = new LookupCache<ServerIdentity>(CACHE);

  constructor(
    private readonly bus: Bus,
    signals: Signals,
  ) {
    signals.listen(serverAccessChanged, ({ server_id }) => {
      this.servers.forget(({ serverId }) => serverId === server_id);
    });
    signals.onGap(() => {
      this.keys.forget(() => true);
      this.servers.forget(() => true);
    });
  }

  backend(key: string, origin: Origin): BackendIdentity | Promise<BackendIdentity> {
    return this.keys.get(key, async () =>
      backendIdentity(await this.bus.call(verifyApiKey, { key }, systemCaller(origin))),
    );
  }

  server(token: string, origin: Origin): ServerIdentity | Promise<ServerIdentity> {
    return this.servers.get(token, async () => {
      const { id, game, trusted, own_players_only } = await this.bus.call(
        verifyServerToken,
        { token },
        systemCaller(origin),
      );
      return { kind: 'server', serverId: id, game, trusted, ownPlayersOnly: own_players_only };
    });
  }
}

export function backendIdentity({ id, game, scopes }: KeyGrant): BackendIdentity {
  return { kind: 'backend', keyId: id, game, ...(scopes && { scopes }) };
}
