import { Injectable } from '@nestjs/common';
import { Clock, Every, mailFolderOf, removeFilesBefore, Settings } from '@playfield/service';

const KEEP_SECONDS = 30 * 86_400;

/** Without SMTP, every mail is a file that nobody else would remove. */
@Injectable()
export class MailFolderSweeper {
  constructor(
    private readonly clock: Clock,
    private readonly settings: Settings,
  ) {}

  @Every(3_600)
  removeOld(): Promise<void> {
    return removeFilesBefore(mailFolderOf(this.settings), this.clock.after(-KEEP_SECONDS));
  }
}
