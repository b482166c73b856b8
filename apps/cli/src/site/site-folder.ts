import {
  existsSync,
  mkdirSync,
  readdirSync,
  readFileSync,
  rmdirSync,
  rmSync,
  writeFileSync,
} from 'node:fs';
import { dirname, join } from 'node:path';
import { parentOf, stepsTo } from '@playfield/formats';
import { SetupError } from '@playfield/service';

/** The files that the last run made, one a line. No others are ever removed. */
const LEDGER = '.playfield-site';

export interface Changes {
  written: number;
  unchanged: number;
  removed: number;
}

/** The site on disk. Its calls block, which for many small files is several times faster. */
export class SiteFolder {
  private readonly changes: Changes = { written: 0, unchanged: 0, removed: 0 };
  private readonly kept = new Set<string>();
  private readonly folders = new Set<string>();
  private readonly before: string[];

  constructor(private readonly root: string) {
    const ledger = join(root, LEDGER);
    try {
      mkdirSync(root, { recursive: true });
    } catch (error) {
      throw new SetupError(`${root} cannot be made: ${(error as Error).message}`);
    }
    if (!existsSync(ledger)) {
      if (readdirSync(root).some((name) => !name.startsWith('.')))
        throw new SetupError(
          `${root} is neither empty nor an earlier site. Choose another folder.`,
        );
      writeFileSync(ledger, '');
    }
    const lines = readFileSync(ledger, 'utf8').split(/\r?\n/);
    this.before = lines.filter((path) => path !== '' && !/(^|[/\\])\.\.([/\\]|$)/.test(path));
  }

  write(path: string, text: string): void {
    const target = this.placeOf(path);
    const isSame = existsSync(target) && readFileSync(target, 'utf8') === text.toWellFormed();
    if (!isSame) writeFileSync(target, text);
    this.keep(path, !isSame);
  }

  /** For a file whose path follows from its bytes, and that `fetch` writes whole or not at all. */
  async copy(path: string, fetch: (target: string) => Promise<void>): Promise<void> {
    const target = this.placeOf(path);
    const isThere = existsSync(target);
    if (!isThere) await fetch(target);
    this.keep(path, !isThere);
  }

  finish(): Changes {
    for (const path of this.before.filter((old) => !this.kept.has(old))) {
      rmSync(join(this.root, path), { force: true });
      this.changes.removed++;
      try {
        for (const step of stepsTo(parentOf(path)).reverse()) rmdirSync(join(this.root, step));
      } catch {
        // The folder holds something else.
      }
    }
    const ledger = [...this.kept].sort();
    if (ledger.join() !== this.before.join())
      writeFileSync(join(this.root, LEDGER), ledger.join('\n'));
    return this.changes;
  }

  private placeOf(path: string): string {
    const target = join(this.root, path);
    if (!this.folders.has(dirname(target))) mkdirSync(dirname(target), { recursive: true });
    this.folders.add(dirname(target));
    return target;
  }

  private keep(path: string, written: boolean): void {
    this.kept.add(path);
    this.changes[written ? 'written' : 'unchanged']++;
  }
}
