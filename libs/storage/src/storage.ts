import type { Readable } from 'node:stream';

/** A backup holds this lock in the assets service's schema, and no bytes are removed meanwhile. */
export const BACKUP_LOCK = 'backup';

/** Byte positions, both included, as in HTTP. */
export interface ByteRange {
  readonly start: number;
  readonly end: number;
}

/**
 * Holds bytes under keys such as `builds/<id>/7`. The platform makes every key; names that users
 * give live in Postgres. A store that is out of reach or full fails with `UNAVAILABLE`.
 */
export abstract class Storage {
  /** Stores exactly `size` bytes, or fails and stores nothing. */
  abstract put(key: string, bytes: Readable, size: number): Promise<void>;

  /** Fails with `NOT_FOUND` if nothing is stored under the key. */
  abstract get(key: string, range?: ByteRange): Promise<Readable>;

  /** Every key that holds something, in no order. */
  abstract keys(): AsyncIterable<string>;

  /** Removes everything whose key starts with `folder` and a slash. */
  abstract removeFolder(folder: string): Promise<void>;

  /** Fails unless the store can be used. */
  abstract check(): Promise<void>;
}
