import { readdir, rm, stat } from 'node:fs/promises';
import { join } from 'node:path';
import { Injectable } from '@nestjs/common';
import { Clock, Every, mailFolderOf, Settings } from '@playfield/service';

const KEEP_SECONDS = 30 * 86_400;

/** Without SMTP, every mail is a file that nobody else would remove. */
@Injectable()
export class MailFolderSweeper {
  constructor(
    private readonly clock: Clock,
    private readonly settings: Settings,
  ) {}

  @Every(3_600)
  async removeOld(): Promise<void> {
    const folder = mailFolderOf(this.settings);
    const limit = this.clock.after(-KEEP_SECONDS);
    for (const name of await readdir(folder).catch(() => [])) {
      const file = await stat(join(folder, name)).catch(() => undefined);
      if (file?.isFile() && file.mtime < limit) await rm(join(folder, name), { force: true });
    }
  }
}
