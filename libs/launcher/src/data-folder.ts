import { randomBytes } from 'node:crypto';
import {
  existsSync,
  linkSync,
  mkdirSync,
  readFileSync,
  renameSync,
  rmSync,
  writeFileSync,
} from 'node:fs';
import { join, resolve } from 'node:path';
import { SetupError } from '@playfield/service';
import { identify, isRunning, type ProcessIdentity } from './processes/process-identity';

const LOCK = 'launcher.lock';
const CONNECTION = 'connection.json';

export interface GeneratedSecrets {
  /** Stands in for `PLAYFIELD_SECRET` where that is not set. */
  readonly secret: string;
  /** What the passwords of the launcher's own stores are derived from. */
  readonly stores: string;
}

export interface Connection {
  readonly natsUrl: string;
  readonly gatewayUrl?: string;
  /** The Postgres that the launcher runs itself, if it does. */
  readonly ownDatabaseUrl?: string;
  /** The variables that lead to the operator's own stores. Their values stay off the disk. */
  readonly given?: string[];
}

/** The folder that holds an installation, which one launcher at a time may use. */
export class DataFolder {
  private constructor(readonly root: string) {}

  static claim(path: string): DataFolder {
    const folder = new DataFolder(resolve(path));
    try {
      mkdirSync(folder.root, { recursive: true, mode: 0o700 });
      folder.lock();
    } catch (error) {
      const { code } = error as NodeJS.ErrnoException;
      if (!code) throw error;
      throw new SetupError(
        `The data folder ${folder.root} cannot be written (${code}). Start with --data and a folder that can.`,
      );
    }
    return folder;
  }

  /** Where a command can reach the platform that is running in this folder, if one is. */
  static connectionIfRunning(path: string): Connection | undefined {
    const folder = new DataFolder(resolve(path));
    const connection = folder.readJson<Connection & { launcher: ProcessIdentity }>(CONNECTION);
    return connection && isRunning(connection.launcher) ? connection : undefined;
  }

  static keptSecret(path: string): string | undefined {
    return new DataFolder(resolve(path)).readJson<GeneratedSecrets>('secrets.json')?.secret;
  }

  announce(connection: Connection): void {
    this.write(CONNECTION, JSON.stringify({ ...connection, launcher: identify(process.pid) }));
  }

  release(): void {
    rmSync(join(this.root, CONNECTION), { force: true });
    rmSync(join(this.root, LOCK), { force: true });
  }

  /** Gives the path of a subfolder, which it makes if need be. */
  folder(name: string): string {
    const path = join(this.root, name);
    mkdirSync(path, { recursive: true, mode: 0o700 });
    return path;
  }

  /** Writes a file that only its owner can read, whole or not at all, and gives its path. */
  write(name: string, text: string): string {
    const path = join(this.root, name);
    writeFileSync(`${path}.partial`, text, { mode: 0o600, flush: true });
    renameSync(`${path}.partial`, path);
    return path;
  }

  readJson<Content>(name: string): Content | undefined {
    const path = join(this.root, name);
    if (!existsSync(path)) return undefined;
    try {
      return JSON.parse(readFileSync(path, 'utf8')) as Content;
    } catch {
      throw new SetupError(`${path} cannot be read. Check its owner, or restore it from a backup.`);
    }
  }

  secrets(): GeneratedSecrets {
    const kept = this.readJson<GeneratedSecrets>('secrets.json');
    if (kept) return kept;
    if (existsSync(join(this.root, 'postgres'))) {
      throw new SetupError(
        `${join(this.root, 'secrets.json')} is missing. Restore it from a backup: the data needs it.`,
      );
    }
    const fresh = {
      secret: randomBytes(32).toString('hex'),
      stores: randomBytes(32).toString('hex'),
    };
    this.write('secrets.json', JSON.stringify(fresh));
    return fresh;
  }

  private lock(): void {
    const claim = this.write(`${LOCK}.${process.pid}`, JSON.stringify(identify(process.pid)));
    try {
      // Unlike a write, a link fails if the name is taken, and appears with its content.
      while (!tryLink(claim, join(this.root, LOCK))) {
        const holder = this.readJson<ProcessIdentity>(LOCK);
        if (holder && isRunning(holder)) {
          throw new SetupError(
            `The data folder ${this.root} is in use by process ${holder.pid}. Stop that Playfield, or start with another --data.`,
          );
        }
        this.release();
      }
    } finally {
      rmSync(claim);
    }
  }
}

function tryLink(from: string, to: string): boolean {
  try {
    linkSync(from, to);
    return true;
  } catch (error) {
    if ((error as NodeJS.ErrnoException).code === 'EEXIST') return false;
    throw error;
  }
}
