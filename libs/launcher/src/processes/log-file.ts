import { appendFileSync, renameSync, statSync } from 'node:fs';

const MAX_BYTES = 10 * 2 ** 20;

/** A process's log. At 10 MiB it replaces the one before it, `<name>.1`, and starts afresh. */
export class LogFile {
  private bytes: number;

  constructor(readonly path: string) {
    this.bytes = statSync(path, { throwIfNoEntry: false })?.size ?? 0;
  }

  append(text: string): void {
    try {
      if (this.bytes > MAX_BYTES) {
        this.bytes = 0;
        renameSync(this.path, `${this.path}.1`);
      }
      appendFileSync(this.path, text);
      this.bytes += text.length;
    } catch {
      // A full disk costs the log, but must not take the platform down with the launcher.
    }
  }
}
