import type { ArchiveRecord, ArchiveType } from '@playfield/contracts';

/** A file of an upload, from whatever depth of archives it lay in. */
export interface UploadFile {
  /** With forward slashes, through the archives that held it. It is not safe to write to. */
  readonly path: string;
  readonly size: number;
  readonly sha1: string;
  readonly modified?: Date;
  read(): Buffer;
}

/** What `_override.yml` says of an upload. */
export interface Overrides {
  readonly contentType?: string;
  readonly game?: string;
  readonly gameType?: string;
  readonly author?: string;
}

/** An upload, unpacked. A file that is no archive is its own only file. */
export interface Upload {
  readonly name: string;
  /** The folder that it was found in, if it was not uploaded. */
  readonly folder?: string;
  readonly files: readonly UploadFile[];
  readonly overrides: Overrides;
}

/** Red, green and blue bytes, top row first. */
export interface Pixels {
  readonly width: number;
  readonly height: number;
  readonly rgb: Buffer;
}

/** Decoded only when its turn comes, and one that fails costs no other. */
export interface Screenshot {
  readonly source: string;
  /** Gives pixels, or the bytes of an image file. */
  load(): Pixels | Buffer;
}

export interface Findings {
  readonly type: ArchiveType;
  /** Under the names of the YAML records: `game`, `name`, `author`, and whatever the type adds. */
  readonly fields: ArchiveRecord;
  readonly screenshots: readonly Screenshot[];
  /** What could not be read, though the rest could. */
  readonly problems: readonly string[];
}

/**
 * All that the archive knows of a family of games. To support another, implement this in a folder
 * of its own and add it to `GAMES`. It is pure: it neither writes nor runs anything.
 */
export interface GameRules {
  recognises(upload: Upload): boolean;
  /** Refuses an upload with an `INVALID_INPUT` that names the rule which it breaks. */
  inspect(upload: Upload): Findings;
}

export function baseName(path: string): string {
  return path.slice(path.lastIndexOf('/') + 1);
}

/** In lower case and without its dot; empty if there is none. */
export function extensionOf(path: string): string {
  const name = baseName(path);
  return name.includes('.') ? name.slice(name.lastIndexOf('.') + 1).toLowerCase() : '';
}

/** The base name without its extension. */
export function stemOf(path: string): string {
  return baseName(path).replace(/(?<=.)\.[^.]*$/, '');
}
