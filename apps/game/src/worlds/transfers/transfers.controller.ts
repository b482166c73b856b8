import { Controller } from '@nestjs/common';
import {
  beginWorldExport,
  beginWorldImport,
  type Caller,
  commitWorldImport,
  documentTooLarge,
  endWorldTransfer,
  type Input,
  itemKind,
  type ItemKind,
  type Nothing,
  type Output,
  readWorldBatch,
  stageWorldBatch,
  type World,
  WORLD_LIMITS,
  type WorldAddress,
} from '@playfield/contracts';
import { Handles } from '@playfield/messaging';
import { Audit } from '@playfield/service';
import { DataSource } from 'typeorm';
import { readsServerOnly } from '../../access/game-access.service';
import { readConfig } from '../../variables/variable-rows';
import { Configuration } from '../model/configuration';
import { WorldAccess } from '../world-access.service';
import { readWorld } from '../world-rows';
import { WorldTransactions } from '../world-transactions.service';
import { exportBatches } from './export-items';
import { Importer } from './import-items';
import { TransfersService } from './transfers.service';

@Controller()
export class TransfersController {
  constructor(
    private readonly access: WorldAccess,
    private readonly audit: Audit,
    private readonly db: DataSource,
    private readonly transactions: WorldTransactions,
    private readonly transfers: TransfersService,
  ) {}

  @Handles(beginWorldImport)
  async beginImport(
    { id }: WorldAddress,
    caller: Caller,
  ): Promise<Output<typeof beginWorldImport>> {
    await this.access.open(id, caller);
    return { transfer_id: await this.transfers.open(id, caller) };
  }

  @Handles(stageWorldBatch)
  async stage({
    transfer_id,
    number,
    kind,
    items,
  }: Input<typeof stageWorldBatch>): Promise<Nothing> {
    await this.transfers.keepOpen(transfer_id);
    await this.transfers.store(this.db, transfer_id, number, kind, items);
    return {};
  }

  @Handles(commitWorldImport)
  async commit(
    { id, transfer_id, batches: count, configure }: Input<typeof commitWorldImport>,
    caller: Caller,
  ): Promise<World> {
    const configuration = await this.configurationOf(id, configure, caller);
    await this.transactions.write(id, async ({ tx, store, log }) => {
      const batches = await this.transfers.batchesOf(tx, transfer_id, count);
      const importer = new Importer(store, configuration);
      for (const kind of itemKind.options) await store.delete(kind, {});
      for (const kind of itemKind.options) {
        for (const { number } of batches.filter((batch) => batch.kind === kind)) {
          const items = await this.transfers.read(tx, transfer_id, number);
          await importer.add(kind, JSON.parse(`[${items}]`) as unknown[]);
        }
      }
      log.reset();
      await this.audit.record(tx, caller, {
        action: 'world.import',
        target: ['world', id],
        details: store.counts,
      });
    });
    return readWorld(this.db, id);
  }

  @Handles(beginWorldExport)
  async beginExport(
    { id, configure }: Input<typeof beginWorldExport>,
    caller: Caller,
  ): Promise<Output<typeof beginWorldExport>> {
    const configuration = await this.configurationOf(id, configure, caller);
    const transfer_id = await this.transfers.open(id, caller);
    try {
      return await this.transactions.read(id, async (store, tx) => {
        const { version } = await readWorld(tx, id);
        const kinds: ItemKind[] = [];
        let bytes = 0;
        for await (const [kind, items] of exportBatches(store, configuration)) {
          if ((bytes += Buffer.byteLength(items)) > WORLD_LIMITS.documentBytes)
            throw documentTooLarge();
          await this.transfers.store(tx, transfer_id, kinds.push(kind) - 1, kind, items);
        }
        return { transfer_id, version, kinds };
      });
    } catch (error) {
      await this.transfers.end(transfer_id);
      throw error;
    }
  }

  @Handles(readWorldBatch)
  async read({
    transfer_id,
    number,
  }: Input<typeof readWorldBatch>): Promise<Output<typeof readWorldBatch>> {
    await this.transfers.keepOpen(transfer_id);
    return { items: await this.transfers.read(this.db, transfer_id, number) };
  }

  @Handles(endWorldTransfer)
  async end({ transfer_id }: Input<typeof endWorldTransfer>): Promise<Nothing> {
    await this.transfers.end(transfer_id);
    return {};
  }

  /** Checks the caller too, who gets only the variables that they could read. */
  private async configurationOf(
    id: number,
    configure: boolean,
    caller: Caller,
  ): Promise<Configuration> {
    const { game } = await this.access.open(id, caller);
    const view = { game_id: game.id, with_server_only: readsServerOnly(game, caller) };
    return new Configuration(configure ? (await readConfig(this.db, view)).values : {});
  }
}
