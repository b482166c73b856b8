import {
  DataFolder,
  startNats,
  startPostgres,
  startRedis,
  type StoreContext,
  Supervisor,
} from '@playfield/launcher';
import type { S3Options } from '@playfield/storage';
import { removeScratch, scratchFolder } from './scratch';
import { startTestS3 } from './test-s3';

/** Real servers of a test's own, without the platform. Each method starts one and gives its URL. */
export class TestStores {
  private readonly data = DataFolder.claim(scratchFolder());
  readonly supervisor = new Supervisor(this.data, () => undefined);

  private readonly context: StoreContext = {
    data: this.data,
    supervisor: this.supervisor,
    cache: process.env['PLAYFIELD_CACHE'],
    onProgress: () => undefined,
  };

  get folder(): string {
    return this.data.root;
  }

  postgres(): Promise<string> {
    return startPostgres(this.context);
  }

  nats(): Promise<string> {
    return startNats(this.context);
  }

  redis(...extraConfig: string[]): Promise<string> {
    return startRedis(this.context, extraConfig);
  }

  s3(): Promise<S3Options> {
    return startTestS3(this.supervisor, this.folder);
  }

  async stop(): Promise<void> {
    await this.supervisor.stopAll();
    removeScratch(this.data.root);
  }
}
