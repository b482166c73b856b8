import type { ArchiveRecord } from '@playfield/contracts';
import type { Release } from '@playfield/formats';
import type { SelectionFlags } from '../flags';

/** Bytes that a repository has itself, rather than a link to. */
export interface HeldFile {
  readonly path: string;
  readonly role: 'file' | 'image';
  /** Where others can get it, if they can. */
  readonly url?: string;
  sha256(): Promise<string>;
  copyTo(location: string): Promise<void>;
}

export interface LocalFile extends Pick<HeldFile, 'path' | 'role'> {
  readonly location: string;
}

export interface Entry extends Release {
  /** Of its YAML file, within a data repository. */
  readonly path: string;
  /** With aliases rolled up. */
  readonly author: string;
  /** Markdown. Lists may leave it out. */
  readonly text?: string;
  readonly held: readonly HeldFile[];
}

export interface Draft extends Release {
  /** Only a curated entry needs one. */
  readonly path?: string;
  readonly text?: string;
  readonly files?: readonly LocalFile[];
  readonly linkVariations?: boolean;
}

/** Where the archive's records are kept: a platform, or a folder of YAML files. */
export interface Repository {
  /** Whether it holds the indexed files themselves, so that they need no store. */
  readonly holdsContent: boolean;
  entries(selection: Omit<SelectionFlags, 'since'> & { name?: string }): AsyncIterable<Entry>;
  find(hash: string): Promise<Entry | undefined>;
  /**
   * Saves what `change` makes of the entry as it is now, if anything. `change` is called again
   * if someone else was quicker. Tells whether it saved.
   */
  write(hash: string, change: (current: Entry | undefined) => Draft | undefined): Promise<boolean>;
  /** A path or an address at which a person finds it. */
  locate(entry: Entry): string;
  authors(): Promise<ArchiveRecord[]>;
  saveAuthor(record: ArchiveRecord): Promise<void>;
}
