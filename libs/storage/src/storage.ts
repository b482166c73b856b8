import type { Readable } from 'node:stream';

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

  /** Removes everything whose key starts with `folder` and a slash. */
  abstract removeFolder(folder: string): Promise<void>;

  /** Fails unless the store can be used. */
  abstract check(): Promise<void>;
}
