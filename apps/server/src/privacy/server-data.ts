import { Injectable } from '@nestjs/common';
import { type Caller, ERASED_USER_ID } from '@playfield/contracts';
import { type PersonalData, sqlSection } from '@playfield/service';
import { DataSource, type EntityManager } from 'typeorm';
import { ServerStore } from '../servers/server-store';
import { ServerRecord } from '../servers/server.entity';

@Injectable()
export class ServerData implements PersonalData {
  readonly sections: PersonalData['sections'];

  constructor(
    db: DataSource,
    private readonly store: ServerStore,
  ) {
    this.sections = {
      servers: sqlSection(
        db,
        `SELECT id, name, game_slug, socket_host, socket_port, api_host, api_port, country,
           provision, quarantine, active, max_players, map_id, gamemode_id, server_info, ping,
           created_at, updated_at, pinged_at,
           ARRAY(SELECT game_slug FROM server_games WHERE server_id = id ORDER BY 1) AS games
         FROM servers WHERE user_id = $1 ORDER BY id`,
      ),
    };
  }

  async erase(user_id: string, tx: EntityManager, caller: Caller): Promise<void> {
    const servers = await tx.find(ServerRecord, {
      where: { user_id },
      lock: { mode: 'pessimistic_write' },
    });
    for (const server of servers) await this.store.delete(tx, server, caller);
    await tx.update(ServerRecord, { updated_by: user_id }, { updated_by: ERASED_USER_ID });
  }
}
