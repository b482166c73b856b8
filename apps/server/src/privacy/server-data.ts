import { Injectable } from '@nestjs/common';
import { serverTokenRevoked } from '@playfield/contracts';
import { afterCommit, rows } from '@playfield/database';
import { Signals } from '@playfield/messaging';
import { type PersonalData, sqlSection } from '@playfield/service';
import { DataSource, type EntityManager } from 'typeorm';

@Injectable()
export class ServerData implements PersonalData {
  readonly sections: PersonalData['sections'];

  constructor(
    db: DataSource,
    private readonly signals: Signals,
  ) {
    this.sections = {
      servers: sqlSection(
        db,
        `SELECT id, game_slug, socket_host, socket_port, server_info, created_at, pinged_at
         FROM hosted_servers WHERE user_id = $1 ORDER BY id`,
      ),
    };
  }

  async erase(userId: string, tx: EntityManager): Promise<void> {
    const removed = await rows<{ server_id: number }>(
      tx,
      'DELETE FROM hosted_servers WHERE user_id = $1 RETURNING id AS server_id',
      [userId],
    );
    afterCommit(tx, () => {
      for (const server of removed) this.signals.send(serverTokenRevoked, server);
    });
  }
}
